import type { EventReview } from '#campaign/location/event-review';
import { groupBy } from '#core/lists';
import { Network, type Station } from '#core/station';
import type { MapRay } from '../plots/map/index';

/** One ray a station, for the worst of its residuals in use. The nearest come first. */
export function raysOf(review: EventReview, stations: readonly Station[]): MapRay[] {
  const network = new Network(stations);
  const nearestFirst = [...review.arrivals].sort((a, b) => a.distanceKm - b.distanceKm);
  return [...groupBy(nearestFirst, ({ station }) => station)].flatMap(([code, arrivals]) => {
    const to = network.at(code, review.readings[arrivals[0].reading].timeUs);
    const [worst] = arrivals
      .filter(({ weight }) => weight > 0)
      .sort((a, b) => Math.abs(b.residualS) - Math.abs(a.residualS));
    return to ? { to, residualS: worst?.residualS ?? 0, isUsed: worst !== undefined } : [];
  });
}
