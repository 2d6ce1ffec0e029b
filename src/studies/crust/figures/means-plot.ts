import { colours } from '#figures/look';
import type { PlotContent, Series } from '#figures/plot-content';
import { meansOverStations, type CountedStation } from '../method/station-means';
import { Q_CASES, words } from './messages';

/** Each station's Qs against its Moho, hollow where it is left out, and a line at each mean. */
export function meansPlot(stations: readonly CountedStation[]): PlotContent {
  const means = meansOverStations(stations);
  const colourOf = (qpPerQs: number): string => colours().series[1 + qpPerQs];
  const series = Q_CASES.map(({ name, label, shape, qpPerQs }): Series => ({
    label,
    shape,
    kind: 'scatter',
    size: 4,
    colour: colourOf(qpPerQs),
    points: stations.flatMap(({ station, mohoKm: x, mohoErrorKm, isLeftOut, [name]: y }) =>
      x === null || y === null
        ? []
        : { x, y, xError: mohoErrorKm, hollow: isLeftOut, label: station, key: station },
    ),
  }));
  return {
    x: { label: words.mohoDepth, unit: 'km' },
    y: { label: words.qs, min: 0 },
    series: series.filter(({ points }) => points.length > 0),
    guides: Q_CASES.flatMap(({ name, qpPerQs }) => {
      const at = means[name]?.mean;
      return at ? { axis: 'y', at, label: words.meanOf(at), colour: colourOf(qpPerQs) } : [];
    }),
  };
}
