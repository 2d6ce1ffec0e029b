import type { Context } from '#campaign/command';
import { setupOf } from '#campaign/location/setup';
import { coupleOf, pRadiation, rayToward, type NodalPlane } from '#core/double-couple';
import type { Problem } from '#core/problem';
import type { Polarity } from './method/rays';
import type { Solution } from './method/solve';
import type { Sighted } from './results';
import { raySetupOf } from './solving';
import { mechanismTasks } from './task-areas';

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

/** Solved afresh, so it is always that of the picks as they now are. */
export async function sphereOf(context: Context, events: readonly Sighted[]): Promise<Sphere> {
  const { campaign, pool, signal } = context;
  const setup = await raySetupOf(context, setupOf(campaign));
  const { outcome, angles } = await pool.run(
    mechanismTasks,
    'solveSphere',
    { setup, events },
    { signal },
  );
  const { solution = null, acceptable = [] } = outcome.value ?? {};
  const couple = solution && coupleOf(solution);
  const rays = events
    .flatMap(({ id, sightings }) => sightings.map((one) => ({ ...one, eventId: id })))
    .map(({ eventId, station, polarity, logRatio }, at): SphereRay => {
      const { azimuthDeg, takeoffDeg } = angles[at];
      const isUp = couple && pRadiation(couple, rayToward(azimuthDeg, takeoffDeg)) > 0;
      const agrees = polarity && isUp !== null ? isUp === (polarity === 'up') : null;
      return { eventId, station, azimuthDeg, takeoffDeg, polarity, logRatio, agrees };
    });
  const said = [outcome.problem ?? [], solution?.doubts ?? [], ...events.map((one) => one.warnings)];
  const problems = [...new Map(said.flat().map((one) => [one.text.en, one])).values()];
  return { solution, acceptable, rays, eventCount: events.length, problems };
}
