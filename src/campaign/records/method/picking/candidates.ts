import type { Bands } from './bands';
import { bestTime, type Energy } from './energy';

/** A place where P may begin, in seconds from the start of the motion. */
export type Candidate = Readonly<{
  atS: number;
  /** Of the strongest shaking that it leads to. */
  peakS: number;
  /** The log of its odds, to within a constant. */
  score: number;
}>;

const STEP_S = 0.05;
const LONG_S = 2;
const LEAST_RISE = 2;
/** A burst with less energy than this over that of the quiet seconds is noise. */
const LEAST_CONTRAST = 7;
const MOST_BURSTS = 3;
const BURST_GAP_S = 20;
const WEAKEST_BURST = 0.01;

/** The short window of the STA/LTA ratio. */
export function shortWindowS(rateHz: number): number {
  return Math.max(0.3, 10 / rateHz);
}

/** The best first. Those of lesser bursts rank below the best of the strongest burst. */
export function findCandidates(bands: Bands): Candidate[] {
  const { all } = bands;
  const found: Candidate[] = [];
  const peaks = burstPeaks(all);
  let ceiling = Infinity;
  for (const peakS of peaks) {
    const own = candidatesBefore(bands, peakS);
    if (own.length === 0) continue;
    const weakness = Math.log(all.mean(peaks[0], peaks[0] + 1) / all.mean(peakS, peakS + 1));
    const excess = Math.max(0, own[0].score - (ceiling - 1 - weakness / 2));
    if (found.length === 0) ceiling = own[0].score;
    found.push(...own.map((one) => ({ ...one, score: one.score - excess })));
  }
  return found.sort((one, other) => other.score - one.score);
}

function burstPeaks(all: Energy): number[] {
  const peaks: number[] = [];
  const powerAt = (atS: number): number =>
    peaks.some((peakS) => Math.abs(peakS - atS) < BURST_GAP_S) ? 0 : all.mean(atS, atS + 1);
  let least = LEAST_CONTRAST * all.level(0, all.lengthS, 1, 0.2);
  while (peaks.length < MOST_BURSTS) {
    const peakS = bestTime(0.5, all.lengthS - 0.5, STEP_S, powerAt);
    if (powerAt(peakS) < least) break;
    least = Math.max(least, WEAKEST_BURST * powerAt(peakS));
    peaks.push(peakS);
  }
  return peaks;
}

/**
 * The peaks of STA/LTA (Allen 1978, BSSA 68, 1521-1532) on the way to a burst. A true P rises
 * sharply out of quiet, comes before the strongest shaking, and stays loud until then, which a
 * foreshock does not.
 */
function candidatesBefore({ leading }: Bands, peakS: number): Candidate[] {
  const { lengthS, rateHz } = leading;
  const shortS = shortWindowS(rateHz);
  const rise = (atS: number): number =>
    leading.mean(atS, atS + shortS) / leading.mean(atS - LONG_S, atS);
  const top = leading.level(Math.max(0, peakS - BURST_GAP_S), Math.min(lengthS, peakS + 5), 1, 1);
  const found: Candidate[] = [];
  for (let atS = 0.5; atS <= Math.min(peakS + 1, lengthS - shortS); atS += STEP_S) {
    if (rise(atS) < LEAST_RISE) continue;
    if (Math.abs(bestTime(atS - 0.25, atS + 0.26, STEP_S, rise) - atS) > STEP_S / 2) continue;
    const untilS = Math.min(lengthS, Math.max(peakS + 0.5, atS + 1));
    const step = leading.mean(atS, atS + 1) / leading.mean(atS - 1, atS);
    const unrest = leading.mean(atS - 0.7, atS) / leading.level(Math.max(0, atS - 6), atS, 1, 0.3);
    const held = leading.level(atS, untilS, 1, 0.1) / top;
    const score =
      0.7 * Math.log(step) +
      1.5 * Math.log(Math.log(rise(atS))) -
      0.5 * Math.log(unrest) +
      1.6 * Math.min(0, Math.log(held) + 3) +
      2 * Math.min(1, peakS - atS);
    found.push({ atS, peakS, score });
  }
  return found.sort((one, other) => other.score - one.score);
}
