import { bestMagnitude, type SeismicEvent } from '#core/event';
import type { Hypocentre, Origin } from '#core/origin';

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

export function catalogueEvent(event: Described, origin: Origin): CatalogueEvent {
  const { id, magnitudes } = event;
  const { timeUs, latitude, longitude, depthKm, quality, rmsS, erhKm, erzKm, gapDeg } = origin;
  return {
    id,
    timeUs,
    latitude,
    longitude,
    depthKm,
    magnitude: bestMagnitude(magnitudes, origin),
    type: typeOf(event),
    quality,
    rmsS,
    erhKm,
    erzKm,
    gapDeg,
  };
}
