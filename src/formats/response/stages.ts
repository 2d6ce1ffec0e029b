import { complex, minus, modulus, scaled, times, type Complex } from '#core/complex';
import {
  evaluateResponse,
  type DigitalStage,
  type Instrument,
  type Motion,
  type Response,
} from '#core/response';
import { sum } from '#core/statistics';
import type { Text } from '#core/text';
import type { Findings } from '../waveform/findings';
import { problems, reasons } from './messages';
import { tableOf, type ListedPoint } from './table';

export type Gain = Readonly<{ value: number; frequencyHz: number }>;

export type Roots = Readonly<{
  domain: 'rad/s' | 'Hz' | 'z';
  factor: number;
  factorHz: number;
  poles: Complex[];
  zeros: Complex[];
}>;

/** One link of a SEED response chain, which StationXML and RESP both describe. */
export type Stage = {
  inputUnit?: string;
  roots?: Roots;
  listed?: ListedPoint[];
  coefficients?: { numerator: number[]; denominator: number[] };
  decimation?: { inputRateHz: number; factor: number; correctionS: number };
  gain?: Gain;
};

export type Chain = Readonly<{ stages: Stage[]; sensitivity?: Gain; inputUnit?: string }>;
export type Channel = Omit<Response, keyof Instrument>;

/** Ends the reading of one channel; the file's others go on. */
export class Unusable extends Error {
  constructor(readonly reason: Text) {
    super(reason.en);
  }
}

const PER_METRE: Readonly<Record<string, number>> = { '': 1, C: 1e2, M: 1e3, U: 1e6, N: 1e9 };
const STANDARD_GRAVITY_M_S2 = 9.80665;
const SENSITIVITY_TOLERANCE = 0.05;
/** As in evalresp, a FIR filter whose terms add up to more than this from 1 is scaled to 1. */
const FIR_SUM_TOLERANCE = 0.02;
/** No real stage has more, and multiplying them out takes their square. */
export const MAX_ROOTS = 200;

/** Runs `read`, and turns a response that cannot be used into a warning. */
export function usable(
  id: string,
  findings: Findings,
  read: () => Response,
  line?: number,
): Response[] {
  try {
    return [read()];
  } catch (error) {
    if (!(error instanceof Unusable)) throw error;
    findings.warn(problems.unusable(id, error.reason), line);
    return [];
  }
}

/** The motion that a unit measures, and how many of it make one m, m/s or m/s². */
export function motionOf(unit: string): { motion: Motion; perSi: number } {
  const plain = unit
    .toUpperCase()
    .replace(/[\s()*^]/g, '')
    .replace(/MET(?:ER|RE)S?/, 'M')
    .replace(/SEC(?:OND)?S?/g, 'S')
    .replace('²', '2')
    .replace('Μ', 'U');
  if (plain === 'G') return { motion: 'acceleration', perSi: 1 / STANDARD_GRAVITY_M_S2 };
  const match = /^([CMUN]?)M(\/S)?(\/S|2)?$/.exec(plain === 'GAL' ? 'CM/S2' : plain);
  if (!match || (match[3] && !match[2])) throw new Unusable(reasons.notMotion(unit));
  const motion = match[3] ? 'acceleration' : match[2] ? 'velocity' : 'displacement';
  return { motion, perSi: PER_METRE[match[1]] };
}

/** Every term of a FIR filter that is listed by its first half. */
export function mirrored(half: number[], symmetry: 'odd' | 'even' | 'none'): number[] {
  if (symmetry === 'none') return half;
  return half.concat(half.slice(0, symmetry === 'odd' ? -1 : undefined).reverse());
}

/** Multiplies the stages out by the rules of evalresp, which made most published amplitudes. */
export function responseOf(channel: Channel, chain: Chain, findings: Findings): Response {
  const { stages, sensitivity } = chain;
  const id = channel.id ?? '';
  if (stages.length === 0 && !sensitivity) throw new Unusable(reasons.noStages);
  const { motion, perSi } = motionOf(stages[0]?.inputUnit || chain.inputUnit || '');
  const referenceHz =
    sensitivity?.frequencyHz ??
    stages.filter(({ gain }) => gain?.frequencyHz).at(-1)?.gain?.frequencyHz;
  const parts = withRates(stages).map((stage) => instrumentOf(stage, referenceHz));
  const tables = parts.flatMap((part) => part.tables ?? []);
  const whole: Instrument = {
    motion,
    gain: parts.reduce((product, { gain }) => product * gain, 1),
    poles: parts.flatMap(({ poles }) => poles),
    zeros: parts.flatMap(({ zeros }) => zeros),
    ...(tables.length > 0 && { tables }),
    digitalStages: withoutAdvance(
      parts.flatMap(({ digitalStages = [] }) => digitalStages),
      outputRateHz(stages),
      id,
      findings,
    ),
  };
  const gain = overallGain(whole, chain, id, findings) * perSi;
  if (!Number.isFinite(gain) || gain === 0) throw new Unusable(reasons.noGain);
  for (const table of tables)
    findings.warn(problems.tabulated(id, table[0].frequencyHz, table.at(-1)!.frequencyHz));
  if (!stages.some(({ roots, listed }) => roots ?? listed))
    findings.warn(problems.sensitivityOnly(id));
  return { ...channel, ...whole, gain };
}

/** The product of the stages, or the stated sensitivity where a stage lacks its gain. */
function overallGain(
  whole: Instrument,
  { stages, sensitivity }: Chain,
  id: string,
  findings: Findings,
): number {
  const hasEveryGain = stages.length > 0 && stages.every(({ gain }) => gain?.value);
  if (!sensitivity?.value) return hasEveryGain ? whole.gain : 0;
  const ratio =
    modulus(evaluateResponse(whole, sensitivity.frequencyHz)) / Math.abs(sensitivity.value);
  if (!hasEveryGain) {
    const stagesSign = stages.reduce((sign, { gain }) => sign * Math.sign(gain?.value || 1), 1);
    return (whole.gain / ratio) * stagesSign * Math.sign(sensitivity.value);
  }
  if (ratio > 0 && Math.abs(ratio - 1) > SENSITIVITY_TOLERANCE)
    findings.warn(problems.sensitivityDiffers(id, ratio.toPrecision(3)));
  return whole.gain;
}

/**
 * A stage's gain is its size at the gain's own frequency. The stated normalisation is trusted only
 * where all is quoted at the frequency of the sensitivity.
 */
function instrumentOf(stage: Stage, referenceHz: number | undefined): Instrument {
  const { roots, gain } = stage;
  const shape = shapeOf(stage);
  if (!gain?.value) return shape;
  const isTrusted = gain.frequencyHz === referenceHz && (!roots || roots.factorHz === referenceHz);
  const size = isTrusted ? 1 : modulus(evaluateResponse(shape, gain.frequencyHz));
  // A high-pass stage whose gain is quoted at 0 Hz cannot be scaled there.
  const canScale = size > (gain.frequencyHz === 0 ? 1e-6 : 0);
  return { ...shape, gain: (shape.gain * gain.value) / (canScale ? size : 1) };
}

function shapeOf(stage: Stage): Instrument {
  const { roots, listed } = stage;
  if (!listed) return roots && roots.domain !== 'z' ? analogShape(roots) : digitalShape(stage);
  const table = tableOf(listed);
  if (!table) throw new Unusable(reasons.badNumbers);
  return { motion: 'velocity', gain: 1, poles: [], zeros: [], tables: [table] };
}

function analogShape({ domain, factor, poles, zeros }: Roots): Instrument {
  checkRoots([...poles, ...zeros]);
  const scale = domain === 'Hz' ? 2 * Math.PI : 1;
  return {
    motion: 'velocity',
    gain: (factor || 1) * scale ** (poles.length - zeros.length),
    poles: poles.map((pole) => scaled(pole, scale)),
    zeros: zeros.map((zero) => scaled(zero, scale)),
  };
}

function digitalShape({ roots, coefficients, decimation }: Stage): Instrument {
  const flat: Instrument = { motion: 'velocity', gain: roots?.factor || 1, poles: [], zeros: [] };
  const numerator = roots ? expanded(roots.zeros) : (coefficients?.numerator ?? []);
  const denominator = roots ? expanded(roots.poles) : (coefficients?.denominator ?? []);
  if (!Number.isFinite(sum(numerator) + sum(denominator))) throw new Unusable(reasons.badNumbers);
  if (numerator.length <= 1 && denominator.length <= 1) return flat;
  if (!decimation || !(decimation.inputRateHz > 0)) throw new Unusable(reasons.noRate);
  const { inputRateHz } = decimation;
  if (denominator.length > 0) {
    const correctionS = roots ? (numerator.length - denominator.length) / inputRateHz : 0;
    const above = numerator.length > 0 ? numerator : [1];
    return {
      ...flat,
      digitalStages: [{ inputRateHz, numerator: above, denominator, correctionS }],
    };
  }
  // Recorders take off a symmetric filter's delay, whatever their metadata say.
  const isSymmetric = numerator.every((term, index) => term === numerator.at(-1 - index));
  const correctionS = isSymmetric
    ? (numerator.length - 1) / 2 / inputRateHz
    : decimation.correctionS || 0;
  const total = sum(numerator);
  const gain = Math.abs(total - 1) > FIR_SUM_TOLERANCE && Math.abs(total) > 1e-6 ? 1 / total : 1;
  return { ...flat, gain, digitalStages: [{ inputRateHz, numerator, denominator, correctionS }] };
}

export function checkRoots(roots: readonly Complex[]): void {
  if (roots.length > MAX_ROOTS || !roots.every(({ re, im }) => Number.isFinite(re + im)))
    throw new Unusable(reasons.badNumbers);
}

/** The terms of Π(1 − root / z). */
function expanded(roots: readonly Complex[]): number[] {
  checkRoots(roots);
  let terms = [complex(1)];
  for (const root of roots) {
    const before = [complex(0), ...terms];
    terms = [...terms, complex(0)].map((term, index) => minus(term, times(root, before[index])));
  }
  return terms.map(({ re }) => re);
}

/** A stage that states no rate runs at the one that the stage before it gives. */
function withRates(stages: readonly Stage[]): Stage[] {
  return stages.map((stage, at) => {
    if (stage.decimation) return stage;
    const inputRateHz = outputRateHz(stages.slice(0, at));
    return { ...stage, decimation: { inputRateHz, factor: 1, correctionS: 0 } };
  });
}

function outputRateHz(stages: readonly Stage[]): number {
  const last = stages.filter(({ decimation }) => decimation).at(-1)?.decimation;
  return last ? last.inputRateHz / (last.factor || 1) : NaN;
}

/** Filters listed backward, with the correction of the true ones, seem to answer before the motion. */
function withoutAdvance(
  stages: DigitalStage[],
  rateHz: number,
  id: string,
  findings: Findings,
): DigitalStage[] {
  const advances = stages.map(({ numerator, denominator, inputRateHz, correctionS }) => {
    const centre = sum(numerator.map((term, index) => term * index)) / sum(numerator);
    return denominator.length === 0 && Number.isFinite(centre)
      ? correctionS - centre / inputRateHz
      : 0;
  });
  if (!(sum(advances) * rateHz > 2)) return stages;
  findings.warn(problems.filtersAdvance(id, sum(advances).toPrecision(3)));
  return stages.map((stage, index) => ({
    ...stage,
    correctionS: stage.correctionS - advances[index],
  }));
}
