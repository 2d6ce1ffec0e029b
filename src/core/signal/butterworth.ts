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
} from '../complex';
import { InputError } from '../problem';
import { problems } from './messages';

/** With `lowHz` alone it is a high-pass, with `highHz` alone a low-pass, with neither no filter. */
export type Filter = Readonly<{
  lowHz?: number | null;
  highHz?: number | null;
  /** Poles on each side of the band, ObsPy's `corners`; 4 unless given. */
  order?: number;
  /** Runs forward and then backward, which squares the gain and smears onsets to earlier times. */
  isZeroPhase?: boolean;
}>;

/** (b0 + b1/z + b2/z²) / (1 + a1/z + a2/z²). */
type Section = Readonly<{ b0: number; b1: number; b2: number; a1: number; a2: number }>;

const MAX_ORDER = 12;
const ONE = complex(1);

/** Starts from rest, without padding, as ObsPy does: take off the mean and taper first. */
export function butterworth(
  samples: ArrayLike<number>,
  samplingRateHz: number,
  filter: Filter,
): Float64Array {
  const sections = butterworthSections(samplingRateHz, filter);
  const out = new Float64Array(samples);
  for (const section of sections) runSection(out, section);
  if (!filter.isZeroPhase) return out;
  out.reverse();
  for (const section of sections) runSection(out, section);
  return out.reverse();
}

/**
 * By the bilinear transform with prewarped corners (Oppenheim and Schafer, Discrete-Time Signal
 * Processing, section 7.1). A high corner at or above Nyquist is left out, as in ObsPy.
 */
export function butterworthSections(
  samplingRateHz: number,
  { lowHz = null, highHz = null, order = 4 }: Filter,
): Section[] {
  const nyquistHz = samplingRateHz / 2;
  if (!Number.isInteger(order) || order < 1 || order > MAX_ORDER)
    throw new InputError(problems.badOrder(MAX_ORDER));
  if (!((lowHz ?? 1) > 0 && (highHz ?? Infinity) > (lowHz ?? 0)))
    throw new InputError(problems.badBand);
  if (lowHz !== null && lowHz >= nyquistHz)
    throw new InputError(problems.cornerAboveNyquist(lowHz, nyquistHz));
  const warp = (hz: number): number => Math.tan((Math.PI * hz) / samplingRateHz);
  const low = lowHz === null ? null : warp(lowHz);
  const high = highHz === null || highHz >= nyquistHz * (1 - 1e-6) ? null : warp(highHz);
  const poles = prototypePoles(order);
  if (low !== null && high !== null) return poles.flatMap((pole) => bandSections(pole, low, high));
  if (low !== null) return poles.map((pole) => edgeSection(scaled(pole, low), -1));
  return high === null ? [] : poles.map((pole) => edgeSection(scaled(pole, high), 1));
}

/** One of each conjugate pair on the unit circle, and the real pole of an odd order. */
function prototypePoles(order: number): Complex[] {
  return Array.from({ length: Math.ceil(order / 2) }, (_, index) =>
    2 * index + 1 === order ? complex(-1) : polar(1, (Math.PI / 2) * (1 + (2 * index + 1) / order)),
  );
}

function bilinear(pole: Complex): Complex {
  return over(plus(ONE, pole), minus(ONE, pole));
}

function conjugate({ re, im }: Complex): Complex {
  return complex(re, -im);
}

/** Gain 1 at z = `passed`: 1 for a low-pass, -1 for a high-pass. */
function edgeSection(pole: Complex, passed: 1 | -1): Section {
  const z = bilinear(pole);
  if (pole.im === 0) return normalised([1, passed, 0], z, complex(0), complex(passed));
  return normalised([1, 2 * passed, 1], z, conjugate(z), complex(passed));
}

/** Each prototype pole p becomes the two roots of s² − p (high − low) s + low high. */
function bandSections(pole: Complex, low: number, high: number): Section[] {
  const half = scaled(pole, (high - low) / 2);
  const root = squareRoot(minus(times(half, half), complex(low * high)));
  const [first, second] = [plus(half, root), minus(half, root)].map(bilinear);
  const centre = bilinear(complex(0, Math.sqrt(low * high)));
  if (pole.im === 0) return [normalised([1, 0, -1], first, second, centre)];
  return [first, second].map((z) => normalised([1, 0, -1], z, conjugate(z), centre));
}

function normalised([b0, b1, b2]: number[], one: Complex, other: Complex, at: Complex): Section {
  const above = plus(times(plus(scaled(at, b0), complex(b1)), at), complex(b2));
  const gain = modulus(times(minus(at, one), minus(at, other))) / modulus(above);
  const [a1, a2] = [-(one.re + other.re), times(one, other).re];
  return { b0: b0 * gain, b1: b1 * gain, b2: b2 * gain, a1, a2 };
}

/** Transposed direct form II, in place. */
function runSection(samples: Float64Array, { b0, b1, b2, a1, a2 }: Section): void {
  let first = 0;
  let second = 0;
  for (let index = 0; index < samples.length; index++) {
    const input = samples[index];
    const output = b0 * input + first;
    first = b1 * input - a1 * output + second;
    second = b2 * input - a2 * output;
    samples[index] = output;
  }
}
