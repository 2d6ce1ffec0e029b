import {
  originId,
  origins,
  originSets,
  type EventRecord,
  type OriginRecord,
} from '#campaign/collections';
import { correctedReadingsOf, everyEvent, locatingReadings } from '#campaign/events';
import { setupOf, type Setup } from '#campaign/location/setup';
import { methodStampInUse, networkStamp } from '#campaign/location/staleness';
import { records } from '#campaign/records/collections';
import { keptOrigins } from '#campaign/status';
import { InputError } from '#core/problem';
import type { Campaign, Stamped } from '#store/campaign';
import { originalPath, originals } from '#store/originals';
import { digest, stampOf, type Inputs } from '#store/stamps';
import { archiveOfCampaign, isTimed } from './archive';
import {
  differenceFiles,
  RELOCATION,
  relocations,
  settingsOf,
  type StoredRelocation,
} from './collections';
import { problems } from './messages';
import type { Given } from './running';

export type Start = Readonly<{ event: EventRecord; origin: OriginRecord }>;

/**
 * The located events in order of time, each with its preferred origin. Where that is the last
 * relocation's own, it is the origin that this started from: so adopting changes no input.
 */
export function startsOf(campaign: Campaign): Start[] {
  const last = campaign.shared(relocations, RELOCATION);
  const startSets = new Map(last?.members.map((one) => [one.eventId, one.startSetId]));
  const newestFirst = campaign
    .ids(originSets)
    .filter((id) => id !== last?.setId)
    .reverse();
  const preferred = new Map(keptOrigins(campaign).map((one) => [one.eventId, one]));
  const before = (eventId: string): OriginRecord | undefined => {
    const setId = [startSets.get(eventId), ...newestFirst].find(
      (id) => id && campaign.has(origins, originId({ setId: id, eventId })),
    );
    return setId ? campaign.find(origins, originId({ setId, eventId })) : undefined;
  };
  return campaign
    .derived(everyEvent)
    .flatMap((event) => {
      const own = preferred.get(event.id);
      if (!own) return [];
      return { event, origin: (own.setId === last?.setId && before(event.id)) || own };
    })
    .sort((one, other) => one.origin.timeUs - other.origin.timeUs);
}

function usedFileIds(campaign: Campaign): string[] {
  return campaign
    .all(differenceFiles)
    .flatMap(({ id, isUsed }) => (isUsed ? id : []))
    .sort();
}

export function givenBy(campaign: Campaign, starts: readonly Start[]): Given & { setup: Setup } {
  if (starts.length === 0) throw new InputError(problems.noEvents);
  const settings = settingsOf(campaign);
  return {
    setup: setupOf(campaign),
    settings,
    events: starts.map(({ event: { id, formerIds, holds }, origin }) => ({
      ...{ id, formerIds, holds, origin },
      readings: locatingReadings(correctedReadingsOf(campaign, id)),
    })),
    files: usedFileIds(campaign).map((id) => ({
      ...campaign.get(originals, id),
      path: originalPath(campaign, id),
    })),
    archive: settings.useWaveforms ? archiveOfCampaign(campaign) : null,
  };
}

/** Of the samples and their clocks. Responses scale a wave, and do not move it. */
function recordsStamp(campaign: Campaign): string[] {
  return campaign
    .all(records)
    .filter(isTimed)
    .map(({ originalId, station, fromUs, clockCorrectionS = 0, channels, mends = [], redrawn }) =>
      digest([originalId, station, fromUs, clockCorrectionS, channels, mends, redrawn]),
    )
    .sort();
}

export function inputsOf(campaign: Campaign): Inputs {
  const settings = settingsOf(campaign);
  return stampOf({
    events: campaign
      .derived(startsOf)
      .map(({ event, origin: { timeUs, latitude, longitude, depthKm } }) => [
        ...[timeUs, latitude, longitude, depthKm],
        event.readingsStamp,
        event.holds ?? {},
      ]),
    stations: campaign.derived(networkStamp),
    method: campaign.derived(methodStampInUse),
    settings,
    files: usedFileIds(campaign),
    records: settings.useWaveforms ? recordsStamp(campaign) : [],
  });
}

export const stampedRelocations: Stamped<StoredRelocation> = {
  collection: relocations,
  stampNow: (campaign) => campaign.derived(inputsOf),
};
