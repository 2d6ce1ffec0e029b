import type { SeismicEvent } from '#core/event';
import { centroid } from '#core/geodesy';
import { bareOrigin, type Hypocentre, type Origin } from '#core/origin';
import { extent, mean } from '#core/statistics';

/** Stands for some events in a file or on a map: at their middle, and at the time of the first. */
export function compositeEvent(
  id: string,
  events: readonly { origin: Hypocentre }[],
): SeismicEvent & { origin: Origin } {
  const origins = events.map(({ origin }) => origin);
  const origin = bareOrigin({
    ...centroid(origins),
    depthKm: mean(origins.map(({ depthKm }) => depthKm)),
    timeUs: extent(origins.map(({ timeUs }) => timeUs))[0],
  });
  return { id, readings: [], origin };
}
