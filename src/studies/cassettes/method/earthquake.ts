import { Bands } from '#campaign/records/method/picking/bands';
import { findCandidates } from '#campaign/records/method/picking/candidates';
import { motionOf } from '#campaign/records/method/picking/motion';
import { timeP } from '#campaign/records/method/picking/timing';
import type { Trace } from '#core/trace';

const LEAST_SIGNAL_TO_NOISE = 3;
/** An earthquake's coda is still this far above the noise's energy, this long after the onset. */
const [LEAST_CODA, CODA_FROM_S, CODA_TO_S] = [2, 1.5, 3];

/**
 * Whether a trigger starts sharply and then dies away slowly. Traffic and wind swell without an
 * onset, and a thump or a spike has no coda.
 */
export function looksLikeEarthquake(traces: readonly Trace[]): boolean {
  const motion = motionOf(traces);
  if (!motion) return false;
  const bands = new Bands(motion);
  const [best] = findCandidates(bands);
  if (!best) return false;
  const { atS, signalToNoise } = timeP(bands, best.atS, 2);
  const coda = bands.all.mean(atS + CODA_FROM_S, atS + CODA_TO_S) / bands.all.mean(atS - 2, atS);
  return signalToNoise >= LEAST_SIGNAL_TO_NOISE && coda >= LEAST_CODA;
}
