import { extent } from '#core/statistics';
import { runsWhere, type Run } from './series';
import type { Swings } from './swings';

/** In stroke widths. Lesser swings are too coarsely drawn to show that they end at one height. */
const LEAST_HEIGHT = 6;
/** The mean distance from the tallest free swing to the next, as a share of its height. */
const FREE_SPREAD = 0.1;
/** No two tips are known to agree better than this many rows. */
const BLUR_ROWS = 0.5;
/** What it costs to set the tallest tip aside, as one that dust has lengthened. */
const DUST_CHANCE = 0.02;
const MOST_CHANCE = 1e-4;
/** A swing this near a stop may have touched it. */
const NEAR_SHARE = 0.96;

type Pile = Readonly<{ height: number; chance: number }>;

/**
 * Where the stylus lay at a stop: more swings end at the greatest height than chance allows.
 * Columns that are `isSpoilt` tell nothing of that height.
 */
export function findStops({ ribbon, heights }: Swings, isSpoilt: Uint8Array): Run[] {
  const { columns, strokeWidth, jumps, liftRows } = ribbon;
  const isKnown = isSpoilt.map((spoilt, column) => Number(!spoilt && liftRows[column] === 0));
  for (const { first, end } of jumps) isKnown.fill(0, first, end);
  const piles = heights.map((side) => {
    const tips = tipsOf(side, isKnown, strokeWidth);
    const [whole, dusted] = [pileOf(tips), pileOf(tips.slice(1))];
    const chance = dusted.chance / DUST_CHANCE;
    return chance < whole.chance ? { ...dusted, chance } : whole;
  });
  if (piles[0].chance * piles[1].chance > MOST_CHANCE) return [];
  // A pen that meets one stop swings about as far the other way, where the other stop may be.
  const isAtStop = (column: number): boolean =>
    piles.some(
      ({ height }, side) =>
        Math.max(0, (2 * side - 1) * -liftRows[column]) + heights[side][column] >=
        NEAR_SHARE * height - strokeWidth,
    );
  return runsWhere(columns, isAtStop);
}

/** From the tallest down. A flat top counts once for each stroke that it has room for. */
function tipsOf(heights: Float32Array, isKnown: Uint8Array, strokeWidth: number): number[] {
  const reach = Math.ceil(strokeWidth);
  const tips: number[] = [];
  for (let column = reach; column < heights.length; column++) {
    const top = extent(heights.subarray(column - reach, column + reach + 1))[1];
    if (!isKnown[column] || top < LEAST_HEIGHT * strokeWidth) continue;
    if (heights[column] < top - BLUR_ROWS) continue;
    tips.push(top);
    column += reach + 1;
  }
  return tips.sort((one, other) => other - one);
}

/**
 * Free swings thin out exponentially towards the tallest, with some scale s. The k that follow it
 * then all lie within a of it with the chance (1 − exp(−a / s))ᵏ. This is the least of those.
 */
function pileOf([height = Infinity, ...others]: readonly number[]): Pile {
  const chances = others.map((tip, at) => {
    const within = Math.max(BLUR_ROWS, height - tip);
    return within > FREE_SPREAD * height
      ? 1
      : (1 - Math.exp(-within / (FREE_SPREAD * height))) ** (at + 1);
  });
  return { height, chance: Math.min(1, ...chances) };
}
