import type { LocatedEvent } from '#campaign/location/from-files';
import { formatIso } from '#core/time';
import { eventJson } from './origins';
import type { Table } from './report';

type PickJson = Readonly<{
  event: string;
  station: string;
  phase: string;
  time: string;
  weight: number;
}>;

/** Events that were found in records or among loose picks, and their picks. */
export function associationJson(events: readonly LocatedEvent[]): {
  events: object[];
  picks: PickJson[];
} {
  return { events: events.map(eventJson), picks: picksJson(events) };
}

export function picksTable(events: readonly LocatedEvent[]): Table {
  return {
    title: 'Picks',
    columns: ['event', 'station', 'phase', 'time', 'weight'],
    rows: picksJson(events).map((pick) => Object.values(pick)),
  };
}

function picksJson(events: readonly LocatedEvent[]): PickJson[] {
  return events.flatMap(({ id, readings }) =>
    readings
      .filter(({ phase }) => phase === 'P' || phase === 'S')
      .map(({ station, phase, timeUs, weightCode }) => ({
        event: id,
        station,
        phase,
        time: formatIso(timeUs, 3),
        weight: weightCode,
      })),
  );
}
