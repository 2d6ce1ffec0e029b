import { extent } from '#core/statistics';
import { joinTexts, verbatim } from '#core/text';
import { formatNumber } from '#figures/figures';
import { colours } from '#figures/look';
import type { Axis, PlotContent, Series } from '#figures/plot-content';
import { bruneAmplitudeMS, usedBandHz, type BruneModel } from '../method/brune-fit';
import { correctedSpectrum, type SourceFit } from '../method/measure';
import {
  BARS_PER_MPA,
  DYNE_CM_PER_NM,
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
    notes: [
      `fc = ${formatNumber(model.cornerHz, 2)} Hz`,
      `${correction.attenuation ? 'κ' : 't*'} = ${formatNumber(model.tStarS, 3)} s`,
    ],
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
      notes: mean
        ? [`Mw ${formatNumber(mean.mw, 2)}`, `fc = ${formatNumber(mean.cornerHz, 2)} Hz`]
        : [],
    },
  };
}
