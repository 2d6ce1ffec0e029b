import { bestMagnitude, type SeismicEvent } from '#core/event';
import type { Hypocentre, Origin } from '#core/origin';
import type { TimeUs } from '#core/time';

/** A located event, reduced to what is selected, mapped and counted. */
export type CatalogueEvent = Hypocentre &
  Pick<Origin, 'quality' | 'rmsS' | 'erhKm' | 'erzKm' | 'gapDeg'> & {
    id: string;
    magnitude: number | null;
    type: string | null;
    /** Further numbers, by column id: source parameters, Q, and the user's own columns. */
    values?: Record<string, number>;
  };

type Described = Pick<SeismicEvent, 'id' | 'magnitudes' | 'extra'> & { type?: string };

const TYPE_COLUMN = /^(event.?)?type$|^tipo(.de.evento)?$/i;

/** The type that the user set, or else the one in a column of the file that the event came from. */
export function typeOf({ type, extra }: Described): string | null {
  const given = extra && Object.entries(extra).find(([name]) => TYPE_COLUMN.test(name))?.[1];
  return (type ?? given) || null;
}

/**
 * Copies without their further columns, largest first. They are made in that order so that they lie in it in memory: a pass over
 * 100,000 events that are only sorted spends most of its time waiting for each to be fetched.
 */
export function largestFirst(events: readonly CatalogueEvent[]): CatalogueEvent[] {
  const sorted = [...events].sort((a, b) => (b.magnitude ?? -99) - (a.magnitude ?? -99));
  return sorted.map((event) => ({
    id: event.id,
    timeUs: event.timeUs,
    latitude: event.latitude,
    longitude: event.longitude,
    depthKm: event.depthKm,
    magnitude: event.magnitude,
    type: event.type,
    quality: event.quality,
    rmsS: event.rmsS,
    erhKm: event.erhKm,
    erzKm: event.erzKm,
    gapDeg: event.gapDeg,
  }));
}

export function catalogueEvent(event: Described, origin: Origin): CatalogueEvent {
  const magnitude = bestMagnitude(event.magnitudes, origin);
  return reduced(event.id, origin.timeUs, origin, magnitude, typeOf(event));
}

export function reduced(
  id: string,
  timeUs: TimeUs,
  origin: Omit<CatalogueEvent, 'id' | 'timeUs' | 'magnitude' | 'type'>,
  magnitude: number | null,
  type: string | null,
): CatalogueEvent {
  const { latitude, longitude, depthKm, quality, rmsS, erhKm, erzKm, gapDeg } = origin;
  return {
    id,
    timeUs,
    latitude,
    longitude,
    depthKm,
    magnitude,
    type,
    quality,
    rmsS,
    erhKm,
    erzKm,
    gapDeg,
  };
}
