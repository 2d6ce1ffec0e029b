import type { Edit } from '#campaign/campaign';
import { readingsOf } from '#campaign/catalogue';
import { events, preferredOrigins, stations } from '#campaign/collections';
import type { Reading } from '#core/reading';
import { Network } from '#core/station';
import { roundTo } from '#core/statistics';
import { hasGroundAmplitude, localMagnitude } from '#methods/location/local-magnitude';
import { localScaleOf } from './setup';

/**
 * Gives a function that brings an event's ML into line with its readings and preferred origin.
 * An event that has, and had, no amplitudes keeps the ML that a file gave it.
 */
export function magnitudeUpdater(edit: Edit): (eventId: string, earlier?: Reading[]) => void {
  const { campaign } = edit;
  const network = new Network(campaign.all(stations));
  const scale = localScaleOf(campaign);
  return (eventId, earlier = []) => {
    const readings = readingsOf(campaign, eventId);
    if (!readings.some(hasGroundAmplitude) && !earlier.some(hasGroundAmplitude)) return;
    const origin = campaign.find(preferredOrigins, eventId);
    const found = origin && localMagnitude(readings, origin, network, scale);
    const event = campaign.get(events, eventId);
    const ML = found ? roundTo(found.magnitude, 2) : undefined;
    edit.put(events, { ...event, magnitudes: { ...event.magnitudes, ML } });
  };
}
