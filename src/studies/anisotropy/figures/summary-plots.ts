import { extent, fitLine, type LineFit } from '#core/statistics';
import type { Text } from '#core/text';
import { colours } from '#figures/look';
import type { Axis, PlotContent, Point } from '#figures/plot-content';
import type { Split } from '../method/correction';
import { splitWords as words } from './words';

/** A splitting measurement, with what its delay may depend on. */
export type Measured = Readonly<{
  eventId: string;
  station: string;
  answer: Split;
  lengthKm: number | null;
  sTravelS: number;
  depthKm: number;
  magnitude: number | null;
  timeUs: number;
}>;

type Quantity = Axis & Readonly<{ of(row: Measured): number | null }>;

export const DELAYS = {
  delay: { label: words.delay, unit: 'ms', of: ({ answer }) => 1000 * answer.delayS },
  perKm: {
    label: words.delayPerKm,
    unit: 'ms/km',
    of: ({ answer, lengthKm }) => (lengthKm ? (1000 * answer.delayS) / lengthKm : null),
  },
  share: {
    label: words.delayShare,
    unit: '%',
    of: ({ answer, sTravelS }) => (100 * answer.delayS) / sTravelS,
  },
} satisfies Record<string, Quantity>;

export const CAUSES = {
  depth: { label: words.depth, unit: 'km', of: ({ depthKm }) => depthKm },
  magnitude: { label: words.magnitude, of: ({ magnitude }) => magnitude },
  time: { label: words.date, scale: 'time', of: ({ timeUs }) => timeUs },
} satisfies Record<string, Quantity>;

/** One quantity against another, with its least-squares line. */
export function regressionPlot(
  rows: readonly Measured[],
  { of: xOf, ...x }: Quantity,
  { of: yOf, ...y }: Quantity,
): PlotContent & { line: LineFit | null } {
  const points = rows.flatMap((row) => {
    const [across, up] = [xOf(row), yOf(row)];
    return across === null || up === null
      ? []
      : [{ x: across, y: up, label: `${row.eventId} ${row.station}` }];
  });
  const line = fitLine(
    points.map((point) => point.x),
    points.map((point) => point.y),
  );
  const ends = line
    ? extent(points.map((point) => point.x)).map((at) => ({
        x: at,
        y: line.intercept + line.slope * at,
      }))
    : [];
  const { series } = dotsPlot(x, y, words.records, points);
  return {
    x,
    y: { ...y, min: 0 },
    line,
    series: [
      ...series,
      { label: words.fit, kind: 'line', colour: colours().accent, inLegend: false, points: ends },
    ],
  };
}

export function dotsPlot(x: Axis, y: Axis, label: Text, points: readonly Point[]): PlotContent {
  return { x, y, series: [{ label, kind: 'scatter', colour: colours().p, points }] };
}
