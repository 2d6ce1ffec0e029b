import { attempt, type Outcome } from '#core/problem';
import type { VelocityModel } from '#core/velocity-model';
import type { Leg, TimeGrid } from '../travel-time/method/medium';
import { mediumOf } from '../travel-time/method/medium-of';
import { unpackEvent, type EventPack } from './method/event-pack';
import type { FoundOrigin } from './method/location';
import { Locator, type LocatorSetup } from './method/locator';

export type Batch = Readonly<{ setup: LocatorSetup; events: EventPack }>;

export function findOrigins({ setup, events }: Batch): Outcome<FoundOrigin>[] {
  const locator = new Locator(setup);
  return events.ends.map((_, index) =>
    attempt(() => locator.findOrigin(unpackEvent(events, index))),
  );
}

type GridRequest = Readonly<{ model: VelocityModel; leg: Leg; recycled?: TimeGrid }>;

export function solveGrid({ model, leg, recycled }: GridRequest): TimeGrid {
  return mediumOf(model, new Map()).solveGrid!(leg, recycled)!;
}
