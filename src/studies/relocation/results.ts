import type { Position } from '#core/geodesy';
import { isStale } from '#campaign/result-kind';
import type { Origin } from '#core/origin';
import type { Campaign } from '#store/campaign';
import { RELOCATION, relocations, type Member } from './collections';
import { stampedRelocations } from './inputs';
import { adoptedCount, originsOf } from './storing';

export type RelocatedEvent = Omit<Member, 'eventId' | 'startSetId'> &
  Readonly<{
    id: string;
    /** Links name an event by this. */
    place: number;
    origin?: Position &
      Pick<Origin, 'timeUs' | 'erhKm' | 'erzKm' | 'covarianceKm2' | 'errorFreedom'>;
    /** Counts from 1. */
    family?: number;
  }>;

/** The latest relocation as the window and the report show it; null before the first. */
export function relocationOf(campaign: Campaign) {
  const last = campaign.find(relocations, RELOCATION);
  if (!last) return null;
  const { setId, settings, programVersion, members, links, iterations, warnings } = last;
  const placed = new Map(originsOf(campaign, last).map((one) => [one.eventId, one]));
  const familyOf = new Map(
    last.families.flatMap((family, at) => family.members.map((place) => [place, at + 1])),
  );
  const events = members.flatMap(({ eventId: id, startSetId: _, ...member }, place) => {
    if (id === null) return [];
    const found = placed.get(id);
    const origin = found && {
      timeUs: found.timeUs,
      latitude: found.latitude,
      longitude: found.longitude,
      depthKm: found.depthKm,
      erhKm: found.erhKm,
      erzKm: found.erzKm,
      covarianceKm2: found.covarianceKm2,
      errorFreedom: found.errorFreedom,
    };
    return { ...member, id, place, origin, family: familyOf.get(place) } as RelocatedEvent;
  });
  return {
    ...{ setId, settings, programVersion, events, links, iterations, warnings },
    families: last.families.map(({ members: { length }, coefficient }, at) => ({
      number: at + 1,
      count: length,
      coefficient,
    })),
    adopted: adoptedCount(campaign, last),
    isStale: isStale(campaign, stampedRelocations, last),
  };
}
export type RelocationView = NonNullable<ReturnType<typeof relocationOf>>;
