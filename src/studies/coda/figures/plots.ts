import { CODA_MODELS, type CodaMethod } from '#campaign/coda-decay/method/models';
import { centreHz, type Band } from '#campaign/event-records/method/band';
import { groupBy } from '#core/lists';
import type { Outcome } from '#core/problem';
import { extent } from '#core/statistics';
import { summariseGroup } from '#core/student-t';
import { verbatim } from '#core/text';
import { formatSignificant } from '#figures/figures';
import { colours } from '#figures/look';
import type { Axis, PlotContent, Series } from '#figures/plot-content';
import { smoothingS, type BandFit, type ChannelCoda } from '../method/channel-coda';
import { bandMeans, frequencyLaw, type Measured } from '../method/frequency-law';
import { mediumOf, pathValue, type Choice, type StudyPath } from '../method/study';
import { codaWords as words, mediumNames } from './words';

const ENVELOPE_POINTS = 160;
/** Noise further than this factor under the coda runs off the plot, and leaves it the room. */
const NOISE_ROOM = 4;
/** More single fits than this hide one another, and only their means are drawn. */
const MOST_DOTS = 3000;

export function bandLabel(frequencyHz: number): string {
  return `${formatSignificant(frequencyHz, 3)} Hz`;
}

export function bandColour(index: number): string {
  const { series } = colours();
  return series[index % series.length];
}

export function quantityAxis({ quantity }: Choice): Axis {
  return quantity === 'q' ? { label: words.q } : { label: words.qOverF, unit: 's' };
}

/** Each band's envelope, with its fitted model and its noise. */
export function envelopePlot(
  coda: ChannelCoda,
  method: CodaMethod,
  windowS: number,
  bands: readonly { band: Band; index: number; fit: Outcome<BandFit> }[],
): PlotContent {
  const model = CODA_MODELS[method];
  const shape = { lapseS: [], amplitudes: [], sTravelS: coda.sTravelS };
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
export function frequencyPlot(fits: readonly Measured[]): PlotContent {
  const bands = bandMeans(fits);
  const law = frequencyLaw(bands);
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
        points: bands.map(({ frequencyHz: x, q: y }) => ({ x, y })),
      },
    ],
  };
}

export function timePlot(
  paths: readonly StudyPath[],
  windowS: number,
  choice: Choice,
): PlotContent {
  const series = byKind(paths, (path) => {
    const found = pathValue(path, windowS, choice);
    const label = `${path.eventId} ${path.station}`;
    return found
      ? [{ x: path.timeUs, y: found.value, hollow: found.quality === 'C', label, key: path.key }]
      : [];
  });
  return { x: { label: words.date, scale: 'time' }, y: quantityAxis(choice), series };
}

/** The mean and deviation of the paths of quality A and B in each window. */
export function windowPlot(
  paths: readonly StudyPath[],
  windowsS: readonly number[],
  choice: Choice,
): PlotContent {
  const series = KINDS.map(({ kind, ...look }, index): Series => ({
    ...look,
    kind: 'scatter',
    size: 4.5,
    colour: bandColour(index),
    points: windowsS.flatMap((x) => {
      const values = paths
        .filter((path) => mediumOf(path) === kind)
        .flatMap((path) => pathValue(path, x, choice) ?? []);
      const group = summariseGroup(
        values.filter(({ quality }) => quality !== 'C').map(({ value }) => value),
      );
      return group ? [{ x, y: group.mean, yError: group.deviation }] : [];
    }),
  }));
  return {
    x: { label: words.window, unit: 's' },
    y: quantityAxis(choice),
    series: series.filter(({ points }) => points.length > 0),
  };
}

const KINDS = [
  { kind: 'digital', label: mediumNames.digital, shape: 'circle' },
  { kind: 'envelope', label: mediumNames.envelope, shape: 'triangle' },
  { kind: 'tracing', label: mediumNames.tracing, shape: 'rect' },
] as const;

function byKind(
  paths: readonly StudyPath[],
  pointsOf: (path: StudyPath) => Series['points'],
): Series[] {
  return KINDS.map(({ kind, ...look }, index): Series => ({
    ...look,
    kind: 'scatter',
    size: kind === 'digital' ? 3 : 5,
    colour: bandColour(index),
    points: paths.filter((path) => mediumOf(path) === kind).flatMap(pointsOf),
  })).filter(({ points }) => points.length > 0);
}
