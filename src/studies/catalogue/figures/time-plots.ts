import type { CatalogueColumn } from '#core/catalogue-column';
import { groupBy } from '#core/lists';
import { extent } from '#core/statistics';
import { joinTexts, verbatim } from '#core/text';
import type { Axis, PlotContent, Point } from '#figures/plot-content';
import type { CatalogueEvent } from '../method/catalogue-event';
import { columnReader } from '../method/columns';
import { accumulate, countStepUs, HOUR_US, momentNm } from '../method/history';
import { countSeries } from './distributions';
import { nthColour, type Group } from './group';
import { words } from './messages';

const TIME: Axis = { label: words.time, unit: 'UTC', scale: 'time' };
/** Beyond this many points, those that would fall on one spot of the picture are drawn once. */
const MOST_POINTS = 3000;
const SPOTS = { x: 200, y: 50, curve: 1000 };

export function cumulativePlot(groups: readonly Group[], of: 'events' | 'moment'): PlotContent {
  const series = groups.map(({ label, colour, events }) => {
    const totals = accumulate(events, of === 'events' ? () => 1 : momentNm);
    const points = totals.map(({ timeUs, total }) => ({ x: timeUs, y: total }));
    const start = points.slice(0, 1).map(({ x }) => ({ x, y: 0 }));
    const kept = thinned([...start, ...points], SPOTS.curve, SPOTS.curve);
    return { label, colour, kind: 'step' as const, points: kept, inLegend: groups.length > 1 };
  });
  const y =
    of === 'events' ? { label: words.events, integer: true } : { label: words.moment, unit: 'N·m' };
  return { x: TIME, y: { ...y, min: 0 }, series };
}

export function columnHistoryPlot(
  groups: readonly Group[],
  column: CatalogueColumn,
  selectedId?: string | null,
): PlotContent {
  const { id, label, unit, isLog } = column;
  const read = columnReader(id);
  const series = groups.map((group) => {
    const points: Point[] = [];
    for (const event of group.events) {
      const y = read(event);
      if (y === null || (isLog && y <= 0)) continue;
      points.push({
        x: event.timeUs,
        y,
        key: event.id,
        label: event.id,
        selected: event.id === selectedId,
      });
    }
    const kept = thinned(points, SPOTS.x, SPOTS.y, isLog);
    const size = kept.length > 500 ? 1.5 : 2.5;
    return {
      label: group.label,
      colour: group.colour,
      kind: 'scatter' as const,
      points: kept,
      size,
      inLegend: groups.length > 1,
    };
  });
  return {
    x: TIME,
    y: { label, unit, scale: isLog ? 'log' : 'linear', reversed: id === 'depth_km' },
    series,
  };
}

export function typeHistoryPlot(groups: readonly Group[]): PlotContent {
  const timesOf = (events: readonly CatalogueEvent[]): number[] =>
    events.map(({ timeUs }) => timeUs);
  const sets = groups.flatMap((group) =>
    [...groupBy(group.events, ({ type }) => type)]
      .sort(([one], [other]) => String(one).localeCompare(String(other)))
      .map(([type, events]) => {
        const name = type === null ? words.noType : verbatim(type);
        return {
          label: groups.length > 1 ? joinTexts([group.label, name], ': ') : name,
          values: timesOf(events),
        };
      }),
  );
  const [firstUs, lastUs] = extent(sets.flatMap(({ values }) => extent(values)));
  const stepUs = countStepUs(Math.max(0, lastUs - firstUs));
  return {
    x: TIME,
    y: { label: words.eventsPer(stepUs / HOUR_US), min: 0, integer: true },
    series: countSeries(
      sets.map((set, index) => ({ ...set, colour: nthColour(index) })),
      stepUs,
    ),
  };
}

/** The last point in each spot, so that a running total keeps its true values. */
function thinned(
  points: readonly Point[],
  columns: number,
  rows: number,
  isLog = false,
): readonly Point[] {
  if (points.length <= MOST_POINTS) return points;
  const spotsOf = (values: number[], count: number): number[] => {
    const [least, greatest] = extent(values);
    return values.map((value) => Math.round((count * (value - least)) / (greatest - least || 1)));
  };
  const xs = spotsOf(
    points.map(({ x }) => x),
    columns,
  );
  const ys = spotsOf(
    points.map(({ y }) => (isLog ? Math.log(y) : y)),
    rows,
  );
  const bySpot = new Map<number, Point>();
  points.forEach((point, index) =>
    bySpot.set(point.selected ? -1 : xs[index] * (rows + 1) + ys[index], point),
  );
  return [...bySpot.values()];
}
