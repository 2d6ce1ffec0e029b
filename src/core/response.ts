import { z } from 'zod';
import {
  complex,
  minus,
  modulus,
  over,
  plus,
  polar,
  scaled,
  squareRoot,
  times,
  type Complex,
} from './complex';
import { InputError } from './problem';
import { evaluateTable, type ResponseTable } from './response-table';
import { problems } from './signal/messages';
import { formatIso, type TimeUs } from './time';
import { codesOf, traceId, type Orientation, type Site } from './trace';

/** In order of derivative. */
export const MOTIONS = ['displacement', 'velocity', 'acceleration'] as const;
export type Motion = (typeof MOTIONS)[number];

/** Σ numerator[k] z⁻ᵏ / Σ denominator[k] z⁻ᵏ at the stage's input rate. */
export type DigitalStage = Readonly<{
  inputRateHz: number;
  numerator: readonly number[];
  /** Empty for a FIR filter. */
  denominator: readonly number[];
  /** The delay that the recorder has already taken off its time stamps. */
  correctionS: number;
}>;

/** gain × Π(s − zero) / Π(s − pole) × the other stages, with s = 2πif and roots in rad/s. */
export type Instrument = Readonly<{
  /** What it takes in, in m, m/s or m/s². It gives counts. */
  motion: Motion;
  gain: number;
  poles: readonly Complex[];
  zeros: readonly Complex[];
  digitalStages?: readonly DigitalStage[];
  tables?: readonly ResponseTable[];
}>;

/** One channel's instrument from `startUs` up to `endUs`; null leaves that end open. It is JSON. */
export type Response = Instrument &
  Readonly<{
    /** NET.STA.LOC.CHA, or null where a file does not say. */
    id: string | null;
    /** Its format has no location codes, so it serves a channel that has no other response. */
    fitsAnyLocation?: boolean;
    startUs: TimeUs | null;
    endUs: TimeUs | null;
    orientation?: Orientation;
    site?: Site;
    samplingRateHz?: number;
    sensor?: string;
  }>;

export const geophoneSchema = z.object({
  naturalPeriodS: z.number().positive(),
  /** As a share of critical; above 1 it is overdamped. */
  damping: z.number().positive(),
  /** Volts for 1 m/s: 100 times the V/(cm/s) of older sheets. */
  generatorVPerMS: z.number().positive(),
  amplifierGain: z.number().positive().optional(),
  countsPerV: z.number().positive().optional(),
  /** A Butterworth low-pass before the converter. */
  antiAlias: z
    .object({ cornerHz: z.number().positive(), order: z.number().int().min(1).max(12) })
    .nullish(),
});
export type GeophoneConstants = Readonly<z.infer<typeof geophoneSchema>>;

/** A moving-coil seismometer: H(s) = G s² / (s² + 2 h ω0 s + ω0²), and what follows it. */
export function geophone(constants: GeophoneConstants): Instrument {
  const { naturalPeriodS, damping, generatorVPerMS, amplifierGain = 1, countsPerV = 1 } = constants;
  const { cornerHz, order } = constants.antiAlias ?? { cornerHz: 1, order: 0 };
  const naturalRadS = (2 * Math.PI) / naturalPeriodS;
  const cornerRadS = 2 * Math.PI * cornerHz;
  const root = squareRoot(complex(damping ** 2 - 1));
  const sensorPoles = [plus(complex(-damping), root), minus(complex(-damping), root)];
  const filterPoles = Array.from({ length: order }, (_, index) =>
    polar(cornerRadS, (Math.PI / 2) * (1 + (2 * index + 1) / order)),
  );
  return {
    motion: 'velocity',
    gain: generatorVPerMS * amplifierGain * countsPerV * cornerRadS ** order,
    poles: [...sensorPoles.map((pole) => scaled(pole, naturalRadS)), ...filterPoles],
    zeros: [complex(0), complex(0)],
  };
}

/** Counts for one m, m/s or m/s² of that motion, at a frequency above zero. */
export function evaluateResponse(
  instrument: Instrument,
  frequencyHz: number,
  motion: Motion = instrument.motion,
): Complex {
  const s = complex(0, 2 * Math.PI * frequencyHz);
  let value = complex(instrument.gain);
  for (const zero of instrument.zeros) value = times(value, minus(s, zero));
  for (const pole of instrument.poles) value = over(value, minus(s, pole));
  for (const stage of instrument.digitalStages ?? [])
    value = times(value, evaluateDigital(stage, frequencyHz));
  for (const table of instrument.tables ?? [])
    value = times(value, evaluateTable(table, frequencyHz));
  const derivatives = MOTIONS.indexOf(instrument.motion) - MOTIONS.indexOf(motion);
  for (let count = 0; count < Math.abs(derivatives); count++)
    value = derivatives > 0 ? times(value, s) : over(value, s);
  return value;
}

/** What a spectrum in counts is divided by to give that motion. */
export function responseAmplitudes(
  instrument: Instrument,
  frequenciesHz: ArrayLike<number>,
  motion: Motion,
): Float64Array {
  return Float64Array.from(frequenciesHz, (hz) =>
    modulus(evaluateResponse(instrument, hz, motion)),
  );
}

/**
 * The response of a channel at a time; where epochs overlap, the one that began last. A network
 * left blank on either side matches any. A time outside every epoch is refused.
 */
export function responseAt<Known extends Response>(
  responses: readonly Known[],
  id: string,
  timeUs: TimeUs,
): Known {
  const exact = responses.filter((response) => response.id === id);
  let own = exact.length > 0 ? exact : responses.filter((response) => couldBe(response.id, id));
  if (own.length === 0) {
    const unlocated = traceId({ ...codesOf(id), location: '' });
    own = responses.filter((each) => each.fitsAnyLocation && couldBe(each.id, unlocated));
  }
  if (own.length === 0) throw new InputError(problems.noResponse(id));
  const start = ({ startUs }: Response): number => startUs ?? -Infinity;
  const valid = own.filter((each) => start(each) <= timeUs && timeUs < (each.endUs ?? Infinity));
  if (valid.length === 0) throw new InputError(problems.outsideEpochs(id, formatIso(timeUs)));
  return valid.reduce((latest, each) => (start(each) >= start(latest) ? each : latest));
}

function couldBe(responseId: string | null, id: string): boolean {
  if (responseId === null) return false;
  const [one, other] = [responseId, id].map((each) => codesOf(each.toUpperCase()));
  return (
    one.station === other.station &&
    one.channel === other.channel &&
    one.location.replace('--', '') === other.location.replace('--', '') &&
    (one.network === other.network || one.network === '' || other.network === '')
  );
}

function evaluateDigital(stage: DigitalStage, frequencyHz: number): Complex {
  const { numerator, denominator, inputRateHz, correctionS } = stage;
  const delay = polar(1, (-2 * Math.PI * frequencyHz) / inputRateHz);
  const value = times(
    polynomial(numerator, delay),
    polar(1, 2 * Math.PI * frequencyHz * correctionS),
  );
  return denominator.length > 0 ? over(value, polynomial(denominator, delay)) : value;
}

/** Horner's rule on plain numbers, since a FIR stage has hundreds of terms. */
function polynomial(coefficients: readonly number[], at: Complex): Complex {
  let re = 0;
  let im = 0;
  for (let index = coefficients.length - 1; index >= 0; index--) {
    const next = re * at.re - im * at.im + coefficients[index];
    im = re * at.im + im * at.re;
    re = next;
  }
  return { re, im };
}
