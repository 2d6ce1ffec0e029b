import { clamp } from '#core/statistics';
import type { TimeUs } from '#core/time';
import type { OnsetFunction, Onsets, Peak } from './onsets';

const LEAST_STRENGTH = 2.3;
/** Noise gives an onset this strong every second or so, and e² times fewer with each further unit. */
const NOISE_STRENGTH = 3;
/** An onset stronger than this gains as its square, so that the strongest earthquake is chosen. */
export const STRONG = 6;
/** The share of sensors whose vertical is out of order, and leaves P to the horizontals. */
const BLIND_VERTICAL = 0.05;

/** A peak that may be one phase. `odds` are the seconds between peaks as good there, by chance. */
export type Sign = Peak & Readonly<{ odds: number; on: OnsetFunction }>;

/** What one sensor offers for each phase, the strongest first. */
export type Witness = Readonly<{ station: string; startUs: TimeUs; P: Sign[]; S: Sign[] }>;

export function witnessOf(station: string, { motion, P, S }: Onsets): Witness {
  const signs = (on: OnsetFunction, other: OnsetFunction): Sign[] =>
    on
      .peaks(LEAST_STRENGTH)
      .sort((one, next) => next.strength - one.strength)
      .map(({ atS, strength }, rank) => {
        const rarityS = Math.min(
          Math.max(60, motion.lengthS) / (rank + 1),
          Math.exp(2 * (strength - NOISE_STRENGTH)),
        );
        // P is stronger on the vertical, and S on the horizontals.
        const likeness = clamp(strength / other.near(atS, 0.2), 0.4, 1.2) ** 2;
        return { atS, strength, on, odds: rarityS * likeness * (1 + (strength / STRONG) ** 2) };
      });
  const level = signs(S, P);
  const lent = level
    .filter(({ atS, strength }) => P.near(atS, 0.3) < Math.min(NOISE_STRENGTH, strength / 2))
    .map((sign) => ({ ...sign, odds: BLIND_VERTICAL * sign.odds }));
  return { station, startUs: motion.startUs, P: [...signs(P, S), ...lent], S: level };
}
