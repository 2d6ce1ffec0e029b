import { clamp, median, quantile } from '#core/statistics';
import { pixelOn, type Axes } from '../geometry/axes';
import { bestOf, wholeNumbers } from '../geometry/series';
import type { InkField } from './ink';
import { findLineRows } from './line-rows';
import { findRestRows } from './rest-rows';
import { cutStrips, edgesAtHalfHeight, findLineAxes, type Strips } from './strips';

/** Places on each line where its width is measured. */
const PROBES = 60;
const STRIDE = 6;

export type FoundLine = Readonly<{
  /** Its baseline at the centre of each strip. */
  restV: number[];
  firstU: number;
  lastU: number;
  /** At each of those: false where the line runs off the scan. */
  isEndSeen: readonly [boolean, boolean];
  /** In each strip, how widely its ink is spread, as a multiple of what is usual on the sheet. */
  unrest: number[];
  /** In each strip, whether it runs on unchanged, as it does under a scratch. */
  isIntact: boolean[];
}>;

/** The lines of a sheet in order across it, before anything is known of time. */
export type FoundLines = Readonly<{
  axes: Axes;
  centresU: number[];
  spacingPx: number;
  strokeWidthPx: number;
  /** The RMS distance of a quiet line's ink from its baseline. */
  spreadPx: number;
  lines: FoundLine[];
}>;

/** Null for an image without parallel lines. */
export function findLines(ink: InkField, mayStand = true): FoundLines | null {
  return ink.isLineDrawing ? linesIn(ink, cutStrips(ink, findLineAxes(ink, mayStand))) : null;
}

export function linesIn(ink: InkField, strips: Strips): FoundLines | null {
  const found = findLineRows(strips);
  const rest = found && findRestRows(strips, found);
  if (!rest) return null;
  const { spacingPx } = found;
  const frame = {
    axes: strips.axes,
    centresU: strips.centresU,
    spacingPx,
    spreadPx: rest.spreadPx,
  };
  const candidates = rest.lines.map(({ rows, unrest, isIntact }) => {
    const restV = rows.map((row) => strips.firstV + row);
    const band = new LineBand(ink, frame, restV);
    const { firstU, lastU, solidity } = endsOf(band, strips, spacingPx);
    const marginPx = strips.widthPx / 6 + 2 * frame.spreadPx;
    const isEndSeen = [
      band.isOnScan(firstU - marginPx, marginPx / 2),
      band.isOnScan(lastU + marginPx, marginPx / 2),
    ] as const;
    return { restV, unrest, isIntact, firstU, lastU, isEndSeen, solidity };
  });
  const lines = withoutCaptions(candidates, strips.widthPx);
  const bands = lines.map((line) => ({ ...line, band: new LineBand(ink, frame, line.restV) }));
  const widths = bands.flatMap(({ band, firstU, lastU }) =>
    wholeNumbers(1, PROBES).flatMap((at) =>
      widthAt(band, firstU + ((lastU - firstU) * at) / (PROBES + 1), frame),
    ),
  );
  if (widths.length < 0.3 * PROBES * lines.length) return null;
  // The tips of one swinging line, or rows of dust, also repeat across an image. They are short.
  const lengthPx = median(lines.map(({ firstU, lastU }) => lastU - firstU));
  if (lengthPx < 0.3 * strips.widthPx * strips.centresU.length) return null;
  return { ...frame, lines, strokeWidthPx: quantile(widths, 0.35) };
}

/**
 * The first or last line may be short, but it is unbroken, reaches an end of the others, and has
 * the rest of its row bare. Writing and scratches do not.
 */
function withoutCaptions<Row extends FoundLine & { solidity: number }>(
  rows: Row[],
  stripPx: number,
): Row[] {
  const { firstU, lastU } = usualEnds({ lines: rows });
  const solidity = median(rows.map((row) => row.solidity));
  const isLine = (row: Row): boolean => {
    const lengthPx = row.lastU - row.firstU;
    const inkedPx = stripPx * row.unrest.filter((unrest) => unrest > 0).length;
    return (
      lengthPx > 0.5 * (lastU - firstU) ||
      (row.solidity > 0.8 * solidity &&
        Math.min(row.firstU - firstU, lastU - row.lastU) < 0.05 * (lastU - firstU) &&
        inkedPx < 2 * lengthPx + 0.05 * (lastU - firstU))
    );
  };
  const verdicts = rows.map(isLine);
  return rows.slice(verdicts.indexOf(true), verdicts.lastIndexOf(true) + 1);
}

/** Where most lines begin and end. The first and the last may be partial. */
export function usualEnds({ lines }: Pick<FoundLines, 'lines'>): { firstU: number; lastU: number } {
  if (lines.length < 3) return bestOf(lines, ({ firstU, lastU }) => lastU - firstU);
  const whole = lines.slice(1, -1);
  return {
    firstU: median(whole.map(({ firstU }) => firstU)),
    lastU: median(whole.map(({ lastU }) => lastU)),
  };
}

/** Reads the ink about one baseline. */
export class LineBand {
  constructor(
    private readonly ink: InkField,
    private readonly frame: Pick<FoundLines, 'axes' | 'centresU'>,
    private readonly restV: readonly number[],
  ) {}

  restAt(u: number): number {
    // Strips are of one width, so the one that holds `u` needs no search.
    const { centresU } = this.frame;
    const strip = clamp((u - centresU[0]) / (centresU[1] - centresU[0]), 0, centresU.length - 1);
    const before = Math.floor(strip);
    const [from, to] = [this.restV[before], this.restV[Math.ceil(strip)]];
    return from + (to - from) * (strip - before);
  }

  /** Whether the scan shows the baseline there, and `reachPx` to each side of it. */
  isOnScan(u: number, reachPx: number): boolean {
    return [-reachPx, reachPx].every((offsetPx) =>
      this.ink.holds(pixelOn(this.frame.axes, u, this.restAt(u) + offsetPx)),
    );
  }

  /** Fills `column` with the ink at each pixel across, centred `offsetPx` from the baseline. */
  read(u: number, offsetPx: number, column: Float32Array): Float32Array {
    const { axes } = this.frame;
    const firstV = this.restAt(u) + offsetPx - (column.length - 1) / 2;
    this.ink.readAlong(pixelOn(axes, u, firstV), axes.across, column);
    return column;
  }
}

export function columnOf(halfHeightPx: number): Float32Array {
  return new Float32Array(2 * Math.round(halfHeightPx) + 1);
}

export function strongest(column: Float32Array): number {
  let most = 0;
  for (let row = 0; row < column.length; row++) if (column[row] > most) most = column[row];
  return most;
}

/** The stretch in which columns that cross a stroke most outnumber the rest. `solidity` is 1 if all do. */
function endsOf(
  band: LineBand,
  { centresU, widthPx }: Strips,
  spacingPx: number,
): { firstU: number; lastU: number; solidity: number } {
  const column = columnOf(0.3 * spacingPx);
  const stepPx = Math.round(widthPx / 12);
  let best = { score: 0, firstU: centresU[0], lastU: centresU[0] };
  let [score, firstU] = [0, 0];
  let [steps, unbroken] = [1, 0];
  for (
    let u = centresU[0] - widthPx / 2;
    u < centresU.at(-1)! + 1.5 * widthPx;
    u += steps * stepPx
  ) {
    const most = strongest(band.read(u, 0, column));
    const isStroke = most > 0.35 && most - Math.min(column[0], column[column.length - 1]) > 0.3;
    if (!isStroke && steps > 1) {
      [u, steps, unbroken] = [u - steps * stepPx, 1, 0];
      continue;
    }
    if (score <= 0) [score, firstU] = [0, u];
    score += isStroke ? steps : -0.7;
    if (score > best.score) best = { score, firstU, lastU: u };
    // Well within a line it strides, and steps back to look closely where the line breaks.
    unbroken = isStroke ? unbroken + 1 : 0;
    if (unbroken > 3 * STRIDE) steps = STRIDE;
  }
  const solidity = (best.score * stepPx) / (best.lastU - best.firstU + stepPx);
  return { firstU: best.firstU, lastU: best.lastU, solidity };
}

function widthAt(
  band: LineBand,
  u: number,
  { spacingPx, spreadPx }: Pick<FoundLines, 'spacingPx' | 'spreadPx'>,
): number[] {
  const column = band.read(u, 0, columnOf(0.4 * spacingPx));
  // Further out, a rule or the border of the picture may be stronger than the line.
  const first = Math.max(0, (column.length >> 1) - Math.ceil(1 + 2 * spreadPx));
  const most = strongest(column.subarray(first, column.length - first));
  const width = widthAtHalfHeight(column, Math.max(first, column.indexOf(most, first)));
  return width === null ? [] : [width];
}

/** Of the stroke at `peak`, by default the strongest; null if it is faint, or runs out of the column. */
export function widthAtHalfHeight(
  column: Float32Array,
  peak = column.indexOf(strongest(column)),
): number | null {
  const edges = column[peak] >= 0.4 ? edgesAtHalfHeight(column, peak) : null;
  return edges && edges[1] - edges[0];
}
