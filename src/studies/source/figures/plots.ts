import { groupBy } from '#core/lists';
import { extent } from '#core/statistics';
import { joinTexts, verbatim } from '#core/text';
import { formatSignificant } from '#figures/figures';
import { colours } from '#figures/look';
import { histogram, type Axis, type PlotContent, type Series } from '#figures/plot-content';
import { bruneAmplitudeMS, usedBandHz, type BruneModel } from '../method/brune-fit';
import { correctedSpectrum, type SourceFit } from '../method/measure';
import {
  BARS_PER_MPA,
  DYNE_CM_PER_NM,
  momentAtStressDropNm,
  pathFactor,
  seismicMomentNm,
  type SourceSize,
} from '../method/parameters';
import type { SourceSettings } from '../method/settings';
import { sourceWords as words } from './words';

export type Units = Readonly<{ moment: string; perNm: number; stress: string; perMpa: number }>;
export const UNITS = {
  si: { moment: 'N·m', perNm: 1, stress: 'MPa', perMpa: 1 },
  cgs: { moment: 'dyne·cm', perNm: DYNE_CM_PER_NM, stress: 'bar', perMpa: BARS_PER_MPA },
} satisfies Record<string, Units>;

type Fit = Pick<SourceFit, 'spectrum' | 'correction'>;

const FREQUENCY: Axis = { label: words.frequency, unit: 'Hz', scale: 'log' };
const DISPLACEMENT: Axis = { label: words.displacement, unit: 'm·s', scale: 'log' };
/** Noise further than this factor under the signal runs off the plot, and leaves it the room. */
const NOISE_ROOM = 30;

const along = (xs: readonly number[], ys: readonly number[]): Series['points'] =>
  xs.map((x, index) => ({ x, y: ys[index] }));

/** One spectrum with its noise and its model. The axes do not depend on the model. */
export function spectrumPlot(
  { spectrum, correction }: Fit,
  model: BruneModel,
  settings: SourceSettings,
): PlotContent {
  const { frequenciesHz, signalMS, noiseMS } = spectrum;
  const observed = correctedSpectrum(spectrum, correction, settings);
  const travelS = correction.distanceKm / settings.vsKmS;
  const noise = noiseMS?.map(
    (value, index) => value / pathFactor(frequenciesHz[index], travelS, correction.attenuation),
  );
  const { text, muted, accent, p } = colours();
  const [least, greatest] = extent([...signalMS, ...observed.amplitudesMS]);
  const [lowHz, highHz] = usedBandHz(observed);
  const series: Series[] = [
    {
      label: words.noise,
      kind: 'line',
      colour: muted,
      dashed: true,
      width: 1.2,
      points: noise ? along(frequenciesHz, noise) : [],
    },
    {
      label: words.recorded,
      kind: 'line',
      colour: p,
      width: 1.2,
      points: correction.attenuation ? along(frequenciesHz, signalMS) : [],
    },
    {
      label: correction.attenuation ? words.corrected : words.signal,
      kind: 'line',
      colour: text,
      points: along(frequenciesHz, observed.amplitudesMS),
    },
    {
      label: words.model,
      kind: 'line',
      colour: accent,
      width: 2.2,
      points: frequenciesHz.map((x) => ({ x, y: bruneAmplitudeMS(model, x) })),
    },
  ];
  const [firstHz, lastHz] = extent(frequenciesHz);
  return {
    x: { ...FREQUENCY, min: firstHz / 1.6, max: lastHz * 1.6 },
    y: {
      ...DISPLACEMENT,
      min: Math.max(least / NOISE_ROOM, Math.min(least, ...(noise ?? [])) / 2),
      max: 4 * greatest,
    },
    series: series.filter(({ points }) => points.length > 0),
    guides: [
      [firstHz, lowHz],
      [highHz, lastHz],
    ]
      .filter(([at, to]) => to > at)
      .map(([at, to]) => ({ axis: 'x', at, to, label: words.noise })),
  };
}

/** All of an event's spectra as recorded, and then as moment with spreading, path and t* taken off. */
export function eventPlots(
  fits: readonly (SourceFit & { station: string; isPaper?: boolean })[],
  mean: SourceSize | null,
  settings: SourceSettings,
  units: Units,
): { before: PlotContent; after: PlotContent } {
  const { series: palette, text } = colours();
  const stations = [...new Set(fits.map(({ station }) => station))];
  const lines = (pointsOf: (fit: SourceFit) => Series['points']): Series[] =>
    fits.map((fit, index) => ({
      label: fit.isPaper
        ? joinTexts([verbatim(fit.station), words.paper], ', ')
        : verbatim(fit.station),
      kind: 'line',
      width: 1.2,
      colour: palette[stations.indexOf(fit.station) % palette.length],
      inLegend:
        stations.length <= palette.length &&
        fits.findIndex(({ station }) => station === fit.station) === index,
      points: pointsOf(fit),
    }));
  const after = lines(({ spectrum, correction, estimate }) => {
    const { frequenciesHz, amplitudesMS, weights } = correctedSpectrum(
      spectrum,
      correction,
      settings,
    );
    const moments = amplitudesMS.map(
      (value, index) =>
        units.perNm *
        seismicMomentNm(
          value * Math.exp(Math.PI * frequenciesHz[index] * estimate.tStarS),
          correction.distanceKm,
          settings,
        ),
    );
    return along(frequenciesHz, moments).filter((_, index) => weights[index] > 0);
  });
  const allHz = [...new Set(fits.flatMap(({ spectrum }) => spectrum.frequenciesHz))].sort(
    (a, b) => a - b,
  );
  const meanPoints = mean
    ? allHz.map((x) => ({ x, y: (units.perNm * mean.momentNm) / (1 + (x / mean.cornerHz) ** 2) }))
    : [];
  return {
    before: {
      x: FREQUENCY,
      y: DISPLACEMENT,
      series: lines(({ spectrum }) => along(spectrum.frequenciesHz, spectrum.signalMS)),
    },
    after: {
      x: FREQUENCY,
      y: { label: words.moment, unit: units.moment, scale: 'log' },
      series: [
        ...after,
        {
          label: words.eventMean,
          kind: 'line',
          colour: text,
          width: 2.4,
          dashed: true,
          points: meanPoints,
        },
      ],
    },
  };
}

/** Moment against radius, over lines of equal stress drop a decade apart. */
export function scalingPlot(
  events: readonly (SourceSize & { id: string; paperCount?: number })[],
  units: Units,
  selectedId: string | null = null,
): PlotContent {
  const [radii, moments, drops] = (['radiusM', 'momentNm', 'stressDropMpa'] as const).map((field) =>
    extent(events.map((event) => event[field])),
  );
  const endsM = [radii[0] / 2, radii[1] * 2];
  const first = Math.floor(Math.log10(drops[0]));
  const decades = events.length > 0 ? Math.max(1, Math.ceil(Math.log10(drops[1])) - first) + 1 : 0;
  const { series: palette, accent } = colours();
  const lines = Array.from({ length: decades }, (_, index): Series => {
    const dropMpa = 10 ** (first + index);
    return {
      label: verbatim(`${formatSignificant(dropMpa * units.perMpa, 1)} ${units.stress}`),
      kind: 'line',
      dashed: true,
      width: 1.1,
      colour: palette[(2 * index) % palette.length],
      points: endsM.map((x) => ({ x, y: units.perNm * momentAtStressDropNm(x, dropMpa) })),
    };
  });
  const pointOf = ({ id, radiusM, momentNm }: (typeof events)[number]) => ({
    x: radiusM,
    y: momentNm * units.perNm,
    key: id,
    label: id,
    selected: id === selectedId,
  });
  const dots = [...groupBy(events, ({ paperCount = 0 }) => paperCount > 0)].map(
    ([hasPaper, own]): Series => ({
      ...(hasPaper ? { label: words.withPaper, shape: 'rect' } : { label: words.events }),
      kind: 'scatter',
      colour: accent,
      size: 4,
      points: own.map(pointOf),
    }),
  );
  return {
    x: { label: words.radius, unit: 'm', scale: 'log', min: endsM[0], max: endsM[1] },
    y: {
      label: words.moment,
      unit: units.moment,
      scale: 'log',
      min: (units.perNm * moments[0]) / 10,
      max: units.perNm * moments[1] * 10,
    },
    series: [...lines, ...dots],
  };
}

/** Of the logarithms of moment, radius and stress drop. */
export function sizeHistograms(events: readonly SourceSize[], units: Units): PlotContent[] {
  const quantities = [
    {
      label: words.moment,
      unit: units.moment,
      step: 0.25,
      of: (size: SourceSize) => size.momentNm * units.perNm,
    },
    { label: words.radius, unit: 'm', step: 0.1, of: (size: SourceSize) => size.radiusM },
    {
      label: words.stressDrop,
      unit: units.stress,
      step: 0.2,
      of: (size: SourceSize) => size.stressDropMpa * units.perMpa,
    },
  ];
  return quantities.map(({ label, unit, step, of }) => ({
    x: { label: joinTexts([verbatim('log₁₀'), label]), unit },
    y: { label: words.events, integer: true, min: 0 },
    series: [
      {
        label,
        kind: 'bars',
        colour: colours().accent,
        points: histogram(
          events.map((size) => Math.log10(of(size))),
          step,
        ),
      },
    ],
  }));
}
