import { median, quantile } from '#core/statistics';
import type { Axes } from './axes';
import type { Ink } from './ink';
import { findLineRows, type LineRows } from './line-rows';
import { interpolate, smoothRobustly, wholeNumbers } from './series';
import { cutStrips, findLineAxes, type Strips } from './strips';

/** Places on each line where its width is measured. */
const PROBES = 60;

/** What one strip holds within half a spacing of a line. */
type Crossing = Readonly<{ mass: number; peak: number; offsetPx: number; spreadPx: number }>;

export type FoundLine = Readonly<{
  /** Its baseline at the centre of each strip. */
  restV: number[];
  firstU: number;
  lastU: number;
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
export function findLines(ink: Ink, mayStand = true): FoundLines | null {
  if (!ink.isLineDrawing) return null;
  const strips = cutStrips(ink, findLineAxes(ink, mayStand));
  const found = findLineRows(strips);
  if (!found) return null;
  const { rows, bend, spacingPx } = found;
  const crossings = rows.map((row) =>
    strips.profiles.map((profile, strip) => crossingAt(profile, row + bend[strip], spacingPx)),
  );
  const mass = quantile(
    crossings.flat().map((one) => one.mass),
    0.6,
  );
  const inked = crossings.flat().filter((one) => one.mass > 0.3 * mass);
  if (inked.length === 0) return null;
  const spreadPx = median(inked.map((one) => one.spreadPx));

  const peak = median(inked.map((one) => one.peak));

  const frame = { axes: strips.axes, centresU: strips.centresU, spacingPx, spreadPx };
  const lines = crossings.map((line, index) => {
    const unrest = line.map((one) =>
      one.mass > 0.3 * mass ? (one.spreadPx + 1) / (spreadPx + 1) : 0,
    );
    const restV = baselineOf(line, unrest, strips, found).map((v) => v + rows[index]);
    const isIntact = line.map((one) => one.peak > 0.7 * peak && one.mass < 2.5 * mass);
    return {
      restV,
      unrest,
      isIntact,
      ...endsOf(new LineBand(ink, frame, restV), strips, spacingPx),
    };
  });
  const bands = lines.map((line) => ({ ...line, band: new LineBand(ink, frame, line.restV) }));
  const widths = bands.flatMap(({ band, firstU, lastU }) =>
    wholeNumbers(1, PROBES).flatMap((at) =>
      widthAt(band, firstU + ((lastU - firstU) * at) / (PROBES + 1), spacingPx),
    ),
  );
  if (widths.length < 0.3 * PROBES * lines.length) return null;
  // The tips of one swinging line, or rows of dust, also repeat across an image. They are short.
  const lengthPx = median(lines.map(({ firstU, lastU }) => lastU - firstU));
  if (lengthPx < 0.3 * strips.widthPx * strips.centresU.length) return null;
  return { ...frame, lines, strokeWidthPx: quantile(widths, 0.35) };
}

/** Reads the ink about one baseline. */
export class LineBand {
  constructor(
    private readonly ink: Ink,
    private readonly frame: Pick<FoundLines, 'axes' | 'centresU'>,
    private readonly restV: readonly number[],
  ) {}

  restAt(u: number): number {
    return interpolate(this.frame.centresU, this.restV, u);
  }

  /** Fills `column` with the ink at each pixel across, centred `offsetPx` from the baseline. */
  read(u: number, offsetPx: number, column: Float32Array): Float32Array {
    const { along, across } = this.frame.axes;
    const firstV = this.restAt(u) + offsetPx - (column.length - 1) / 2;
    for (let row = 0; row < column.length; row++) {
      const v = firstV + row;
      column[row] = this.ink.at(u * along.x + v * across.x, u * along.y + v * across.y);
    }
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

function crossingAt(profile: Float32Array, centre: number, spacingPx: number): Crossing {
  let [mass, peak, first, second] = [0, 0, 0, 0];
  const last = Math.min(profile.length - 1, centre + 0.45 * spacingPx);
  for (let row = Math.max(0, Math.ceil(centre - 0.45 * spacingPx)); row <= last; row++) {
    mass += profile[row];
    peak = Math.max(peak, profile[row]);
    first += profile[row] * (row - centre);
    second += profile[row] * (row - centre) ** 2;
  }
  const offsetPx = mass > 0 ? first / mass : 0;
  return {
    mass,
    peak,
    offsetPx,
    spreadPx: Math.sqrt(Math.max(0, second / (mass || 1) - offsetPx ** 2)),
  };
}

/** Through the quiet strips, and carried under the rest with the bend that all lines share. */
function baselineOf(
  crossings: readonly Crossing[],
  unrest: readonly number[],
  { firstV }: Strips,
  { bend }: LineRows,
): number[] {
  const quiet = wholeNumbers(0, unrest.length - 1).filter(
    (at) => unrest[at] > 0 && unrest[at] < 1.5,
  );
  if (quiet.length === 0) return bend.map((shift) => firstV + shift);
  const offsets = smoothRobustly(
    quiet.map((strip) => crossings[strip].offsetPx),
    5,
  );
  return bend.map((shift, strip) => firstV + shift + interpolate(quiet, offsets, strip));
}

/** The stretch in which columns that cross a stroke most outnumber those that do not. */
function endsOf(
  band: LineBand,
  { centresU, widthPx }: Strips,
  spacingPx: number,
): { firstU: number; lastU: number } {
  const column = columnOf(0.3 * spacingPx);
  const stepPx = Math.round(widthPx / 12);
  let best = { score: 0, firstU: centresU[0], lastU: centresU[0] };
  let [score, firstU] = [0, 0];
  for (let u = centresU[0] - widthPx / 2; u < centresU.at(-1)! + 1.5 * widthPx; u += stepPx) {
    const most = strongest(band.read(u, 0, column));
    const isStroke = most > 0.35 && most - Math.min(column[0], column[column.length - 1]) > 0.3;
    if (score <= 0) [score, firstU] = [0, u];
    score += isStroke ? 1 : -0.7;
    if (score > best.score) best = { score, firstU, lastU: u };
  }
  return { firstU: best.firstU, lastU: best.lastU };
}

function widthAt(band: LineBand, u: number, spacingPx: number): number[] {
  const width = widthAtHalfHeight(band.read(u, 0, columnOf(0.4 * spacingPx)));
  return width === null ? [] : [width];
}

/** Of the strongest stroke in a column; null if there is none, or it runs out of the column. */
export function widthAtHalfHeight(column: Float32Array): number | null {
  const most = strongest(column);
  if (most < 0.4) return null;
  const [upper, lower] = [-1, 1].map((step) => {
    let row = column.indexOf(most);
    while (column[row + step] > most / 2) row += step;
    return row + (step * (column[row] - most / 2)) / (column[row] - column[row + step]);
  });
  return Number.isNaN(lower - upper) ? null : lower - upper;
}
