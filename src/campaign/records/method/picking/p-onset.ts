import type { Reading } from '#core/reading';
import { orientationOf } from '#core/trace';
import { aicOnsetS } from './aic';
import type { Bands } from './bands';
import { shortWindowS } from './candidates';
import { causalFilter, Energy } from './energy';

/** Seconds from the start of the motion, and the ratio of RMS amplitudes after and before. */
export type Onset = Readonly<{ atS: number; signalToNoise: number }>;
export type POnset = Onset & Pick<Reading, 'polarity'>;

/** A band whose energy rises by this much at the onset is clear of the noise. */
const CLEAR_GAIN = 20;
/** A first motion is read where the trace first leaves the noise by this many times its RMS. */
const FIRST_MOTION_FACTOR = 5;
const FIRST_MOTION_S = 0.06;
/** A digitizer's filter rings ahead of a sharp onset by about this share of it, in either sense. */
const RINGING_SHARE = 0.005;

/** Times a candidate to the sample, in the widest band in which it stands clear of the noise. */
export function refineP({ leadingBands, leadingTraces }: Bands, nearS: number): POnset {
  const [{ samplingRateHz: rateHz }] = leadingTraces;
  const shortS = shortWindowS(rateHz);
  const gains = leadingBands.map(
    ({ energy }) => energy.mean(nearS, nearS + 0.5) / energy.mean(nearS - 3, nearS - 0.2),
  );
  const clear = leadingBands.filter(
    (_, at) => gains[at] >= Math.min(CLEAR_GAIN, Math.max(...gains) / 5),
  );
  const filter = {
    lowHz: Math.min(...clear.map(({ lowHz }) => lowHz)),
    // A digitizer's zero-phase filter rings near Nyquist ahead of a sharp onset.
    highHz: Math.min(1.3 * Math.max(...clear.map(({ highHz }) => highHz)), 0.33 * rateHz),
    order: 2,
  };
  const filtered = leadingTraces.map(({ samples }) => causalFilter(samples, rateHz, filter));
  const energies = filtered.map((samples) => new Energy([samples], rateHz));
  const roughS = aicOnsetS(energies, nearS - 2, nearS + shortS);
  const atS = aicOnsetS(energies, roughS - 1, roughS + Math.max(0.1, 5 / rateHz));
  const ratios = energies.map((one) => one.mean(atS, atS + shortS) / one.mean(atS - 2, atS));
  const dipDeg = leadingTraces.length === 1 ? (orientationOf(leadingTraces[0])?.dipDeg ?? 0) : 0;
  const upward = -Math.sign(dipDeg) * firstSwing(filtered[0], energies[0], atS);
  return {
    atS,
    signalToNoise: Math.sqrt(Math.max(...ratios)),
    ...(upward !== 0 && { polarity: upward > 0 ? 'up' : 'down' }),
  };
}

/** 1 or −1, or 0 if the onset is too slow or too weak to tell. */
function firstSwing(samples: Float64Array, energy: Energy, atS: number): number {
  const noise = Math.sqrt(energy.mean(atS - 1, atS));
  const first = Math.round(atS * energy.rateHz);
  const swing = samples.subarray(first, first + 1 + Math.ceil(FIRST_MOTION_S * energy.rateHz));
  const floor = Math.max(noise, RINGING_SHARE * Math.max(...swing.map(Math.abs)));
  const [faint, clear] = [2.5, FIRST_MOTION_FACTOR].map((factor) =>
    Math.sign(swing.find((value) => Math.abs(value) > factor * floor) ?? 0),
  );
  return faint === clear ? clear : 0;
}
