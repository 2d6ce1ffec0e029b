import { extent, sum } from '#core/statistics';
import { FLAT, findFlatLines, NOT_FLAT } from './flat-lines';
import { blurred, edgeOfInk, strokeLevel, type Ribbon } from './ribbon';
import { boxMean, runsWhere, wholeNumbers } from './series';

/** Each cost is for one cell. */
const BARE = 2;
/** A gain for each row of a stroke's crest, so that the path goes out to every peak. */
const CREST = -0.25;
/** Less than the gain, or no path would come back from a peak whose two strokes have merged. */
const OFF_CREST = 0.08;
const OFF_CENTRE = 0.3;
const OTHER_LINE = 0.8;
/** For leaving the pen's own line while that runs on, level and unbroken. */
const DESERTING = 4;
/** In stroke widths: longer than any one stroke takes to cross the baseline. */
const LEAST_STAY = 6;
/** As a share of the ink across a usual stroke. */
const LEAST_PEN_INK = 0.45;

/** The rows within which a level line is the pen's own. */
export type OwnBand = Readonly<{ restRow(column: number): number; halfHeight: number }>;

export type PathCosts = Readonly<{
  /** Of entering each cell from the column before, and from the cell above or below. */
  onward: Float32Array;
  vertical: Float32Array;
  flat: Uint8Array;
  /** 1 for each column in which the pen's own line runs level. */
  isAtRest: Uint8Array;
  /** 1 for each of the others in which it swings about its baseline without a pause. */
  isAtHome: Uint8Array;
}>;

/**
 * The cheapest path would ride a neighbouring line past every peak. So level lines that are not
 * the pen's own cost something, and steep strokes, which nothing else explains, earn something.
 */
export function pathCosts(ribbon: Ribbon, own: OwnBand | null): PathCosts {
  const { columns, rows, strokeWidth } = ribbon;
  const smooth = blurred(ribbon, strokeWidth > 5 ? 2 : 1);
  const flat = findFlatLines(ribbon);
  const level = strokeLevel(ribbon);
  const isGrainy = level > 0.25;
  const steep = isGrainy ? alongColumns(smooth, ribbon) : smooth;
  const steepLevel = isGrainy ? Math.max(0.15, level / 2) : level;
  const [onward, vertical] = [new Float32Array(smooth.length), new Float32Array(smooth.length)];
  const isAtRest = own ? restingColumns(ribbon, flat, own) : new Uint8Array(columns);
  const flank = Math.ceil(strokeWidth / 3);
  const homes = own ? homeRows(ribbon, own) : [];

  for (let column = 0; column < columns; column++) {
    const start = column * rows;
    const restRow = own?.restRow(column) ?? 0;
    const [top, bottom] = own
      ? [Math.max(0, restRow - own.halfHeight), restRow + own.halfHeight]
      : [0, -1];
    const [homeTop, homeBottom] = homes[column] ?? [0, rows];
    for (let row = 0, cell = start; row < rows; row++, cell++) {
      const value = smooth[cell];
      const bare = bareCost(value, level);
      const bareIfSteep = Math.min(bare, bareCost(steep[cell], steepLevel));
      const isOwn = row >= top && row <= bottom;
      const isAway = isAtRest[column] ? !isOwn : row < homeTop || row > homeBottom;
      const deserting = isAway ? DESERTING : 0;
      if (bareIfSteep === BARE) {
        onward[cell] = BARE + OFF_CENTRE + deserting;
        vertical[cell] = BARE + OFF_CREST;
        continue;
      }
      const centred = (value + Math.min(smooth[cell - flank] ?? 0, smooth[cell + flank] ?? 0)) / 2;
      const foreign = flat[cell] === FLAT && !isOwn ? OTHER_LINE : 0;
      onward[cell] = bare + OFF_CENTRE * Math.max(0, 1 - centred) + foreign + deserting;
      const crest = deserting ? 0 : crestOf(value < level ? steep : smooth, cell, ribbon);
      vertical[cell] = bareIfSteep + OFF_CREST + (CREST - OFF_CREST) * crest;
    }
  }
  const isAtHome = isAtRest.map((rests, column) => Number(!rests && column in homes));
  return { onward, vertical, flat, isAtRest, isAtHome };
}

/** Where a level line lies in the pen's band, with more ink than a scratch has. */
function restingColumns(ribbon: Ribbon, flat: Uint8Array, own: OwnBand): Uint8Array {
  const { columns, rows, ink, strokeWidth } = ribbon;
  const reach = Math.ceil(strokeWidth);
  const inkAbout = (cell: number): number => sum(ink.subarray(cell - reach, cell + reach + 1));
  // Where it is crossed, it is what it was before.
  let isPen = true;
  return Uint8Array.from({ length: columns }, (_, column) => {
    const top = Math.ceil(Math.max(0, own.restRow(column) - own.halfHeight));
    const bottom = Math.min(rows - 1, own.restRow(column) + own.halfHeight);
    const cells = wholeNumbers(top, bottom).map((row) => column * rows + row);
    const thin = cells.filter((cell) => flat[cell] === FLAT);
    if (thin.length > 0) isPen = thin.some((cell) => inkAbout(cell) > LEAST_PEN_INK * strokeWidth);
    return Number(isPen && cells.some((cell) => flat[cell] !== NOT_FLAT));
  });
}

function bareCost(ink: number, level: number): number {
  return BARE * Math.min(1, Math.max(0, (level - ink) / (0.7 * level)));
}

/** A fast stroke that is lost in grain shows in its mean along itself, where a bright line counts for little. */
function alongColumns(ink: Float32Array, { strokeWidth }: Ribbon): Float32Array {
  const radius = Math.ceil(1.5 * strokeWidth);
  const means = boxMean(
    ink.map((value) => Math.min(value, 0.4)),
    radius,
  );
  // It must go on both above and below, or it would outgrow its tip.
  const both = new Float32Array(means.length);
  for (let cell = radius; cell < means.length - radius; cell++) {
    both[cell] = Math.min(means[cell - radius], means[cell + radius]);
  }
  return both;
}

export function isOnSteepStroke({ vertical, flat }: PathCosts, cell: number): boolean {
  return vertical[cell] < 0.9 * CREST && flat[cell] === NOT_FLAT;
}

/**
 * Where ink covers the baseline for long, the pen is swinging fast about it. These are the rows
 * that are joined to it there, beyond which lie only the earthquakes of other lines.
 */
function homeRows(ribbon: Ribbon, own: OwnBand): [number, number][] {
  const { columns, strokeWidth } = ribbon;
  const edges = [-1, 1].map((step) =>
    Array.from({ length: columns }, (_, column) =>
      edgeOfInk(ribbon, column, Math.round(own.restRow(column)), step),
    ),
  );
  const reach = Math.ceil(strokeWidth);
  const homes: [number, number][] = [];
  for (const { first, end } of runsWhere(columns, (column) => edges[0][column] !== null, 1)) {
    if (end - first < LEAST_STAY * strokeWidth) continue;
    for (let column = first + reach; column < end - reach; column++) {
      const near = edges.flatMap((side) => side.slice(column - reach, column + reach + 1));
      const [top, bottom] = extent(near.filter((row) => row !== null));
      homes[column] = [top - 2 * own.halfHeight, bottom + 2 * own.halfHeight];
    }
  }
  return homes;
}

/** From 0 to 1: how clearly a cell is the strongest of a stroke that crosses its row. */
function crestOf(smooth: Float32Array, cell: number, { rows, strokeWidth }: Ribbon): number {
  const value = smooth[cell];
  const reach = Math.ceil(strokeWidth);
  if (cell < reach * rows || cell + reach * rows >= smooth.length) return 0;
  let [left, right] = [value, value];
  for (let step = 1; step <= reach; step++) {
    const [before, after] = [smooth[cell - step * rows], smooth[cell + step * rows]];
    if (step <= Math.max(1, strokeWidth / 2) && (before >= value || after > value)) return 0;
    left = Math.min(left, before);
    right = Math.min(right, after);
  }
  return Math.min(1, (value - (left + right) / 2) / 0.15);
}
