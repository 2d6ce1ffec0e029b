import { formatIso } from '#core/time';
import type { Axis, PlotContent, Point } from '#figures/plot-content';
import { common } from '../messages/common';
import { saved as headings } from '../messages/saved';
import { t, withUnit } from '../state/index';
import type { Table } from '../ui/save';

/** One row a point, with only the columns that some point fills. */
export function tableOf({ x, y, series }: PlotContent): Table {
  const [xName, yName] = [x, y].map(({ label, unit }) => withUnit(label, unit));
  const saved = ({ scale }: Axis, value: number): string | number =>
    scale === 'time' ? formatIso(Math.round(value)) : value;
  const fields: [string, (point: Point) => string | number | null | undefined][] = [
    [t(common.point), (point) => point.label],
    [xName, (point) => saved(x, point.x)],
    [`${xName} ±`, (point) => point.xError],
    [yName, (point) => saved(y, point.y)],
    [`${yName} ±`, (point) => point.yError],
    [`${yName} 2`, (point) => point.y2],
    [t(headings.hollow), ({ hollow }) => (hollow ? 1 : undefined)],
  ];
  const filled = fields.filter(([, read]) =>
    series.some(({ points }) => points.some((point) => read(point) !== undefined)),
  );
  return {
    columns: [t(common.series), ...filled.map(([name]) => name)],
    rows: series.flatMap(({ label, points }) =>
      points.map((point) => [t(label), ...filled.map(([, read]) => read(point) ?? null)]),
    ),
  };
}
