import { colours } from '#figures/look';
import type { PlotContent, Series } from '#figures/plot-content';
import { meansOverStations, type CountedStation } from '../method/station-means';
import { Q_CASES, words } from './messages';

/** Each station's Qs against its Moho, hollow where it is left out, and a line at each mean. */
export function meansPlot(stations: readonly CountedStation[]): PlotContent {
  const means = meansOverStations(stations);
  const colourOf = (qpPerQs: number): string => colours().series[1 + qpPerQs];
  const series = Q_CASES.map(({ name, label, shape, qpPerQs }): Series => ({
    label: means[name] && means[name].count > 1 ? words.withMean(label, means[name].mean) : label,
    shape,
    kind: 'scatter',
    size: 4,
    colour: colourOf(qpPerQs),
    points: stations.flatMap(({ station, mohoKm: x, isLeftOut, [name]: y }) =>
      x === null || y === null ? [] : { x, y, hollow: isLeftOut, label: station, key: station },
    ),
  }));
  const leftOut = stations.flatMap(({ station, isLeftOut }) => (isLeftOut ? station : []));
  const count = means.qsEqual?.count ?? 0;
  return {
    notes: [
      ...(count > 1 ? [words.meansOf(count)] : []),
      ...(leftOut.length > 0 ? [words.leftOut(leftOut.join(', '))] : []),
    ],
    x: { label: words.mohoDepth, unit: 'km' },
    y: { label: words.qs, min: 0 },
    series: series.filter(({ points }) => points.length > 0),
    guides: Q_CASES.flatMap(({ name, qpPerQs }) => {
      const at = means[name]?.mean;
      return at ? { axis: 'y', at, colour: colourOf(qpPerQs) } : [];
    }),
  };
}
