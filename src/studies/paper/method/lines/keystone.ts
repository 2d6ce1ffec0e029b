import { mean, median } from '#core/statistics';
import { pixelOn, type Axes, type Place } from '../geometry/axes';
import { fitRobustly } from '../geometry/robust-line';
import { wholeNumbers } from '../geometry/series';
import type { FoundMarks } from '../marks/find-marks';
import type { Keystone } from '../sheet/flattening';
import { usualEnds, type FoundLines } from './lines';

const LEAST_LINES = 6;
/** From one side of the sheet to the other. Flatbeds and films stay below it. */
const LEAST_GROWTH = 0.002;
/** In standard errors. */
const SIGNIFICANT = 6;

/** For each pixel along the lines, and across them. */
export type Growth = Readonly<{ centre: Place; along: number; across: number }>;

export function keystoneOf(axes: Axes, { centre, along, across }: Growth): Keystone | undefined {
  if (along === 0 && across === 0) return undefined;
  return { centre: pixelOn(axes, centre.u, centre.v), growth: pixelOn(axes, along, across) };
}

/**
 * The lines of a drum are parallel and equally long. In a photograph they fan out and lengthen
 * towards the camera.
 */
export function findGrowth(found: FoundLines): Growth {
  const { centresU } = found;
  const lines = found.lines.slice(1, -1);
  const { firstU, lastU } = usualEnds(found);
  const strips = wholeNumbers(0, centresU.length - 1).filter(
    (strip) => centresU[strip] > firstU && centresU[strip] < lastU,
  );
  if (lines.length < LEAST_LINES || strips.length < 4)
    return { centre: { u: 0, v: 0 }, along: 0, across: 0 };
  const centreU = (firstU + lastU) / 2;
  const fits = lines.map(({ restV }) =>
    fitRobustly(
      strips.map((strip) => centresU[strip] - centreU),
      strips.map((strip) => restV[strip]),
    ),
  );
  const rows = fits.map(({ intercept }) => intercept);
  const growthOf = (values: number[], spanPx: number): number => {
    const { slope, slopeError } = fitRobustly(rows, values);
    return Math.abs(slope) > Math.max(SIGNIFICANT * slopeError, LEAST_GROWTH / spanPx) ? slope : 0;
  };
  const lengths = lines.map((line) => line.lastU - line.firstU);
  const lengthPx = median(lengths);
  const slopes = fits.map(({ slope }) => slope);
  const sizes = lengths.map((length) => length / lengthPx);
  return {
    centre: { u: centreU, v: mean(rows) },
    along: growthOf(slopes, lengthPx),
    across: growthOf(sizes, rows.at(-1)! - rows[0]),
  };
}

/**
 * Lines may also seem to lengthen where the paper was cut askew, or shows through its overlap.
 * Then flattening the sheet by that growth has made its minutes uneven.
 */
export function isBelied(
  { across }: Growth,
  { lines }: FoundLines,
  { byLine, minutePx }: FoundMarks,
): boolean {
  const timed = byLine.flatMap((marks, line) => {
    const sizes = marks
      .slice(1)
      .map((mark, at) => (mark.firstU - marks[at].firstU) / minutePx)
      .filter((size) => size < 1.5);
    return sizes.length > 0 ? { v: median(lines[line].restV), size: mean(sizes) } : [];
  });
  const { slope, slopeError } = fitRobustly(
    timed.map(({ v }) => v),
    timed.map(({ size }) => size),
  );
  return -slope * Math.sign(across) > Math.max(Math.abs(across) / 2, 4 * slopeError);
}
