import type { CommandResult } from '#commands/index';
import type { MapEvent } from '#page/plots/map/index';

export type Result = NonNullable<CommandResult<'relocation.result'>>;
export type RelocatedEvent = Result['events'][number];

export function metres(km: number | null | undefined): number | null {
  return typeof km === 'number' ? 1000 * km : null;
}

/** Where the events were or are now. Those that have no such place are left out. */
export function placesOf(events: readonly RelocatedEvent[], which: 'start' | 'origin'): MapEvent[] {
  return events.flatMap((event) => (event[which] ? { id: event.id, ...event[which] } : []));
}
