import type { EventRecord, Path } from '#campaign/event-records/method/plan';
import { attempt, type Problem } from '#core/problem';
import type { Response } from '#core/response';
import {
  fitBrune,
  fitIndex,
  noiseWeights,
  usedBandHz,
  type BruneErrors,
  type BruneModel,
  type Observed,
} from './brune-fit';
import { problems } from './messages';
import { pathFactor, seismicMomentNm, sourceSize, type SourceSize } from './parameters';
import type { Attenuation, SourceSettings } from './settings';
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
  }>;

export type SourceFit = Readonly<{
  spectrum: Spectrum;
  correction: Correction;
  estimate: SourceEstimate;
}>;
export type RecordSource = Readonly<{ fits: SourceFit[]; refusals: Refusal[]; notes: Problem[] }>;

const EDGE_RATIO = 1.25;
/** The likely limit of t*: that of a site, or for a long path its travel time over this Q. */
const [LIKELY_SITE_S, LIKELY_PATH_Q] = [0.05, 600];
const MAX_T_STAR_S = 1;
const MOST_NOISE_SHARE = 0.5;

export function distanceOf(path: Path, { distance }: SourceSettings): number {
  return distance === 'epicentral' ? path.epicentralKm : path.hypocentralKm;
}

export function correctedSpectrum(
  spectrum: Spectrum,
  { distanceKm, attenuation }: Correction,
  { vsKmS }: SourceSettings,
): Observed {
  const { frequenciesHz, signalMS, noiseMS } = spectrum;
  const amplitudesMS = signalMS.map((value, index) => {
    // Noise adds its power to the window's, and would pass for a higher corner.
    const noiseShare = Math.min(MOST_NOISE_SHARE, ((noiseMS?.[index] ?? 0) / value) ** 2);
    const loss = pathFactor(frequenciesHz[index], distanceKm / vsKmS, attenuation);
    return (value * Math.sqrt(1 - noiseShare)) / loss;
  });
  return { frequenciesHz, amplitudesMS, weights: noiseWeights(spectrum) };
}

/** Fits the spectrum, or takes the analyst's model, and gives the source that it implies. */
export function estimateSource(
  spectrum: Spectrum,
  correction: Correction,
  settings: SourceSettings,
  byHand?: BruneModel,
): SourceEstimate {
  const observed = correctedSpectrum(spectrum, correction, settings);
  const pathS = correction.attenuation ? 0 : correction.distanceKm / settings.vsKmS / LIKELY_PATH_Q;
  const { model, errors }: { model: BruneModel; errors?: BruneErrors } = byHand
    ? { model: byHand }
    : fitBrune(observed, {
        fixedS: settings.fixedTStarS,
        maxS: settings.maxTStarS ?? MAX_T_STAR_S,
        likelyS: settings.maxTStarS ?? Math.max(LIKELY_SITE_S, pathS),
      });
  const { plateauMS, cornerHz, tStarS } = model;
  const bandHz = usedBandHz(observed);
  return {
    ...sourceSize(seismicMomentNm(plateauMS, correction.distanceKm, settings), cornerHz, settings),
    plateauMS,
    tStarS,
    mwError: errors ? (2 / 3) * errors.logPlateau : null,
    cornerErrorHz: errors ? cornerHz * Math.LN10 * errors.logCorner : null,
    tStarErrorS: errors?.tStarS ?? null,
    isByHand: byHand !== undefined,
    fitIndex: fitIndex(observed, model),
    bandHz,
    isCornerAtEdge: cornerHz < bandHz[0] * EDGE_RATIO || cornerHz > bandHz[1] / EDGE_RATIO,
  };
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
