import { keptOrigins } from '#campaign/status';
import type { Campaign } from '#store/campaign';
import { eventSources, listedSpectra } from './collections';
import { sourceSettings, stationFits } from './fits';
import { sourceSize } from './method/parameters';
import { onStaleSites, sourceStandings } from './results';

/** Every stored result without its spectra: one row an event, and one for each of its fits. */
export function sourceSummary(campaign: Campaign, standing = sourceStandings(campaign)) {
  const resting = campaign.derived(onStaleSites);
  const measured = standing.map(({ id, origin, results, isStale }) => ({
    id,
    origin,
    fits: results ? stationFits(campaign, results) : [],
    isStale: isStale || resting.has(id),
  }));
  return {
    events: measured.flatMap(({ id, origin: { timeUs, depthKm }, fits, isStale }) => {
      const mean = campaign.find(eventSources, id);
      if (!mean) return [];
      const onPaper = fits.filter((fit) => fit.isPaper && !fit.isExcluded);
      const paperCount = new Set(onPaper.map(({ station }) => station)).size;
      return [{ ...mean, timeUs, depthKm, paperCount, isStale }];
    }),
    fits: measured.flatMap(({ id: eventId, fits, isStale }) =>
      fits.map(({ spectrum, correction, estimate, ...rest }) => ({
        eventId,
        id: spectrum.id,
        distanceKm: correction.distanceKm,
        ...estimate,
        ...rest,
        isStale,
      })),
    ),
    listed: listedSizes(campaign),
  };
}

/** The imported spectra of the located events, with what the present constants make of them. */
function listedSizes(campaign: Campaign) {
  const listed = campaign.all(listedSpectra);
  const origins = listed.length > 0 ? keptOrigins(campaign) : [];
  const depthsKm = new Map(origins.map(({ eventId, depthKm }) => [eventId, depthKm]));
  const settings = sourceSettings(campaign);
  return listed
    .filter(({ id }) => depthsKm.has(id))
    .flatMap(({ id: eventId, spectra }) =>
      spectra.map(({ station, component = '', epicentralKm = null, momentNm, cornerHz }) => ({
        ...{ eventId, station, component, epicentralKm },
        ...sourceSize(momentNm, cornerHz, settings),
        slantRatio: epicentralKm
          ? Math.hypot(epicentralKm, depthsKm.get(eventId)!) / epicentralKm
          : null,
      })),
    );
}

/** Events whose spectra an earlier version fitted, and that have not gone stale since. */
export function heldBackIds(campaign: Campaign): string[] {
  return sourceStandings(campaign)
    .filter(({ results, isStale }) => results && !results.isTStarFree && !isStale)
    .map(({ id }) => id);
}
