import { complex, modulus, over, scaled, times, type Complex } from '../complex';
import { evaluateResponse, geophone, type Instrument, type Motion } from '../response';
import type { Trace } from '../trace';
import { cosineRamp, cosineTaper, detrend } from './condition';
import { fourier, inverseFourier, transformSize } from './fourier';

export type Removal = Readonly<{
  /** The response is held up to this far below its peak; 60 unless given, null for no limit. */
  waterLevelDb?: number | null;
  /** Zero below the first, one from the second to the third, zero above the fourth. */
  preFilterHz?: readonly [number, number, number, number] | null;
  /** Of the trace at each end; 0.05 unless given. */
  taperFraction?: number;
}>;

/** Uhrhammer and Collins (1990), BSSA 80, 702-716; IASPEI's standard for ML. */
export const WOOD_ANDERSON_MAGNIFICATION = 2080;
export const WOOD_ANDERSON: Instrument = {
  ...geophone({ naturalPeriodS: 0.8, damping: 0.7, generatorVPerMS: 1 }),
  motion: 'displacement',
};
export const NM_PER_M = 1e9;
const UNITS = { displacement: 'm', velocity: 'm/s', acceleration: 'm/s/s' };

/** The last response that was evaluated for each instrument: a batch repeats the same one. */
const evaluated = new WeakMap<Instrument, { stepHz: number; values: Complex[] }>();

/** Ground motion in m, m/s or m/s², by spectral division of the detrended, tapered trace. */
export function removeResponse(
  trace: Trace,
  instrument: Instrument,
  motion: Motion,
  removal: Removal = {},
): Trace {
  const flat: Instrument = { motion, gain: 1, poles: [], zeros: [] };
  return simulate(trace, instrument, flat, removal, UNITS[motion]);
}

/**
 * What a Wood-Anderson seismometer of magnification 1 would write, in nm, as IASPEI's ML takes it.
 * Times `WOOD_ANDERSON_MAGNIFICATION` it is the deflection on the paper.
 */
export function simulateWoodAnderson(
  trace: Trace,
  instrument: Instrument,
  removal: Removal = {},
): Trace {
  return simulate(trace, instrument, { ...WOOD_ANDERSON, gain: NM_PER_M }, removal, 'nm');
}

/**
 * The water level acts on the response to the motion that the sensor is flat to. On another, as in
 * ObsPy, it would cut into the pass band: an accelerometer's displacement spans far over 60 dB.
 */
function simulate(
  trace: Trace,
  actual: Instrument,
  wanted: Instrument,
  { waterLevelDb = 60, preFilterHz = null, taperFraction = 0.05 }: Removal,
  unit: string,
): Trace {
  const count = trace.samples.length;
  const size = transformSize(2 * count);
  const { re, im } = fourier(cosineTaper(detrend(trace.samples), taperFraction), size);
  const stepHz = trace.samplingRateHz / size;
  const motion = sensedMotion(actual);
  const response = onGrid(actual, motion, stepHz, re.length);
  const peak = response.reduce((most, value) => Math.max(most, modulus(value) || 0), 0);
  const floor = waterLevelDb === null ? 0 : peak * 10 ** (-waterLevelDb / 20);
  for (let term = 0; term < re.length; term++) {
    const frequencyHz = term * stepHz;
    const amplitude = modulus(response[term]);
    const weight = preFilterHz ? bandWeight(frequencyHz, preFilterHz) : 1;
    let value = complex(0);
    if (amplitude > 0 && weight > 0) {
      const ratio = over(evaluateResponse(wanted, frequencyHz, motion), response[term]);
      value = times(
        complex(re[term], im[term]),
        scaled(ratio, weight * Math.min(1, amplitude / floor)),
      );
    }
    re[term] = value.re;
    im[term] = value.im;
  }
  return {
    ...trace,
    samples: inverseFourier({ re, im }, count),
    details: { ...trace.details, unit },
  };
}

/** Pole-zero files give every sensor in displacement. Take the motion it is flattest to at 1-5 Hz. */
function sensedMotion(instrument: Instrument): Motion {
  if (instrument.motion !== 'displacement') return instrument.motion;
  const analog = { ...instrument, digitalStages: [] };
  const [atLow, atHigh] = [1, 5].map((hz) => modulus(evaluateResponse(analog, hz)));
  const slope = Math.log(atHigh / atLow) / Math.log(5);
  const zerosAtOrigin = instrument.zeros.filter((zero) => modulus(zero) === 0).length;
  if (slope < 0.5) return 'displacement';
  return slope > 1.5 && zerosAtOrigin === 2 ? 'acceleration' : 'velocity';
}

/** The term at zero frequency is left at zero: no seismometer records the mean. */
function onGrid(instrument: Instrument, motion: Motion, stepHz: number, count: number): Complex[] {
  const known = evaluated.get(instrument);
  if (known?.stepHz === stepHz && known.values.length === count) return known.values;
  const values = Array.from({ length: count }, (_, term) =>
    term === 0 ? complex(0) : evaluateResponse(instrument, term * stepHz, motion),
  );
  if (count <= 2 ** 15 + 1) evaluated.set(instrument, { stepHz, values });
  return values;
}

function bandWeight(hz: number, [lowStop, lowPass, highPass, highStop]: readonly number[]): number {
  return (
    cosineRamp((hz - lowStop) / (lowPass - lowStop)) *
    cosineRamp((highStop - hz) / (highStop - highPass))
  );
}
