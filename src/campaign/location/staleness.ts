import { isDeepStrictEqual } from 'node:util';
import { distanceKm } from '#core/geodesy';
import { DEFAULT_LOCATION_SETTINGS, type LocationSettings } from '#core/location-settings';
import type { Holds, Origin } from '#core/origin';
import type { Station } from '#core/station';
import type { VelocityModel } from '#core/velocity-model';
import type { Campaign, Stamped } from '#store/campaign';
import { digest, isOutdated, type Inputs } from '#store/stamps';
import {
  events,
  origins,
  originSets,
  stations,
  type EventRecord,
  type OriginRecord,
  type OriginSet,
} from '../collections';
import { currentModel, currentSetup } from '../events';
import { locationFailures, type LocationFailure } from './collections';
import { numbersOf } from './setup';

/** What would differ if the event were located now. `data` is its readings or the stations. */
export type StaleReason = 'data' | 'holds' | 'model' | 'settings';

type Summed = Pick<EventRecord, 'readingsStamp' | 'holds'>;

export const SAME_PLACE_KM = 0.001;

/** Neither the order of the list, nor former codes, nor the user's own columns move an event. */
export function stationsStamp(list: readonly Station[]): string {
  const bare = list.map((station) =>
    digest({ ...station, extra: undefined, formerCodes: undefined }),
  );
  return digest(bare.sort());
}

export function networkStamp(campaign: Campaign): string {
  return stationsStamp(campaign.all(stations));
}

/** The rest of an origin's inputs, the model and the settings, are kept whole with its set. */
export function originStamp({ readingsStamp = '' }: Summed, network: string): Inputs {
  return { readings: readingsStamp, stations: network };
}

export function methodStamp(model: VelocityModel | undefined, settings: LocationSettings): string {
  return digest([model && numbersOf(model), settings]);
}

export function methodStampInUse(campaign: Campaign): string {
  return methodStamp(currentModel(campaign), currentSetup(campaign).settings);
}

/** A failure has no set, so its stamp holds everything. */
export function failureStamp(event: Summed, network: string, method: string): Inputs {
  return { ...originStamp(event, network), holds: digest(event.holds ?? {}), method };
}

export const stampedOrigins: Stamped<OriginRecord> = {
  collection: origins,
  stampNow(campaign, { setId, eventId }) {
    if (!campaign.shared(originSets, setId)?.method) return {};
    const event = campaign.shared(events, eventId);
    return event ? originStamp(event, campaign.derived(networkStamp)) : null;
  },
};

export const stampedFailures: Stamped<LocationFailure> = {
  collection: locationFailures,
  stampNow(campaign, { id }) {
    const event = campaign.find(events, id);
    return event
      ? failureStamp(event, campaign.derived(networkStamp), campaign.derived(methodStampInUse))
      : null;
  },
};

export function originStaleness(
  campaign: Campaign,
): (origin: OriginRecord, event: Summed) => StaleReason[] {
  const network = campaign.derived(networkStamp);
  const bySet = new Map(
    campaign
      .all(originSets)
      .map(({ id, method }) => [id, method && methodChanges(campaign, method)]),
  );
  return (origin, event) => {
    const ofMethod = bySet.get(origin.setId);
    if (!ofMethod) return [];
    const reasons: StaleReason[] = isOutdated(origin.inputs, originStamp(event, network))
      ? ['data']
      : [];
    if (!obeys(origin, event.holds ?? {})) reasons.push('holds');
    return reasons.concat(ofMethod);
  };
}

function methodChanges(
  campaign: Campaign,
  method: NonNullable<OriginSet['method']>,
): StaleReason[] {
  const model = currentModel(campaign);
  const settings = { ...DEFAULT_LOCATION_SETTINGS, ...method.settings };
  const reasons: StaleReason[] = [];
  if (!model || !isDeepStrictEqual(numbersOf(model), numbersOf(method.model)))
    reasons.push('model');
  if (!isDeepStrictEqual(settings, currentSetup(campaign).settings)) reasons.push('settings');
  return reasons;
}

/** Holds show in the origin itself, so they need no stamp. */
function obeys(origin: Origin, { depthKm, epicentre, timeUs }: Holds): boolean {
  // Too few readings also hold the depth, and then it is marked as unresolved.
  const { caveats } = origin;
  return (
    (depthKm === undefined
      ? !caveats.includes('depth-held') || caveats.includes('depth-unresolved')
      : Math.abs(origin.depthKm - depthKm) < SAME_PLACE_KM) &&
    (epicentre === undefined
      ? !caveats.includes('epicentre-held')
      : distanceKm(origin, epicentre) < SAME_PLACE_KM) &&
    (timeUs === undefined ? !caveats.includes('time-held') : origin.timeUs === timeUs)
  );
}
