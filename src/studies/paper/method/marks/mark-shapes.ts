import { quantile } from '#core/statistics';
import { boxMean, wholeNumbers } from '../geometry/series';
import type { InkField } from '../lines/ink';
import { columnOf, LineBand, strongest, type FoundLines } from '../lines/lines';
import { wanderOf, type MarkShape } from './mark-signals';

/** Where marks stand in columns, the next line's mark is as likely as this one's. */
const TRIALS_A_KIND = 2;
const SPECK_REACH_PX = 4000;

/** The shapes that the sheet's time marks may have. Only their recurrence can tell which is right. */
export function likelyMarkShapes(ink: InkField, found: FoundLines): MarkShape[] {
  const { lines, spacingPx, strokeWidthPx, spreadPx } = found;
  const column = columnOf(0.9 * spacingPx);
  const near = columnOf(Math.min(spreadPx, 0.1 * spacingPx));
  const stepPx = Math.ceil(spacingPx / 40);
  const [whenMissing, whenRising] = [0, 1].map(() => new Float32Array(column.length));
  for (const line of lines) {
    const band = new LineBand(ink, found, line.restV);
    const places = wholeNumbers(0, Math.floor((line.lastU - line.firstU) / stepPx)).map(
      (at) => at * stepPx,
    );
    const onLine = places.map((at) => strongest(band.read(line.firstU + at, 0, near)));
    const usual = quantile(onLine, 0.7);
    places.forEach((at, place) => {
      const missing = 0.7 * usual - onLine[place];
      if (missing <= 0) return;
      band.read(line.firstU + at, 0, column);
      for (let row = 0; row < column.length; row++) whenMissing[row] += missing * column[row];
    });
    addSpecks(
      whenRising,
      band,
      line.firstU,
      wanderOf(band, { ...line, lastU: Math.min(line.lastU, line.firstU + SPECK_REACH_PX) }, found),
      strokeWidthPx,
    );
  }
  const leastPx = Math.max(0.9 * strokeWidthPx, 2 * spreadPx);
  const offsetsOf = (profile: Float32Array): number[] =>
    oneSidedPeaks(boxMean(profile, Math.floor(strokeWidthPx / 3)), leastPx);
  return [
    ...offsetsOf(whenMissing).map((offsetPx) => ({ kind: 'step' as const, offsetPx })),
    ...offsetsOf(whenRising).map((offsetPx) => ({ kind: 'speck' as const, offsetPx })),
    { kind: 'gap', offsetPx: 0 },
    { kind: 'burst', offsetPx: 0 },
  ];
}

/** Adds up, at each height above the line, the ink that has none a stroke's width before or after it. */
function addSpecks(
  profile: Float32Array,
  band: LineBand,
  firstU: number,
  wanderPx: Float32Array,
  strokeWidthPx: number,
): void {
  const stepPx = Math.ceil(strokeWidthPx / 3);
  const columns = wholeNumbers(0, Math.floor((wanderPx.length - 1) / stepPx)).map((at) =>
    band.read(firstU + at * stepPx, wanderPx[at * stepPx], new Float32Array(profile.length)),
  );
  for (let at = 3; at < columns.length - 3; at++) {
    const [before, here, after] = [columns[at - 3], columns[at], columns[at + 3]];
    for (let row = 0; row < profile.length; row++) {
      profile[row] += Math.max(0, here[row] - Math.max(before[row], after[row]) - 0.2);
    }
  }
}

/** Ground motion puts ink on both sides of a line alike, and only the marks put it on one. */
function oneSidedPeaks(profile: Float32Array, leastPx: number): number[] {
  const middle = profile.length >> 1;
  const excess = (offset: number): number => profile[middle + offset] - profile[middle - offset];
  const peaks = wholeNumbers(1 - middle, middle - 1)
    .filter((offset) => Math.abs(offset) > leastPx && excess(offset) > 0)
    .filter((offset) => excess(offset) > excess(offset - 1) && excess(offset) >= excess(offset + 1))
    .sort((one, other) => excess(other) - excess(one));
  return peaks
    .filter((offset, rank) =>
      peaks.slice(0, rank).every((other) => Math.abs(other - offset) > leastPx),
    )
    .slice(0, TRIALS_A_KIND)
    .map((offset) => {
      const [before, peak, after] = [-1, 0, 1].map((step) => excess(offset + step));
      return offset + (after - before) / (2 * (2 * peak - before - after));
    });
}
