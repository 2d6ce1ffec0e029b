import type { TimeGrids } from '#campaign/travel-time/method/blocks/block-medium';
import type { Leg } from '#campaign/travel-time/method/medium';
import { solveGrids } from '#campaign/travel-time/time-grids';
import { chunked } from '#core/lists';
import type { Problem } from '#core/problem';
import { joinTexts } from '#core/text';
import type { Pool, RunOptions } from '#jobs/pool';
import type { Engine } from '../method/iterate';
import { addEquations } from '../method/normal-equations';
import type { PackedEvents } from '../method/packed-events';
import type { InversionSetup, Survey } from '../method/survey';
import { Unknowns } from '../method/unknowns';
import { inversionTasks } from '../task-areas';
import { rayEffort, type Traced } from './ray-effort';

/** `legs` are those that need grids of times. Progress is that of the survey at hand. */
export function pooledEngine(
  pool: Pool,
  setup: InversionSetup,
  chunks: readonly PackedEvents[],
  unusedByEvent: readonly Problem[][],
  legs: readonly Leg[],
  { signal, onProgress }: RunOptions,
): Engine {
  const unknowns = new Unknowns(setup.model, setup.stationCodes);
  let grids: TimeGrids | undefined;
  let traced: Traced | null = null;
  let last: { rayCounts: Int32Array; rays: Survey['rays'][] } | undefined;
  return {
    propose: (request) => pool.run(inversionTasks, 'proposeStep', request, { signal }),
    async survey({ starts, mayBeQuick = false, ...trial }) {
      const speedsKmS = trial.values.slice(0, unknowns.velocityCount);
      const effort = legs.length > 0 && rayEffort(traced, speedsKmS, last?.rayCounts, mayBeQuick);
      if (effort === 'quick' || effort === 'full') {
        if (String(speedsKmS) !== String(traced?.speedsKmS)) {
          const options = { recycled: grids, signal };
          grids = await solveGrids(pool, unknowns.modelOf(trial.values), legs, options);
        }
        traced = { speedsKmS, effort: trial.isRough ? null : effort };
      }
      const requests = chunked(starts, chunks[0].events.length).map((own, index) => ({
        ...trial,
        setup,
        grids,
        isQuick: effort === 'quick',
        rays: effort === 'follow' ? last?.rays[index] : undefined,
        packed: chunks[index],
        starts: own,
      }));
      const surveys = await pool.map(inversionTasks, 'surveyEvents', requests, {
        signal,
        onProgress,
      });
      const [{ equations }, ...others] = surveys;
      for (const other of others) addEquations(equations, other.equations);
      last = { rayCounts: equations.rays, rays: surveys.map(({ rays }) => rays) };
      const events = surveys
        .flatMap((survey) => survey.events)
        .map((event, at) =>
          event.problem ? { problem: withCauses(event.problem, unusedByEvent[at]) } : event,
        );
      return { events, equations };
    },
  };
}

/** Readings that could not be used, such as those of an unknown station, often explain a failure. */
function withCauses(reason: Problem, causes: readonly Problem[]): Problem {
  return { ...reason, text: joinTexts([reason, ...causes.slice(0, 5)].map(({ text }) => text)) };
}
