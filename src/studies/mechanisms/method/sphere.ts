import {
  angleOfCosineDeg,
  coupleOf,
  pRadiation,
  trendDegOf,
  type NodalPlane,
} from '#core/double-couple';
import { attempt, type Problem } from '#core/problem';
import type { Polarity, RayShooter, SightedEvent } from './rays';
import { solveMechanism, type Solution } from './solve';

export type SphereRay = Readonly<{
  eventId: string;
  station: string;
  azimuthDeg: number;
  takeoffDeg: number;
  /** After any reversal of its station. */
  polarity: Polarity | null;
  logRatio: number | null;
  /** Null without a polarity or a mechanism. */
  agrees: boolean | null;
}>;

export type Sphere = Readonly<{
  solution: Solution | null;
  acceptable: NodalPlane[];
  rays: SphereRay[];
  eventCount: number;
  /** Why there is no solution, first, and then what was left out. */
  problems: Problem[];
}>;

export type NamedEvent = SightedEvent & Readonly<{ id: string; warnings: Problem[] }>;

/** All that a focal sphere shows. The rays are there even where no mechanism is. */
export function sphereOf(shooter: RayShooter, events: readonly NamedEvent[]): Sphere {
  const outcome = attempt(() => solveMechanism(shooter, events));
  const { solution = null, acceptable = [] } = outcome.value ?? {};
  const couple = solution && coupleOf(solution);
  const directions = shooter.rays(events);
  const rays = events
    .flatMap(({ id, sightings }) => sightings.map((one) => ({ ...one, eventId: id })))
    .map(({ eventId, station, polarity, logRatio }, at): SphereRay => {
      const ray = directions[at];
      const angles = { azimuthDeg: trendDegOf(ray), takeoffDeg: angleOfCosineDeg(ray[2]) };
      const agrees = polarity && couple && pRadiation(couple, ray) > 0 === (polarity === 'up');
      return { eventId, station, ...angles, polarity, logRatio, agrees };
    });
  const said = [
    outcome.problem ?? [],
    solution?.doubts ?? [],
    ...events.map((one) => one.warnings),
  ];
  const problems = [...new Map(said.flat().map((one) => [one.text.en, one])).values()];
  return { solution, acceptable, rays, eventCount: events.length, problems };
}
