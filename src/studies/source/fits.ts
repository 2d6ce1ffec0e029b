import type { Problem } from '#core/problem';
import type { Campaign } from '#store/campaign';
import {
  jointFits,
  sourceReviews,
  sourceSetup,
  type SourceResults,
  type SourceReview,
} from './collections';
import { isLeftOut } from './method/exclusions';
import { settled, type Settled } from './method/joint-fit';
import { pathQ, type SourceFit } from './method/measure';
import { DEFAULT_SOURCE_SETTINGS, type OwnWindow, type SourceSettings } from './method/settings';

export type StationFit = SourceFit &
  Settled &
  Readonly<{
    station: string;
    sensor: string;
    isSPicked: boolean;
    isPaper: boolean;
    isExcluded: boolean;
    notes: Problem[];
    ownWindow: OwnWindow | null;
    pathQ: number | null;
    slantRatio: number | null;
  }>;

export function sourceSettings(campaign: Campaign): SourceSettings {
  return campaign.find(sourceSetup, 'source')?.settings ?? DEFAULT_SOURCE_SETTINGS;
}

export function reviewOf(campaign: Campaign, eventId: string): SourceReview {
  return campaign.find(sourceReviews, eventId) ?? { id: eventId, spectra: {} };
}

/** An event's spectra as each fits alone. */
export function loneFits(
  campaign: Campaign,
  results: SourceResults,
): Omit<StationFit, 'alone' | 'hasSiteTerm' | 'pathQ'>[] {
  const { spectra } = reviewOf(campaign, results.id);
  return results.records.flatMap(
    ({ station, sensor, arrivals: { isSPicked }, isPaper = false, path, fits, notes }) =>
      fits.map((fit) => ({
        ...fit,
        station,
        sensor,
        isSPicked,
        isPaper,
        notes,
        isExcluded: isLeftOut(spectra, fit.spectrum.id, sensor),
        slantRatio: path?.epicentralKm ? path.hypocentralKm / path.epicentralKm : null,
        ownWindow: spectra[sensor]?.window ?? null,
      })),
  );
}

/** The same, with what other records make of each. */
export function stationFits(campaign: Campaign, results: SourceResults): StationFit[] {
  const joint = campaign.find(jointFits, results.id);
  return loneFits(campaign, results).map((fit) => {
    const final = settled(fit, joint, results.settings);
    return {
      ...fit,
      ...final,
      pathQ: pathQ(fit.correction, final.estimate.tStarS, results.settings),
    };
  });
}
