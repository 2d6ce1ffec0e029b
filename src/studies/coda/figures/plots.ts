import { CODA_MODELS, type CodaMethod } from '#campaign/coda-decay/method/models';
import { centreHz, type Band } from '#campaign/event-records/method/band';
import { groupBy } from '#core/lists';
import type { Outcome } from '#core/problem';
import { extent } from '#core/statistics';
import { verbatim } from '#core/text';
import type { Note } from '#figures/artwork';
import { colours } from '#figures/look';
import type { PlotContent, Series } from '#figures/plot-content';
import { smoothingS, type BandFit, type ChannelCoda } from '../method/channel-coda';
import { hasQ, type BandDecay } from '../method/band-means';
import { studyBands } from '../method/frequency-law';
import type { Averaging } from '../method/settings';
import { bandLabel, lawNote } from './notes';
import { codaWords as words, mediumNames } from './words';

const ENVELOPE_POINTS = 160;
/** Noise further than this factor under the coda runs off the plot, and leaves it the room. */
const NOISE_ROOM = 4;
/** More single fits than this hide one another, and only their means are drawn. */
const MOST_DOTS = 3000;
/** An almost flat fit may give any Q. One this far above every mean is not drawn. */
const FAR_ABOVE = 5;

export function bandColour(index: number): string {
  const { series } = colours();
  return series[index % series.length];
}

/** Each band's envelope, with its fitted model and its noise. */
export function envelopePlot(
  coda: ChannelCoda,
  method: CodaMethod,
  windowS: number,
  bands: readonly { band: Band; index: number; fit: Outcome<BandFit> }[],
): PlotContent {
  const model = CODA_MODELS[method];
  const shape = {
    lapseS: [],
    amplitudes: [],
    sTravelS: coda.sTravelS,
    spreading: coda.settings.spreading,
  };
  const series = bands.flatMap(({ band, index, fit }): Series[] => {
    const { power, noise } = coda.filtered(band);
    const halfS = smoothingS(band, windowS) / 2;
    const fromS = Math.max(power.startS + halfS, coda.sTravelS - halfS);
    const toS = power.startS + power.filtered.length / coda.trace.samplingRateHz - halfS;
    const steps = (from: number, to: number): number[] =>
      Array.from(
        { length: ENVELOPE_POINTS + 1 },
        (_, step) => from + ((to - from) * step) / ENVELOPE_POINTS,
      );
    const look = {
      label: verbatim(bandLabel(centreHz(band))),
      colour: bandColour(index),
      kind: 'line',
    } as const;
    const envelope = steps(fromS, toS).map((x) => ({ x, y: power.rms(x - halfS, x + halfS) }));
    const fitted = fit.value
      ? steps(fit.value.estimate.fromS, fit.value.estimate.toS).map((x) => {
          const { slope, intercept } = fit.value.line;
          return { x, y: model.amplitude(x, intercept + slope * model.abscissa(x, shape), shape) };
        })
      : [];
    return [
      { ...look, width: 1, points: envelope },
      { ...look, width: 2.2, inLegend: false, points: fitted },
      {
        ...look,
        width: 1,
        dashed: true,
        inLegend: false,
        points: noise ? [fromS, toS].map((x) => ({ x, y: noise })) : [],
      },
    ];
  });
  const leastOf = (own: Series[]): number =>
    extent(own.flatMap(({ points }) => points.map(({ y }) => y)))[0];
  const [lowest, faintest] = [leastOf(series), leastOf(series.filter(({ dashed }) => !dashed))];
  return {
    x: { label: words.lapse, unit: 's' },
    y: { label: words.rms, scale: 'log', min: Math.max(faintest / NOISE_ROOM, lowest / 1.5) },
    series,
    guides: [{ axis: 'x', at: coda.startS, to: coda.startS + windowS }],
  };
}

/** Single fits, hollow for quality C, with the band means and the law through them. */
export function frequencyPlot(
  decays: readonly BandDecay[],
  averaging: Averaging,
  notes: readonly Note[] = [],
): PlotContent {
  const { bands, law } = studyBands(decays, averaging);
  const highest = FAR_ABOVE * Math.max(...bands.map(({ q }) => q));
  const fits = decays
    .filter(hasQ)
    .filter(({ q, quality }) => quality !== 'C' || !(highest > 0 && q > highest));
  const { muted, accent } = colours();
  const dots = fits.length > MOST_DOTS ? [] : fits;
  const singles = [...groupBy(dots, ({ isPaper = false }) => isPaper)].map(
    ([isPaper, own]): Series => ({
      ...(isPaper
        ? { label: mediumNames.tracing, shape: 'rect', size: 3 }
        : { label: words.fits, size: 2 }),
      kind: 'scatter',
      colour: muted,
      points: own.map(({ frequencyHz: x, q: y, quality }) => ({ x, y, hollow: quality === 'C' })),
    }),
  );
  const ends = law ? [bands[0], bands[bands.length - 1]] : [];
  return {
    x: { label: words.frequency, unit: 'Hz', scale: 'log' },
    y: { label: words.q, scale: 'log' },
    series: [
      ...singles,
      {
        label: words.law,
        kind: 'line',
        colour: accent,
        points: ends.map(({ frequencyHz: x }) => ({ x, y: law!.q0 * x ** law!.exponent })),
      },
      {
        label: words.mean,
        kind: 'scatter',
        colour: accent,
        size: 4.5,
        points: bands.map(({ frequencyHz: x, q: y, qError }) => ({ x, y, yError: qError })),
      },
    ],
    notes: [...notes, ...(law ? [lawNote(law)] : [])],
  };
}
