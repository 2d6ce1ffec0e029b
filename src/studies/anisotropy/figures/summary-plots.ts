import { groupBy } from '#core/lists';
import { clamp, extent, fitLine, mean, sampleDeviation, type LineFit } from '#core/statistics';
import { joinTexts, verbatim, type Text } from '#core/text';
import { toCalendar, US_PER_S } from '#core/time';
import { formatNumber } from '#figures/figures';
import { colours } from '#figures/look';
import type { Axis, PlotContent, Point, Series } from '#figures/plot-content';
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

const US_PER_YEAR = 365.25 * 86_400 * US_PER_S;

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

/** One quantity against another, with its least-squares line; against time, with yearly means too. */
export function regressionPlot(
  rows: readonly Measured[],
  { of: xOf, ...x }: Quantity,
  { of: yOf, ...y }: Quantity,
): PlotContent & { line: LineFit | null; trend: Text | null } {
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
  const trend = line && trendOf(line, x, y);
  const { series } = dotsPlot(x, y, words.records, points);
  return {
    x,
    y: { ...y, min: 0 },
    line,
    trend,
    notes: [`n = ${points.length}`, ...(trend ? [joinTexts([words.slope, trend], ' ')] : [])],
    series: [
      ...series,
      { label: words.fit, kind: 'line', colour: colours().accent, inLegend: false, points: ends },
      ...(x.scale === 'time' ? yearlyMeans(points) : []),
    ],
  };
}

/** The slope with its error, and the correlation. Against time it is for each year. */
function trendOf({ slope, slopeError, correlation }: LineFit, x: Axis, y: Axis): Text | null {
  if (slopeError === null) return null;
  const [scale, per] =
    x.scale === 'time' ? [US_PER_YEAR, words.perYear] : [1, x.unit && verbatim(x.unit)];
  const decimals = clamp(1 - Math.floor(Math.log10(slopeError * scale)), 0, 6);
  const size = `${formatNumber(slope * scale, decimals)} ± ${formatNumber(slopeError * scale, decimals)} ${y.unit}`;
  const rate = joinTexts([verbatim(size), ...(per ? [per] : [])], '/');
  return joinTexts([rate, verbatim(`r = ${formatNumber(correlation)}`)], ', ');
}

/** Each at the mean time of its records. One year alone has nothing to be compared with. */
function yearlyMeans(all: readonly Point[]): Series[] {
  const points = [...groupBy(all, ({ x }) => toCalendar(x).year)].map(([year, own]) => ({
    x: Math.round(mean(own.map(({ x }) => x))),
    y: mean(own.map(({ y }) => y)),
    yError: sampleDeviation(own.map(({ y }) => y)),
    label: `${year}, n = ${own.length}`,
  }));
  const look = { kind: 'scatter', shape: 'rect', size: 4.5, colour: colours().text } as const;
  return points.length > 1 ? [{ ...look, label: words.yearlyMeans, points }] : [];
}

export function dotsPlot(x: Axis, y: Axis, label: Text, points: readonly Point[]): PlotContent {
  return { x, y, series: [{ label, kind: 'scatter', colour: colours().p, points }] };
}
