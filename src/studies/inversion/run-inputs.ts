import { preferredOrigins, type EventRecord } from '#campaign/collections';
import { correctedReadingsOf, locatingReadings } from '#campaign/events';
import { networkStamp } from '#campaign/location/staleness';
import { keptEvents } from '#campaign/status';
import type { SeismicEvent } from '#core/event';
import type { Campaign, Stamped } from '#store/campaign';
import { hashText } from '#store/records';
import { digest, type Inputs } from '#store/stamps';
import { inversionRuns, type InversionRun } from './collections';

/**
 * What a run takes from the campaign; its settings and starting model are kept with it. Origins
 * are only where the search for each event begins, and are left out, or adopting a run would make
 * it stale.
 */
export function runStamp(campaign: Campaign): Inputs {
  const given = invertedEvents(campaign).map(({ readingsStamp, holds = {} }) =>
    digest([readingsStamp, holds]),
  );
  return { events: hashText(given.join()), stations: campaign.derived(networkStamp) };
}

export const stampedRuns: Stamped<InversionRun> = {
  collection: inversionRuns,
  stampNow: (campaign) => campaign.derived(runStamp),
};

export function eventsToInvert(campaign: Campaign): SeismicEvent[] {
  return invertedEvents(campaign).map(({ id, holds }) => ({
    id,
    holds,
    readings: locatingReadings(correctedReadingsOf(campaign, id)),
    origin: campaign.find(preferredOrigins, id),
  }));
}

function invertedEvents(campaign: Campaign): EventRecord[] {
  return keptEvents(campaign).filter(({ readingCount }) => readingCount > 0);
}
