import type { Text } from './text';

/** Why an event's numbers may no longer hold. */
export type Standing = {
  /** "origin", and the ids of the catalogue's columns, whose inputs have changed since. */
  stale: string[];
  /** Why the last attempt to locate it failed. */
  failure?: Text;
};

/** By event. One that is in order has none. */
export type Standings = ReadonlyMap<string, Standing>;

/** The last columns of any table of events. */
export function standingCells(
  standings?: Standings,
): Record<'stale' | 'location_failure', (event: { id: string }) => string | null> {
  return {
    stale: ({ id }) => standings?.get(id)?.stale.join(' ') || null,
    location_failure: ({ id }) => standings?.get(id)?.failure?.en ?? null,
  };
}
