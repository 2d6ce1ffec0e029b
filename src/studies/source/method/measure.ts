import type { EventRecord, Path } from '#campaign/event-records/method/plan';
import { attempt, type Problem } from '#core/problem';
import type { Response } from '#core/response';
import { fitIndex, noiseWeights, usedBandHz, type BruneModel, type Observed } from './brune-fit';
import { fitBrune, type BruneErrors } from './corner-search';
import { problems } from './messages';
import {
  isPoorlyBound,
  pathFactor,
  seismicMomentNm,
  sourceSize,
  type SourceSize,
} from './parameters';
import { tStarLimits, type Attenuation, type SourceSettings } from './settings';
import { recordSpectra, type Refusal, type Spectrum } from './spectra';

/** What turns a spectrum at a station into one at the source. */
export type Correction = Readonly<{ distanceKm: number; attenuation: Attenuation | null }>;

export type SourceEstimate = SourceSize &
  BruneModel &
  Readonly<{
    /** One standard error each; null for a model that was set by hand. */
    mwError: number | null;
    cornerErrorHz: number | null;
    tStarErrorS: number | null;
    isByHand: boolean;
    fitIndex: number;
    bandHz: [number, number];
    /** The band does not show both sides of the corner, so radius and stress drop are bounds. */
    isCornerAtEdge: boolean;
    // Results that were stored by version 0.1 lack these.
    /** The corners that fit within two standard errors, each with its own best t*. */
    cornerRangeHz?: [number, number] | null;
    cornerTStarCorrelation?: number | null;
    isCornerPoorlyBound?: boolean;
    unsmoothedFitIndex?: number | null;
  }>;

export type SourceFit = Readonly<{
  spectrum: Spectrum;
  correction: Correction;
  estimate: SourceEstimate;
}>;
export type RecordSource = Readonly<{ fits: SourceFit[]; refusals: Refusal[]; notes: Problem[] }>;

const EDGE_RATIO = 1.25;
const MOST_NOISE_SHARE = 0.5;

export function distanceOf(path: Path, { distance }: SourceSettings): number {
  return distance === 'epicentral' ? path.epicentralKm : path.hypocentralKm;
}

export function correctedSpectrum(
  spectrum: Spectrum,
  { distanceKm, attenuation }: Correction,
  { vsKmS, windowS }: SourceSettings,
): Observed {
  const { frequenciesHz, signalMS, noiseMS } = spectrum;
  const amplitudesMS = signalMS.map((value, index) => {
    // Noise adds its power to the window's, and would pass for a higher corner.
    const noiseShare = Math.min(MOST_NOISE_SHARE, ((noiseMS?.[index] ?? 0) / value) ** 2);
    const loss = pathFactor(frequenciesHz[index], distanceKm / vsKmS, attenuation);
    return (value * Math.sqrt(1 - noiseShare)) / loss;
  });
  return { frequenciesHz, amplitudesMS, weights: noiseWeights(spectrum), windowS };
}

/** Fits the spectrum alone, or takes the analyst's model, and gives the source that it implies. */
export function estimateSource(
  spectrum: Spectrum,
  correction: Correction,
  settings: SourceSettings,
  byHand?: BruneModel,
): SourceEstimate {
  const fit = byHand
    ? { model: byHand }
    : fitBrune(correctedSpectrum(spectrum, correction, settings), tStarLimits(settings));
  return sourceOf({ spectrum, correction }, fit, settings);
}

/** A model without errors is one that was set by hand. */
export function sourceOf(
  { spectrum, correction }: Omit<SourceFit, 'estimate'>,
  { model, errors }: Readonly<{ model: BruneModel; errors?: BruneErrors }>,
  settings: SourceSettings,
): SourceEstimate {
  const observed = correctedSpectrum(spectrum, correction, settings);
  const { plateauMS, cornerHz, tStarS } = model;
  const bandHz = usedBandHz(observed);
  const { unsmoothedMS, signalMS } = spectrum;
  const amplitudesMS = unsmoothedMS?.map(
    (value, at) => (value * observed.amplitudesMS[at]) / signalMS[at],
  );
  return {
    ...sourceSize(seismicMomentNm(plateauMS, correction.distanceKm, settings), cornerHz, settings),
    plateauMS,
    tStarS,
    mwError: errors ? (2 / 3) * errors.logPlateau : null,
    cornerErrorHz: errors ? cornerHz * Math.LN10 * errors.logCorner : null,
    tStarErrorS: errors?.tStarS ?? null,
    cornerRangeHz: errors?.cornerRangeHz ?? null,
    cornerTStarCorrelation: errors?.correlation ?? null,
    isCornerPoorlyBound: !!errors && isPoorlyBound(errors.cornerRangeHz),
    isByHand: !errors,
    fitIndex: fitIndex(observed, model),
    unsmoothedFitIndex: amplitudesMS ? fitIndex({ ...observed, amplitudesMS }, model) : null,
    bandHz,
    isCornerAtEdge: cornerHz < bandHz[0] * EDGE_RATIO || cornerHz > bandHz[1] / EDGE_RATIO,
  };
}

/** The slope as a constant Q = R / (β t*). Null where t* is zero, or is κ since Q(f) took the path. */
export function pathQ(
  { distanceKm, attenuation }: Correction,
  tStarS: number,
  { vsKmS }: SourceSettings,
): number | null {
  return attenuation || tStarS <= 0 ? null : distanceKm / vsKmS / tStarS;
}

/** What a reader of the radius and stress drop should know of the corner. */
export function cornerNotes(estimate: SourceEstimate): Problem[] {
  const { isCornerAtEdge, isCornerPoorlyBound, cornerRangeHz } = estimate;
  return [
    ...(isCornerAtEdge ? [problems.cornerAtEdge] : []),
    ...(isCornerPoorlyBound && cornerRangeHz ? [problems.cornerPoorlyBound(cornerRangeHz)] : []),
  ];
}

/** Every spectrum of one record with its fit, and the reason for whatever gave none. */
export function measureSource(
  record: EventRecord,
  responses: readonly Response[],
  attenuation: Attenuation | null,
  settings: SourceSettings,
  byHand: Readonly<Record<string, BruneModel | null>> = {},
  leftOutIds: readonly string[] = [],
): RecordSource {
  const distanceKm = record.path ? distanceOf(record.path, settings) : 0;
  if (!(distanceKm > 0)) {
    const problem = record.path ? problems.zeroDistance : problems.noPosition;
    return { fits: [], refusals: [{ id: record.sensor, problem }], notes: [] };
  }
  const correction = { distanceKm, attenuation };
  const { spectra, refusals, notes } = recordSpectra(record, responses, settings, leftOutIds);
  const fits: SourceFit[] = [];
  for (const spectrum of spectra) {
    const { value, problem } = attempt(() =>
      estimateSource(spectrum, correction, settings, byHand[spectrum.id] ?? undefined),
    );
    if (problem) refusals.push({ id: spectrum.id, problem });
    else if (Number.isFinite(value.stressDropMpa))
      fits.push({ spectrum, correction, estimate: value });
    else refusals.push({ id: spectrum.id, problem: problems.overCorrected });
  }
  return { fits, refusals, notes };
}
