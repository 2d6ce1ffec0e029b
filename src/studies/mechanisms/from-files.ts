import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import {
  loadLocationFiles,
  locationTablesSchema,
  type Failure,
  type LocatedEvent,
} from '#campaign/location/from-files';
import type { SeismicEvent } from '#core/event';
import { Network } from '#core/station';
import { compositeEvent } from './method/composite';
import { problems } from './method/messages';
import { sightEvent } from './method/rays';
import type { Solution } from './method/solve';
import { solveAll } from './solving';

export type SolvedEvent = LocatedEvent & { mechanism: Solution };

export const mechanismsOfFiles = defineCommand({
  summary: 'Find the focal mechanisms of the events of tables, without importing them',
  input: z.object({ files: locationTablesSchema, isComposite: z.boolean().default(false) }),
  async run({ files, isComposite }, context) {
    const { events, warnings, failed, ...setup } = await loadLocationFiles(context.inbox, files);
    const isLocated = (event: SeismicEvent): event is LocatedEvent => !!event.origin;
    const kept = events.filter(({ status }) => status !== 'rejected');
    const located = kept.filter(isLocated);
    const unlocated = kept.filter((event) => !isLocated(event));
    const network = new Network(setup.stations);
    const sighted = located.map(({ origin, readings }) =>
      sightEvent(origin, readings, network, setup.settings.useElevation),
    );
    const isPooled = isComposite && located.length > 0;
    const subjects = isPooled ? [compositeEvent('composite', located)] : located;
    const outcomes = await solveAll(
      context,
      setup,
      isPooled ? [sighted] : sighted.map((one) => [one]),
    );
    const solved: SolvedEvent[] = [];
    const refused: Failure[] = unlocated.map(({ id }) => ({
      event: id,
      problem: problems.noOrigin,
    }));
    outcomes.forEach(({ value, problem }, at) => {
      if (problem) refused.push({ event: subjects[at].id, problem });
      else solved.push({ ...subjects[at], mechanism: value });
    });
    // A station that is not listed is the same fault in every event.
    const ofStations = new Map(
      sighted.flatMap((one) => one.warnings).map((found) => [found.text.en, found]),
    );
    return {
      solved,
      failed: [...failed, ...refused],
      warnings: [...warnings, ...ofStations.values()],
    };
  },
});
