import { attempt, type Outcome } from '#core/problem';
import type { VelocityModel } from '#core/velocity-model';
import type { Leg, TimeGrid } from '../travel-time/method/medium';
import { mediumOf } from '../travel-time/method/medium-of';
import type { Location } from './method/location';
import { Locator, type EventToLocate, type LocatorSetup } from './method/locator';

type Batch = Readonly<{ setup: LocatorSetup; events: readonly EventToLocate[] }>;

export function locateBatch({ setup, events }: Batch): Outcome<Location>[] {
  const locator = new Locator(setup);
  return events.map((event) => attempt(() => locator.locate(event)));
}

/** Leaves the arrivals behind, which are most of what would cross between threads. */
export function findOrigins({
  setup,
  events,
}: Batch): Outcome<Pick<Location, 'origin' | 'warnings'>>[] {
  const locator = new Locator(setup);
  return events.map((event) => attempt(() => locator.findOrigin(event)));
}

type GridRequest = Readonly<{ model: VelocityModel; leg: Leg; recycled?: TimeGrid }>;

export function solveGrid({ model, leg, recycled }: GridRequest): TimeGrid {
  return mediumOf(model, new Map()).solveGrid!(leg, recycled)!;
}
