import type { TimeSpan } from '#core/spans';
import { extent, median } from '#core/statistics';
import { addSeconds, secondsBetween } from '#core/time';
import type { TimeRibbon } from '../envelope/time-ribbon';
import { bestOf, interpolate, runsWhere, type Run } from '../geometry/series';
import type { SheetMap } from '../sheet/sheet-map';
import type { PenPoint } from '../track/time-grid';

/** In stroke widths. Lesser swings are too coarsely drawn to show that they end at one height. */
const LEAST_HEIGHT = 6;
/** The mean distance from the tallest free swing to the next, as a share of its height. */
const FREE_SPREAD = 0.1;
/** No two tips are known to agree better than this many rows. */
const BLUR_ROWS = 0.5;
/** What it costs to set the tallest tip aside, as one that dust has lengthened. */
const DUST_CHANCE = 0.02;
/** A tracing may hold hours of swings, and so has more chances than one coda. */
const MOST_CHANCE = { coda: 1e-3, tracing: 1e-4 };
/** A swing this near a stop may have touched it. */
const NEAR_SHARE = 0.96;
/** A sine is level for a quarter of its width at half height. The chance that a free swing is so for this share. */
const FLAT_TOP = { share: 0.6, chance: 0.02 };
/** In stroke widths: the least height of a swing, and length of its top, that show a flat top. */
const [LEAST_FLAT_HEIGHT, LEAST_FLAT_LENGTH] = [3, 1.5];

type Outlined = Readonly<{ ribbon: TimeRibbon; heights: Float32Array[]; isMerged: Uint8Array }>;
type Pile = Readonly<{ height: number; chance: number }>;

/**
 * Where the stylus lay at a stop: more swings end at the greatest height than chance allows.
 * Columns that are `isSpoilt` tell nothing of that height.
 */
export function findStops({ ribbon, heights, isMerged }: Outlined, isSpoilt: Uint8Array): Run[] {
  const { strokeWidth, jumps, liftRows } = ribbon;
  const isKnown = isSpoilt.map((spoilt, column) => Number(!spoilt && liftRows[column] === 0));
  for (const { first, end } of jumps) isKnown.fill(0, first, end);
  return runsAtStops(heights, isKnown, strokeWidth, MOST_CHANCE.coda, isMerged);
}

/** The same for a traced line, whose points are in order of time. */
export function clippedSpans(points: readonly PenPoint[], map: SheetMap): TimeSpan[] {
  const startUs = points[0].timeUs;
  const columns = points.map(({ timeUs }) => secondsBetween(startUs, timeUs) * map.pixelsPerS);
  const rises = points.map(({ deflectionMm }) => deflectionMm * map.pixelsPerMm);
  const length = Math.round(columns.at(-1)!) + 1;
  const heights = [1, -1].map((sign) => {
    const side = Float32Array.from({ length }, (_, at) => sign * interpolate(columns, rises, at));
    columns.forEach((column, at) => {
      side[Math.round(column)] = Math.max(side[Math.round(column)], sign * rises[at]);
    });
    return side;
  });
  const timeOf = (column: number): number => addSeconds(startUs, (column - 0.5) / map.pixelsPerS);
  const isKnown = new Uint8Array(length).fill(1);
  return runsAtStops(heights, isKnown, map.layout.strokeWidthPx, MOST_CHANCE.tracing).map(
    ({ first, end }) => ({ fromUs: timeOf(first), toUs: timeOf(end) }),
  );
}

function runsAtStops(
  heights: Float32Array[],
  isKnown: Uint8Array,
  strokeWidth: number,
  mostChance: number,
  isMerged?: Uint8Array,
): Run[] {
  const piles = heights.map((side) => {
    const tips = tipsOf(side, isKnown, strokeWidth);
    const [whole, dusted] = [pileOf(tips), pileOf(tips.slice(1))];
    const signs = [whole, { ...dusted, chance: dusted.chance / DUST_CHANCE }];
    // The outline of merged strokes is level wherever two of them are alike.
    const isTraced = (column: number): boolean => isKnown[column] === 1 && !isMerged?.[column];
    return bestOf([...signs, flatTopsOf(side, isTraced, strokeWidth)], ({ chance }) => -chance);
  });
  if (piles[0].chance * piles[1].chance > mostChance) return [];
  // A pen that meets one stop swings about as far the other way, where the other stop may be.
  return runsWhere(isKnown.length, (column) =>
    piles.some(({ height }, side) => heights[side][column] >= NEAR_SHARE * height - strokeWidth),
  );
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

/** Swings that lie apart show a stop by their shape: among the tallest, they stay level at one height. */
function flatTopsOf(
  heights: Float32Array,
  isTraced: (column: number) => boolean,
  strokeWidth: number,
): Pile {
  const tallest = extent(heights.filter((_, column) => isTraced(column)))[1];
  const swings = runsWhere(heights.length, (at) => isTraced(at) && heights[at] > tallest / 2);
  const flats = swings.flatMap(({ first, end }) => {
    const swing = Array.from(heights.subarray(first, end));
    const top = median(swing);
    const length = swing.filter((height) => Math.abs(height - top) <= BLUR_ROWS).length;
    const isFlat =
      length >= Math.max(FLAT_TOP.share * swing.length, LEAST_FLAT_LENGTH * strokeWidth);
    return isFlat && top > Math.max(0.75 * tallest, LEAST_FLAT_HEIGHT * strokeWidth) ? [top] : [];
  });
  if (flats.length === 0) return { height: Infinity, chance: 1 };
  const height = median(flats);
  const alike = flats.filter((top) => Math.abs(top - height) <= 2 * BLUR_ROWS);
  return { height, chance: FLAT_TOP.chance ** alike.length };
}
