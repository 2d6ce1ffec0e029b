import { INTERFACES, type Interface } from '#core/sp-reading';
import { extent } from '#core/statistics';
import { verbatim } from '#core/text';
import { formatNumber, formatSignificant } from '#figures/figures';
import { colours } from '#figures/look';
import type { PlotContent, Point, Series } from '#figures/plot-content';
import { predictedRatio } from '../method/attenuation';
import type { CrustSettings } from '../method/model';
import type { ReviewedReading, ReviewedStation } from '../method/review';
import { interfaceNames, Q_CASES, words } from './messages';

/** The curves are shown up to this many times the greater least RMS, where their shape can be read. */
const SHOWN_RMS = 6;

export function interfaceColour(kind: Interface): string {
  return colours().series[INTERFACES.indexOf(kind)];
}

/** RMS against depth, with each bootstrap interval shaded. */
export function scanPlot(station: ReviewedStation, settings?: CrustSettings): PlotContent {
  const scanned = INTERFACES.flatMap((kind) => {
    const result = station[kind];
    return result && result.curve.length > 0 ? { kind, ...result } : [];
  });
  const isSettled = scanned.length > 0 && scanned.every(({ estimate }) => estimate.value);
  const mostS = isSettled
    ? Math.max(1, ...scanned.map(({ estimate }) => SHOWN_RMS * estimate.value!.rmsS))
    : Infinity;
  return {
    x: { label: words.interfaceDepth, unit: 'km' },
    y: { label: words.rms, unit: 's', min: 0 },
    notes: [
      station.station,
      ...scanned.flatMap(({ kind, estimate: { value } }) =>
        value
          ? `${interfaceNames[kind].en} ${formatNumber(value.depthKm, 1)} ± ${formatNumber(value.errorKm, 1)} km (n = ${value.count})`
          : [],
      ),
      ...(settings ? [modelNote(station, settings)] : []),
      ...(isSettled ? [words.shaded] : []),
    ],
    series: scanned.map(({ kind, curve }) => ({
      label: interfaceNames[kind],
      colour: interfaceColour(kind),
      kind: 'line',
      points: curve
        .filter(({ rmsS }) => rmsS <= mostS)
        .map(({ depthKm, rmsS }) => ({ x: depthKm, y: rmsS })),
    })),
    guides: scanned.flatMap(({ kind, estimate: { value } }) =>
      value
        ? { axis: 'x', at: value.rangeKm[0], to: value.rangeKm[1], colour: interfaceColour(kind) }
        : [],
    ),
  };
}

function modelNote({ conrad }: ReviewedStation, settings: CrustSettings): string {
  const { crustVpKmS, upperVpKmS, lowerVpKmS, mantleVpKmS, vpVs } = settings;
  const crust = conrad?.estimate.value ? [upperVpKmS, lowerVpKmS] : [crustVpKmS];
  return `Vp ${[...crust, mantleVpKmS].join(', ')} km/s, Vp/Vs ${formatNumber(vpVs, 3)}`;
}

function marked(
  { id, event }: ReviewedReading,
  selectedId?: string | null,
): Pick<Point, 'key' | 'label' | 'selected'> {
  return { key: id, label: event, selected: id === selectedId };
}

/** Observed S − Sp, hollow where it is not used, and what the fitted depths predict. */
export function delayPlot(
  { station, readings }: ReviewedStation,
  selectedId?: string | null,
): PlotContent {
  const steepnessOf = ({ distanceKm, depthKm }: ReviewedReading): number => distanceKm / depthKm;
  const deep = readings.filter(({ depthKm }) => depthKm > 0);
  const observed = INTERFACES.map((kind): Series => ({
    label: interfaceNames[kind],
    colour: interfaceColour(kind),
    kind: 'scatter',
    points: deep
      .filter((one) => one.interface === kind)
      .map((one) => ({
        x: steepnessOf(one),
        y: one.sMinusSpS,
        hollow: (one.fit?.residualS ?? null) === null,
        ...marked(one, selectedId),
      })),
  }));
  const predicted = deep.flatMap((one) => {
    const residualS = one.fit?.residualS ?? null;
    return residualS === null
      ? []
      : { x: steepnessOf(one), y: one.sMinusSpS - residualS, key: one.id };
  });
  const series: Series[] = [
    {
      label: words.predicted,
      colour: colours().muted,
      kind: 'scatter',
      shape: 'cross',
      points: predicted,
    },
    ...observed,
  ];
  return {
    x: { label: words.steepness, min: 0 },
    y: { label: words.delay, unit: 's' },
    notes: [
      station,
      words.predictedKey,
      ...(predicted.length < deep.length ? [words.unusedKey] : []),
    ],
    series: series.filter(({ points }) => points.length > 0),
  };
}

/** Observed against predicted ratios, for each Qs that was found. */
export function ratioPlot(
  station: ReviewedStation,
  frequencyHz: number,
  selectedId?: string | null,
): PlotContent {
  const series = Q_CASES.flatMap(({ name, label, qpPerQs, shape }): Series[] => {
    const found = station[name].value;
    if (!found) return [];
    const points = station.readings.flatMap((one) =>
      one.fit?.ratio
        ? {
            x: predictedRatio(one.fit.ratio, found.qs, qpPerQs, frequencyHz),
            y: one.amplitudeRatio!,
            ...marked(one, selectedId),
          }
        : [],
    );
    return [{ label, colour: colours().series[1 + qpPerQs], kind: 'scatter', shape, points }];
  });
  const ends = extent(series.flatMap(({ points }) => points.map(({ x }) => x)));
  const equal: Series = {
    label: verbatim('1 : 1'),
    colour: colours().muted,
    kind: 'line',
    dashed: true,
    points: ends.map((x) => ({ x, y: x })),
  };
  return {
    x: { label: words.predictedRatio },
    y: { label: words.observedRatio, min: 0 },
    notes: [
      station.station,
      `${frequencyHz} Hz`,
      ...Q_CASES.flatMap(({ name, label }) => {
        const found = station[name].value;
        return found ? `Qs ≈ ${formatSignificant(found.qs, 2)} (${label.en})` : [];
      }),
      ...(station.held ? [words.heldAt(station.held)] : []),
    ],
    series: series.length > 0 ? [...series, equal] : [],
  };
}
