import type { Position } from '#core/geodesy';
import { attempt } from '#core/problem';
import { median, rootMeanSquare } from '#core/statistics';
import { Locator, type EventToLocate, type LocatorSetup } from './locator';
import { separationKm } from './minima';

/** An event with its preferred hypocentre. */
export type Follower = EventToLocate & Readonly<{ id: string; start: Position }>;

export type Followed = Readonly<{
  /** Those that the model can place, where it places them. */
  events: (Position & Pick<Follower, 'id' | 'start'>)[];
  /** Over the events' own RMS. Like the median, it is null if there are none. */
  rmsS: number | null;
  medianShiftKm: number | null;
}>;

/**
 * Where a model takes events, quickly enough to follow a drag. Each starts from its preferred
 * hypocentre, never from the last picture's, so the answer depends on the model and not on the way there.
 */
export function followModel(setup: LocatorSetup, followers: readonly Follower[]): Followed {
  const locator = new Locator(setup);
  const events: Followed['events'] = [];
  const misfitsS: number[] = [];
  for (const follower of followers) {
    const { id, start } = follower;
    const { value } = attempt(() => locator.descendFrom(start, follower));
    if (!value) continue;
    const { latitude, longitude, depthKm } = value.position;
    events.push({ id, start, latitude, longitude, depthKm });
    misfitsS.push(value.rmsS);
  }
  if (events.length === 0) return { events, rmsS: null, medianShiftKm: null };
  const shiftsKm = events.map((event) => separationKm(event.start, event));
  return { events, rmsS: rootMeanSquare(misfitsS), medianShiftKm: median(shiftsKm) };
}
