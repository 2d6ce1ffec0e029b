import { recordedEventsOf } from '#campaign/event-records/recorded';
import { staleIdsOf } from '#campaign/result-kind';
import { groupBy } from '#core/lists';
import type { Campaign, Stamped } from '#store/campaign';
import { stampOf, type Inputs } from '#store/stamps';
import { hasQ, type BandDecay } from '#studies/coda/method/band-means';
import type { Averaging } from '#studies/coda/method/settings';
import { bandDecays, type StudyPath } from '#studies/coda/method/study';
import { codaAveraging, studyPaths } from '#studies/coda/results';
import { attenuations, sourceResults, type StationAttenuation } from './collections';
import { loneFits, sourceSettings } from './fits';
import type { StationSpectrum } from './method/calibration';
import type { Attenuation } from './method/settings';

export function currentPathsByStation(campaign: Campaign): Map<string, StudyPath[]> {
  const current = studyPaths(campaign).filter((path) => !path.isStale);
  return groupBy(current, ({ station }) => station);
}

/** All that a station's Q(f) takes from its codas. */
export function codaFitsAt(campaign: Campaign, station: string, windowS: number): BandDecay[] {
  return bandDecays(campaign.derived(currentPathsByStation).get(station) ?? [], windowS);
}

/** A Q(f) from before there was a choice of averaging rests on the fits alone, and stays current with them. */
export function codaFitsStamp(fits: BandDecay[], averaging?: Averaging): Inputs {
  const flat = fits.filter((fit) => !hasQ(fit));
  return stampOf({ codas: fits.filter(hasQ), ...(averaging && { means: [averaging, flat] }) });
}

/** All that a calibration takes: every spectrum in use, and the Q of the stations that have one. */
export function calibrationInputs(campaign: Campaign): {
  spectra: StationSpectrum[];
  known: Map<string, Attenuation>;
  vsKmS: number;
  inputs: Inputs;
} {
  const known = campaign
    .all(attenuations)
    .flatMap(({ id, origin, q0, exponent }) =>
      origin === 'calibrated' ? [] : [[id, { q0, exponent }] as const],
    );
  // Events are told apart by number, as their ids are labels that a rename changes.
  const measured = recordedEventsOf(campaign).events.filter(({ id }) =>
    campaign.has(sourceResults, id),
  );
  const spectra = measured.flatMap(({ id }, at) => {
    return loneFits(campaign, campaign.get(sourceResults, id))
      .filter(({ isExcluded }) => !isExcluded)
      .map(({ station, spectrum, correction: { distanceKm } }) => ({
        event: String(at),
        station,
        spectrum,
        distanceKm,
      }));
  });
  const { vsKmS } = sourceSettings(campaign);
  return {
    spectra,
    known: new Map(known),
    vsKmS,
    inputs: stampOf({ spectra: [spectra, known, vsKmS] }),
  };
}

export const stampedAttenuations: Stamped<StationAttenuation> = {
  collection: attenuations,
  stampNow(campaign, { id, origin, windowS, inputs }) {
    if (origin === 'typed') return {};
    if (origin === 'calibrated') return campaign.derived(calibrationInputs).inputs;
    const averaging = inputs?.means ? codaAveraging(campaign) : undefined;
    return windowS === undefined
      ? null
      : codaFitsStamp(codaFitsAt(campaign, id, windowS), averaging);
  },
};

export function staleAttenuations(campaign: Campaign): Set<string> {
  return new Set(staleIdsOf(campaign, stampedAttenuations));
}
