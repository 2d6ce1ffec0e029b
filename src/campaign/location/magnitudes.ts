import type { Reading } from '#core/reading';
import { Network } from '#core/station';
import { roundTo } from '#core/statistics';
import type { Edit, Reaction } from '#store/campaign';
import { events, origins, preferredOrigins, stations } from '../collections';
import { eventsWithMeasuredAmplitudes, readingsOf } from '../events';
import { magnitudeScales } from './collections';
import { hasGroundAmplitude, localMagnitude } from './method/local-magnitude';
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

/** An ML that was measured here always agrees with its amplitudes, its origin and the stations. */
export const localMagnitudesFollow: Reaction = {
  of: [events, origins, preferredOrigins, stations, magnitudeScales],
  follow(edit, changes) {
    const { campaign } = edit;
    const measured = eventsWithMeasuredAmplitudes(campaign);
    if (measured.length === 0) return;
    const isAll = changes(stations).length + changes(magnitudeScales).length > 0;
    const touched = new Set([
      ...[...changes(events), ...changes(preferredOrigins)].map(({ id }) => id),
      ...changes(origins).map(({ after }) => after?.eventId),
    ]);
    const update = magnitudeUpdater(edit);
    for (const id of measured) if (isAll || touched.has(id)) update(id);
  },
};
