import type { Wave } from '../../travel-time/method/medium';

export const WAVES = ['P', 'S'] as const;

/** The scatter of a pick, and that of a model as a share of the travel time. */
const READING_S = { P: 0.07, S: 0.11 };
const MODEL_SHARE = 0.02;
/** A pick further than this many deviations from its time is not that arrival. */
export const MOST_DEVIATIONS = 3.5;
/** The chance that an arrival is picked at a station within the event's range. */
const PICKED = 0.65;
/** The log of the odds against an event for each arrival in its range that was not picked. */
export const MISSED = Math.log(1 - PICKED);

/** How far an arrival may be expected to lie from its computed time: one standard deviation. */
export function deviationS(wave: Wave, travelS: number): number {
  return READING_S[wave] + MODEL_SHARE * travelS;
}

/** Student's t with three degrees of freedom, as 1 at its peak: residuals have long tails. */
export function closeness(squaredDeviations: number): number {
  const spread = 1 + squaredDeviations / 3;
  return 1 / (spread * spread);
}

/**
 * How much likelier a pick is as an arrival than by chance. `raritySeconds` is the time between
 * such picks at its station.
 */
export function pickOdds(residualS: number, varianceS2: number, raritySeconds: number): number {
  const squared = (residualS * residualS) / varianceS2;
  if (squared > MOST_DEVIATIONS * MOST_DEVIATIONS) return 0;
  return (PICKED * 0.37 * closeness(squared) * raritySeconds) / Math.sqrt(varianceS2);
}
