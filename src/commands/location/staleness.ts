import { isDeepStrictEqual } from 'node:util';
import type { Campaign } from '#campaign/campaign';
import { currentModel, currentSetup } from '#campaign/catalogue';
import type { Inputs } from '#campaign/collection';
import { originSets, type OriginRecord, type OriginSet } from '#campaign/collections';
import { distanceKm } from '#core/geodesy';
import type { Holds, Origin } from '#core/origin';
import { DEFAULT_LOCATION_SETTINGS } from '#methods/location/settings';
import { numbersOf } from './setup';

/** What would differ if the event were located now. `data` is its readings or the stations. */
export type StaleReason = 'data' | 'holds' | 'model' | 'settings';

const SAME_PLACE_KM = 0.001;

/** For `many` origins it reads each collection once; for `few`, only the records that they name. */
export function originStaleness(
  campaign: Campaign,
  howMany: 'few' | 'many' = 'many',
): (origin: OriginRecord, holds?: Holds) => StaleReason[] {
  const hasChanged =
    howMany === 'many' ? campaign.staleness() : (inputs: Inputs) => differs(campaign, inputs);
  const bySet = new Map(
    campaign
      .all(originSets)
      .map(({ id, method }) => [id, method && methodChanges(campaign, method)]),
  );
  return (origin, holds = {}) => {
    const reasons: StaleReason[] = hasChanged(origin.inputs) ? ['data'] : [];
    const ofMethod = bySet.get(origin.setId);
    if (!ofMethod) return reasons;
    if (!obeys(origin, holds)) reasons.push('holds');
    return reasons.concat(ofMethod);
  };
}

function differs(campaign: Campaign, inputs: Inputs): boolean {
  return Object.entries(inputs).some(([key, hash]) => {
    const slash = key.indexOf('/');
    return campaign.stamp({ name: key.slice(0, slash) }, key.slice(slash + 1))[key] !== hash;
  });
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

/** Holds share a record with the event's note, so they are checked by value and not by stamp. */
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
