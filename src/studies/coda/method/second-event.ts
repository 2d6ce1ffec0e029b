import type { BandPower } from './band-power';

const [BEFORE_S, AFTER_S, STEP_S] = [3, 2, 0.25];
const LEAST_RISE = 2;
const DEVIATIONS = 5;
/** The onset is taken this much early, for the filter's smear and a weak P before the rise. */
const MARGIN_S = 1;

/**
 * The lapse time at which a coda starts to rise by more than chance allows, or null. Over T seconds
 * the log RMS of noise B Hz wide scatters by 1 / (2 √(B T)), so a narrow band needs a larger rise.
 */
export function secondEventS(
  power: BandPower,
  fromS: number,
  toS: number,
  floor: number,
): number | null {
  const widthHz = power.band.highHz - power.band.lowHz;
  const scatter = Math.sqrt((1 / BEFORE_S + 1 / AFTER_S) / (4 * widthHz));
  let steepest = { rise: Math.max(LEAST_RISE, Math.exp(DEVIATIONS * scatter)), atS: Infinity };
  for (let atS = fromS + BEFORE_S; atS <= Math.min(toS, steepest.atS + AFTER_S); atS += STEP_S) {
    const after = power.rms(atS, atS + AFTER_S);
    const rise = after / power.rms(atS - BEFORE_S, atS);
    if (after > floor && rise > steepest.rise) steepest = { rise, atS };
  }
  return steepest.atS === Infinity ? null : steepest.atS - MARGIN_S;
}
