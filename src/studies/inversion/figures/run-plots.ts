import type { Wave } from '#campaign/travel-time/method/medium';
import type { SolvedLayer } from '#core/solved-model';
import { extent } from '#core/statistics';
import { terms } from '#core/terms';
import { verbatim, type Text } from '#core/text';
import type { Speeds } from '#core/velocity-model';
import type { Note } from '#figures/artwork';
import { formatNumber } from '#figures/figures';
import { colours } from '#figures/look';
import type { Guide, PlotContent, Series } from '#figures/plot-content';
import { plotWords } from './messages';
import { bottomKm, knownStretches, SPEED_NAMES, speedKmS, velocityOf } from './profile';

type StartName = (speed: string) => Text;

export function runNotes(startName: string, eventCount: number, rmsS: number | null): Note[] {
  return [
    plotWords.method(eventCount),
    plotWords.from(startName),
    `RMS ${formatNumber(rmsS, 3)} s`,
  ];
}

export function misfitPlot(rmsSByIteration: readonly number[]): PlotContent {
  const points = rmsSByIteration.map((y, x) => ({ x, y }));
  const curve = { label: plotWords.weightedRms, points, colour: colours().accent, inLegend: false };
  return {
    x: { label: plotWords.iteration, integer: true, min: 0, max: Math.max(4, points.length) },
    y: { label: plotWords.weightedRms, unit: 's', min: 0 },
    series: [
      { ...curve, kind: 'line' },
      { ...curve, kind: 'scatter' },
    ],
  };
}

/** The velocities that rays constrain, within two posterior errors, and those of `start` dashed. */
export function profilePlot(
  layers: readonly SolvedLayer[],
  start: readonly Speeds[],
  startName: StartName = plotWords.atStart,
): PlotContent {
  const [slowestKmS, fastestKmS] = extent(
    [...start, ...layers].flatMap(({ vpKmS, vsKmS }) => [vpKmS, vsKmS]),
  );
  const [min, max] = [Math.floor(slowestKmS - 0.1), Math.ceil(fastestKmS + 0.1)];
  return {
    x: { label: terms.velocity, unit: 'km/s', min, max },
    y: {
      label: terms.depth,
      unit: 'km',
      reversed: true,
      min: layers[0].topKm,
      max: bottomKm(layers),
    },
    series: (['P', 'S'] as const).flatMap((wave) => seriesOf(wave, layers, start, startName)),
    guides: belowRays(layers),
  };
}

function seriesOf(
  wave: Wave,
  layers: readonly SolvedLayer[],
  start: readonly Speeds[],
  startName: StartName,
): Series[] {
  const colour = wave === 'P' ? colours().p : colours().s;
  const [name, deepestKm] = [SPEED_NAMES[wave], bottomKm(layers)];
  const edgesKm = (index: number): number[] =>
    [layers[index].topKm, layers[index + 1]?.topKm ?? deepestKm].map((km) =>
      Math.min(km, deepestKm),
    );
  const steps = (model: readonly Speeds[], indices: number[]): Series['points'] =>
    indices.flatMap((index) => edgesKm(index).map((y) => ({ x: speedKmS(model[index], wave), y })));
  const bands = layers.flatMap((layer, index): Series[] => {
    const { kmS, errorKmS } = velocityOf(layer, wave);
    if (errorKmS === null) return [];
    const [y, y2] = edgesKm(index);
    const points = [-2, 2].map((errors) => ({ x: kmS + errors * errorKmS, y, y2 }));
    return [{ label: plotWords.band, kind: 'band', points, colour, inLegend: false }];
  });
  const found = knownStretches(layers, wave).map((stretch, index): Series => ({
    label: verbatim(name),
    kind: 'line',
    points: steps(layers, stretch),
    colour,
    width: 2,
    inLegend: index === 0,
  }));
  const shown = [...start.keys()].filter((index) => layers[index].topKm < deepestKm);
  const points = steps(start, shown);
  return [
    ...bands,
    ...found,
    { label: startName(name), kind: 'line', points, colour, dashed: true, width: 1 },
  ];
}

function belowRays(layers: readonly SolvedLayer[]): Guide[] {
  const first = layers.find((_, index) =>
    layers.slice(index).every(({ pRays, sRays }) => pRays + sRays === 0),
  );
  const shade = { axis: 'y', label: plotWords.noRays, colour: colours().muted } as const;
  return first ? [{ ...shade, at: first.topKm, to: bottomKm(layers) }] : [];
}
