import { measureEach, type StoredRecord } from '#campaign/event-records/load-record';
import { attempt, type Outcome } from '#core/problem';
import { measureRatio, type AmplitudeRatio } from './method/amplitude-ratio';
import { RayShooter, type RaySetup, type SightedEvent } from './method/rays';
import { solveMechanism, type Solution } from './method/solve';
import { sphereOf, type NamedEvent, type Sphere } from './method/sphere';

type Group = readonly SightedEvent[];

/** One mechanism for each group of events. */
export function solveGroups({
  setup,
  groups,
}: Readonly<{ setup: RaySetup; groups: readonly Group[] }>): Outcome<Solution>[] {
  const shooter = new RayShooter(setup);
  return groups.map((events) => attempt(() => solveMechanism(shooter, events).solution));
}

export function solveSphere({
  setup,
  events,
}: Readonly<{ setup: RaySetup; events: readonly NamedEvent[] }>): Sphere {
  return sphereOf(new RayShooter(setup), events);
}

export function measureRatios({
  items,
}: Readonly<{ items: readonly StoredRecord[] }>): Promise<Outcome<AmplitudeRatio>[]> {
  return measureEach(items, (record, { request }) => measureRatio(record, request.responses));
}
