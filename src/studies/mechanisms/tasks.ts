import { measureEach, type StoredRecord } from '#campaign/event-records/load-record';
import { angleOfCosineDeg, trendDegOf } from '#core/double-couple';
import { attempt, type Outcome } from '#core/problem';
import { measureRatio, type AmplitudeRatio } from './method/amplitude-ratio';
import { RayShooter, type RaySetup, type SightedEvent } from './method/rays';
import { solveMechanism, type Solution, type Solved } from './method/solve';

type Group = readonly SightedEvent[];

/** One mechanism for each group of events. */
export function solveGroups({
  setup,
  groups,
}: Readonly<{ setup: RaySetup; groups: readonly Group[] }>): Outcome<Solution>[] {
  const shooter = new RayShooter(setup);
  return groups.map((events) => attempt(() => solveMechanism(shooter, events).solution));
}

/** All that a focal sphere shows. The rays are there even where no mechanism is. */
export function solveSphere({ setup, events }: Readonly<{ setup: RaySetup; events: Group }>): {
  outcome: Outcome<Solved>;
  angles: { azimuthDeg: number; takeoffDeg: number }[];
} {
  const shooter = new RayShooter(setup);
  return {
    outcome: attempt(() => solveMechanism(shooter, events)),
    angles: shooter
      .rays(events)
      .map((ray) => ({ azimuthDeg: trendDegOf(ray), takeoffDeg: angleOfCosineDeg(ray[2]) })),
  };
}

export function measureRatios({
  items,
}: Readonly<{ items: readonly StoredRecord[] }>): Promise<Outcome<AmplitudeRatio>[]> {
  return measureEach(items, (record, { request }) => measureRatio(record, request.responses));
}
