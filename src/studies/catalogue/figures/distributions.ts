import type { CatalogueColumn } from '#core/catalogue-column';
import { extent, quantile } from '#core/statistics';
import { joinTexts, verbatim } from '#core/text';
import { formatNumber, formatSignificant } from '#figures/figures';
import { roundStep } from '#figures/map/layer';
import {
  histogram,
  type Axis,
  type PlotContent,
  type Point,
  type Series,
} from '#figures/plot-content';
import { columnValues } from '../method/columns';
import { cumulativeCounts, magnitudeOfBin } from '../method/magnitude-bins';
import type { Summary } from '../method/summary';
import type { Group } from './group';
import { words } from './messages';

const MOST_BINS = 400;

/** A column's values, as they are averaged and binned. A logarithm takes only positive ones. */
export function scaledValues(
  { events }: Pick<Group, 'events'>,
  { id, isLog }: CatalogueColumn,
): number[] {
  const values = columnValues(events, id);
  return isLog ? values.filter((value) => value > 0).map(Math.log10) : values;
}

export function scaledAxis({ label, unit, isLog }: CatalogueColumn): Axis {
  return { label: isLog ? joinTexts([verbatim('log₁₀'), label]) : label, unit };
}

/** Freedman and Diaconis's width, rounded, with room for the whole range. */
export function usualBinWidth(values: readonly number[]): number {
  if (values.length === 0) return 1;
  const [least, greatest] = extent(values);
  const width = (2 * (quantile(values, 0.75) - quantile(values, 0.25))) / Math.cbrt(values.length);
  const rounded = roundStep(Math.max(width, (greatest - least) / 40) || 1);
  // Values in tenths would leave every other narrower bin empty.
  const isInTenths = values.every((value) => Math.abs(10 * value - Math.round(10 * value)) < 1e-6);
  return isInTenths ? Math.max(rounded, 0.1) : rounded;
}

/** Bars for one set of counts. Several are drawn as outlines, so that none hides another. */
export function countSeries(
  sets: readonly (Pick<Group, 'label' | 'colour'> & { values: readonly number[] })[],
  binWidth: number,
): Series[] {
  return sets.map(({ label, colour, values }): Series => {
    const bars = histogram(values, binWidth);
    if (sets.length === 1) return { label, colour, kind: 'bars', points: bars, inLegend: false };
    return { label, colour, kind: 'line', points: outlineOf(bars, binWidth) };
  });
}

function outlineOf(bars: readonly Point[], binWidth: number): Point[] {
  const isAlone = (bar: Point, other?: Point): boolean =>
    !other || Math.abs(other.x - bar.x) > 1.5 * binWidth;
  return bars.flatMap((bar, index) => {
    const [left, right] = [bar.x - binWidth / 2, bar.x + binWidth / 2];
    return [
      ...(isAlone(bar, bars[index - 1]) ? [{ x: left, y: 0 }] : []),
      { x: left, y: bar.y },
      { x: right, y: bar.y },
      ...(isAlone(bar, bars[index + 1]) ? [{ x: right, y: 0 }] : []),
    ];
  });
}

export function histogramPlot(
  groups: readonly Group[],
  column: CatalogueColumn,
  givenWidth?: number | null,
): PlotContent {
  const sets = groups.map((group) => ({ ...group, values: scaledValues(group, column) }));
  const all = sets.flatMap(({ values }) => values);
  const [least, greatest] = extent(all);
  const binWidth = Math.max(givenWidth ?? usualBinWidth(all), (greatest - least) / MOST_BINS);
  return {
    x: scaledAxis(column),
    y: { label: words.events, min: 0, integer: true },
    series: countSeries(sets, binWidth),
    notes: [
      words.binsOf(`${formatSignificant(binWidth)} ${column.isLog ? '' : (column.unit ?? '')}`),
    ],
  };
}

/** Counts against magnitude, with the line of each b-value from its Mc up. */
export function frequencyMagnitudePlot(
  sets: readonly (Pick<Group, 'label' | 'colour'> & Summary)[],
): PlotContent {
  const isAlone = sets.length === 1;
  const series = sets.flatMap(({ label, colour, bins, bValue: { value: fit } }): Series[] => {
    const pointsOf = (counts: readonly number[]): Point[] =>
      counts.flatMap((y, bin) => (bins.counts[bin] > 0 ? { x: magnitudeOfBin(bins, bin), y } : []));
    const totals = pointsOf(cumulativeCounts(bins.counts));
    const marks: Series[] = [
      { label: isAlone ? words.atOrAbove : label, colour, kind: 'scatter', points: totals },
    ];
    if (isAlone) {
      const points = pointsOf(bins.counts).map((point) => ({ ...point, hollow: true }));
      marks.push({ label: words.inBin, colour, kind: 'scatter', shape: 'triangle', points });
    }
    if (!fit) return marks;
    const ends = [fit.completeness, Math.min(totals[totals.length - 1].x, (fit.a + 0.3) / fit.b)];
    const points = ends.map((x) => ({ x, y: 10 ** (fit.a - fit.b * x) }));
    const value = verbatim(`b = ${formatNumber(fit.b)} ± ${formatNumber(fit.bError)}`);
    return [...marks, { label: value, colour, kind: 'line', points }];
  });
  const ranges = sets.flatMap(({ label, bValue: { value } }) => {
    if (!value) return [];
    const range = words.aboveCompleteness(value.count, formatNumber(value.completeness, 1));
    return isAlone ? range : joinTexts([label, range], ': ');
  });
  return {
    notes: ranges.length > 0 ? [words.bMethod, ...ranges] : [],
    x: { label: words.magnitude },
    y: { label: words.eventsFrom, scale: 'log' },
    series,
    guides: sets.flatMap(({ colour, bValue: { value } }) =>
      value
        ? { axis: 'x', at: value.completeness, colour, label: isAlone ? verbatim('Mc') : undefined }
        : [],
    ),
  };
}
