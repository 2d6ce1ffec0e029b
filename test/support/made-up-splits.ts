import type { Random } from '#core/random';
import { butterworth } from '#core/signal/butterworth';
import { rootMeanSquare } from '#core/statistics';
import type { Trace } from '#core/trace';
import { axialGapDeg } from '#studies/anisotropy/method/axial';

export const S_US = Date.UTC(1991, 4, 1, 12) * 1000;

export type Pulse = 'ricker' | 'damped' | 'gabor';
export type MadeUpSplit = {
  frequencyHz: number;
  fastDeg: number;
  delayS: number;
  polarizationDeg: number;
  pulse?: Pulse;
  rateHz?: number;
  /** The deviation of white noise, and the RMS of unpolarized coda at S, over the pulse's peak. */
  noise?: number;
  coda?: number;
  /** Of the pulse's onset after the S pick. */
  lateS?: number;
  /** Of the two horizontals, and how long before S each channel starts. */
  azimuthsDeg?: number[];
  channels?: string[];
  leadsS?: number[];
};

/** Closed forms of the time in periods since the onset, so that a delay needs no interpolation. */
const PULSES: Record<Pulse, (cycles: number) => number> = {
  ricker: (cycles) =>
    (1 - 2 * (Math.PI * (cycles - 1)) ** 2) * Math.exp(-((Math.PI * (cycles - 1)) ** 2)),
  damped: (cycles) =>
    cycles > 0 ? 4.2 * cycles * Math.exp(-1.5 * cycles) * Math.sin(2 * Math.PI * cycles) : 0,
  gabor: (cycles) => Math.exp(-(((cycles - 1.5) / 0.7) ** 2)) * Math.sin(2 * Math.PI * cycles),
};

/** Two horizontals and a vertical, 12 s long, with a split S wave at `S_US`. */
export function madeUpSplit(given: MadeUpSplit, random: Random): Trace[] {
  const { frequencyHz, fastDeg, delayS, polarizationDeg, pulse = 'ricker', rateHz = 75 } = given;
  const { noise = 0.03, coda = 0, lateS = 0, azimuthsDeg = [0, 90], leadsS = [6, 6, 6] } = given;
  const cos = (degrees: number) => Math.cos((degrees * Math.PI) / 180);
  const wave = (timeS: number) => PULSES[pulse]((timeS - lateS) * frequencyHz);
  const along = (azimuthDeg: number, timeS: number) =>
    cos(polarizationDeg - fastDeg) * cos(azimuthDeg - fastDeg) * wave(timeS) +
    cos(polarizationDeg - fastDeg - 90) * cos(azimuthDeg - fastDeg - 90) * wave(timeS - delayS);
  return (given.channels ?? ['EHN', 'EHE', 'EHZ']).map((channel, axis) => {
    const white = () => Float64Array.from({ length: 12 * rateHz }, () => random.normal());
    const scattered = butterworth(white(), rateHz, {
      lowHz: frequencyHz / 2,
      highHz: 1.6 * frequencyHz,
      order: 2,
    });
    const scale = coda / rootMeanSquare(scattered);
    const samples = white().map((value, index) => {
      const timeS = index / rateHz - leadsS[axis];
      const growth = 0.4 + 0.6 * Math.min(1, Math.max(0, (timeS * frequencyHz) / 2));
      const direct = axis < 2 ? along(azimuthsDeg[axis], timeS) : 0;
      return 1e4 * (direct + noise * value + scale * growth * scattered[index]);
    });
    return {
      id: `XX.CRK..${channel}`,
      startUs: S_US - Math.round(1e6 * leadsS[axis]),
      samplingRateHz: rateHz,
      samples,
    };
  });
}

/** Any direction and pulse, polarized 20° to 70° from the fast axis. */
export function drawnSplit(
  random: Random,
  [lowHz, highHz]: number[],
  [leastS, mostS]: number[],
): MadeUpSplit {
  const fastDeg = random.uniform(0, 180);
  return {
    frequencyHz: random.uniform(lowHz, highHz),
    fastDeg,
    delayS: random.uniform(leastS, mostS),
    polarizationDeg: fastDeg + random.choice([-1, 1]) * random.uniform(20, 70),
    pulse: random.choice(['ricker', 'damped', 'gabor'] as const),
  };
}

export function isNear(
  found: { fastDeg: number | null; delayS: number | null } | null,
  truth: MadeUpSplit,
  deg = 8,
  s = 0.004,
) {
  return (
    found?.fastDeg != null &&
    axialGapDeg(found.fastDeg, truth.fastDeg) <= deg &&
    Math.abs(found.delayS! - truth.delayS) <= s
  );
}
