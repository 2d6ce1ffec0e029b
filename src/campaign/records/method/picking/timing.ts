import type { Reading } from '#core/reading';
import type { Filter } from '#core/signal/butterworth';
import { orientationOf, type Samples, type Trace } from '#core/trace';
import { aicOnsetS, likeliestOnsetS } from './aic';
import { shortWindowS } from './candidates';
import { causalFilter, Energy } from './energy';
import type { BandEnergy } from './onsets';

/** Seconds from the start of the motion, and the ratio of RMS amplitudes after and before. */
export type Onset = Readonly<{ atS: number; signalToNoise: number }> & Pick<Reading, 'polarity'>;

/** The components that an onset is read on, as recorded and whitened, and their energy in each band. */
export type Components = Readonly<{
  traces: readonly Trace[];
  white: readonly Float64Array[];
  bands: readonly BandEnergy[];
}>;

/** A band whose energy rises by this much at the onset is clear of the noise. */
const CLEAR_GAIN = 20;
/** What is filtered before and after a rough time. */
const [BEFORE_S, AFTER_S] = [4, 1.2];
/** S is sought this far before and after the peak of its onset function. */
const [S_BACK_S, S_AHEAD_S] = [0.7, 0.5];
/** A first motion is read where the trace first leaves the noise by this many times its RMS. */
const FIRST_MOTION_FACTOR = 5;
const FIRST_MOTION_S = 0.06;
/** A digitizer's filter rings ahead of a sharp onset by about this share of it, in either sense. */
const RINGING_SHARE = 0.005;

/**
 * Times P to the sample, in the widest band in which it stands clear of the noise. It is
 * sought from `backS` before the rough time.
 */
export function timeP(components: Components, nearS: number, backS = 0.7): Onset {
  const { traces } = components;
  const [{ samplingRateHz: rateHz }] = traces;
  const shortS = shortWindowS(rateHz);
  const { startS, filtered, energies } = around(components, nearS);
  const roughS = aicOnsetS(energies, nearS - startS - backS, nearS - startS + shortS);
  const atS = aicOnsetS(energies, roughS - backS / 2, roughS + Math.max(0.1, 5 / rateHz));
  const ratios = energies.map((one) => one.mean(atS, atS + shortS) / one.mean(atS - 2, atS));
  const dipDeg = traces.length === 1 ? (orientationOf(traces[0])?.dipDeg ?? 0) : 0;
  const upward = -Math.sign(dipDeg) * firstSwing(filtered[0], energies[0], atS);
  return {
    atS: startS + atS,
    signalToNoise: Math.sqrt(Math.max(...ratios)),
    ...(upward !== 0 && { polarity: upward > 0 ? 'up' : 'down' }),
  };
}

/** Times a peak of the onset function as S, which cannot come before `earliestS`. */
export function timeS(components: Components, nearS: number, earliestS = 0): Onset {
  const { startS, energies } = around(components, nearS);
  const fromS = Math.max(earliestS, nearS - S_BACK_S) - startS;
  const atS = likeliestOnsetS(energies, fromS, nearS - startS + S_AHEAD_S);
  const ratios = energies.map((one) => one.mean(atS, atS + 0.5) / one.mean(fromS, atS));
  return { atS: startS + atS, signalToNoise: Math.sqrt(Math.max(...ratios)) };
}

/** The record near an onset, filtered. It is whitened only where a hum in the band would hide the onset. */
function around({ traces, white, bands }: Components, nearS: number) {
  const [{ samplingRateHz: rateHz }] = traces;
  const gains = bands.map(({ energy }) => gainAt(energy, nearS));
  const filter = clearFilter(bands, gains, rateHz);
  const first = Math.max(0, Math.round((nearS - BEFORE_S) * rateHz));
  const [startS, end] = [first / rateHz, Math.round((nearS + AFTER_S) * rateHz)];
  const cut = (series: readonly Samples[]) => {
    const filtered = series.map((one) => causalFilter(one.subarray(first, end), rateHz, filter));
    return { startS, filtered, energies: filtered.map((one) => new Energy([one], rateHz)) };
  };
  const plain = cut(traces.map(({ samples }) => samples));
  const gain = Math.max(...plain.energies.map((energy) => gainAt(energy, nearS - startS)));
  return gain < Math.min(CLEAR_GAIN, Math.max(...gains) / 2) ? cut(white) : plain;
}

function gainAt(energy: Energy, atS: number): number {
  return energy.mean(atS, atS + 0.5) / energy.mean(atS - 3, atS - 0.2);
}

function clearFilter(bands: readonly BandEnergy[], gains: number[], rateHz: number): Filter {
  const best = Math.max(...gains);
  const least = Math.min(CLEAR_GAIN, best, Math.max(best / 5, best ** 0.75));
  const clear = bands.filter((_, at) => gains[at] >= least);
  return {
    lowHz: Math.min(...clear.map(({ lowHz }) => lowHz)),
    // A digitizer's zero-phase filter rings near Nyquist ahead of a sharp onset.
    highHz: Math.min(1.3 * Math.max(...clear.map(({ highHz }) => highHz)), 0.33 * rateHz),
    order: 2,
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
