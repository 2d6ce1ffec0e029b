import { mean, quantile, sum } from '#core/statistics';
import { bestOf, boxMean, wholeNumbers } from '../geometry/series';
import type { InkField } from '../lines/ink';
import { columnOf, LineBand, type FoundLines } from '../lines/lines';
import type { Pulse } from './mark-pulses';
import { quietReachPx, type MarkShape } from './mark-signals';

/** The most marks, and the most minutes, whose ink is averaged. */
const [MOST_MARKS, MOST_MINUTES] = [200, 20];
/** Where a mark is looked at, and its line beside it: in lengths from its first edge. */
const [DURING, OUTSIDE] = [
  [0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8],
  [-3.1, -2.7, -2.3, 3.4, 3.8, 4.2],
];
const PHASES = 20;
/** Of the ink on the baseline: less than this beside it is no part of a mark. */
const LEAST_INK = 0.15;

/** How the time marks are drawn. Offsets are towards greater `v`. */
export type MarkLook = MarkShape &
  Readonly<{ ticks?: Readonly<{ offsetPx: number; lengthS: number }> }>;
type Marks = Readonly<{ minutePx: number; lengthPx: number; byLine: Pulse[][] }>;
type Spot = Readonly<{ band: LineBand; u: number }>;

/** What the marks show on average, whichever shape has found them. */
export function lookOfMarks(
  ink: InkField,
  found: FoundLines,
  marks: Marks,
  foundBy: MarkShape,
): MarkLook {
  const placed = marks.byLine.flatMap((line, at) => {
    const band = new LineBand(ink, found, found.lines[at].restV);
    return line.map((mark, index) => ({ ...mark, band, nextU: line[index + 1]?.firstU }));
  });
  const spotsAt = (parts: number[]): Spot[] =>
    spreadOver(placed, MOST_MARKS).flatMap(({ band, firstU }) =>
      parts.map((part) => ({ band, u: firstU + part * marks.lengthPx })),
    );
  const [during, outside] = [DURING, OUTSIDE].map((parts) => meanColumn(spotsAt(parts), found));
  const shape = shapeOf(during, outside, found, foundBy);
  if (shape.kind === 'gap' || shape.kind === 'burst') return shape;

  const minutes = placed.filter(({ firstU, nextU }) => nextU - firstU < 1.5 * marks.minutePx);
  const phases = wholeNumbers(0, PHASES - 1).map((phase) => {
    const spots = spreadOver(minutes, MOST_MINUTES).flatMap(({ band, firstU, nextU }) =>
      // The drum's wander blurs the seconds that are far from a mark.
      [5, 6, 7, 8, 9, 10, 54, 55, 56, 57, 58, 59].map((second) => ({
        band,
        u: firstU + ((nextU - firstU) * (second + (phase + 0.5) / PHASES)) / 60,
      })),
    );
    return meanColumn(spots, found);
  });
  return { ...shape, ticks: ticksOf(phases, shape) };
}

function spreadOver<Item>(items: readonly Item[], most: number): Item[] {
  const every = Math.ceil(items.length / most);
  return items.filter((_, at) => at % every === 0);
}

function meanColumn(spots: readonly Spot[], { spacingPx }: FoundLines): Float32Array {
  const [total, column] = [columnOf(0.6 * spacingPx), columnOf(0.6 * spacingPx)];
  for (const { band, u } of spots) {
    band.read(u, 0, column).forEach((ink, row) => (total[row] += ink / spots.length));
  }
  return total;
}

/** Where the ink that a mark takes from its line has gone: nowhere, to both sides, or to one. */
function shapeOf(
  during: Float32Array,
  outside: Float32Array,
  found: FoundLines,
  foundBy: MarkShape,
): MarkShape {
  const middle = during.length >> 1;
  const gains = boxMean(
    during.map((ink, row) => ink - outside[row]),
    Math.round(found.spreadPx / 2),
  );
  const gainAt = (offsetPx: number): number => gains[middle + Math.round(offsetPx)];
  // In a column of marks, the further piece is the next line's.
  const nearest = bestOf(
    wholeNumbers(-middle, middle),
    (offset) => gainAt(offset) * (1 - Math.abs(offset) / found.spacingPx),
  );
  const isAside = foundBy.kind === 'step' || foundBy.kind === 'speck';
  const shape: MarkShape = isAside ? foundBy : { kind: 'step', offsetPx: nearest };
  const gain = gainAt(shape.offsetPx);
  if (!isAside && gain < 0.5 * LEAST_INK * outside[middle]) return { kind: 'gap', offsetPx: 0 };
  const isOwn = Math.abs(shape.offsetPx) < (found.spacingPx - quietReachPx(found)) / 2;
  return isOwn && gainAt(-shape.offsetPx) > 0.4 * gain ? { kind: 'burst', offsetPx: 0 } : shape;
}

/** From the mean ink at each phase of a second. Which end of the second they follow is not yet known. */
function ticksOf(
  phases: readonly Float32Array[],
  { offsetPx: markPx }: MarkShape,
): MarkLook['ticks'] {
  const middle = phases[0].length >> 1;
  // Not the least, or the line itself would count as a gain over the break under a tick.
  const rest = phases[0].map((_, row) =>
    quantile(
      phases.map((column) => column[row]),
      0.4,
    ),
  );
  const offsets = wholeNumbers(1, Math.min(middle, 1.3 * Math.abs(markPx))).map(
    (rows) => Math.sign(markPx) * rows,
  );
  const gainsAt = (offset: number): number[] =>
    phases.map((column) => Math.max(0, column[middle + offset] - rest[middle + offset]));
  if (offsets.length === 0) return undefined;
  const offsetPx = bestOf(offsets, (offset) => sum(gainsAt(offset).map((gain) => gain ** 2)));
  const most = Math.max(...gainsAt(offsetPx));
  const onLine = phases.map((column) => column[middle]);
  if (most < 2 * LEAST_INK * Math.max(...onLine)) return undefined;
  // A tick's ink is longer than the tick by as much as the break under it is shorter.
  const aside = phases.map((column, phase) => Number(column[middle + offsetPx] > onLine[phase]));
  return { offsetPx, lengthS: Math.max(1 / PHASES, mean(aside)) };
}
