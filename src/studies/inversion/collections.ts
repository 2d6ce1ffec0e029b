import { events, models, type NamedModel } from '#campaign/collections';
import { namesStations } from '#campaign/station-references';
import type { InversionSettings, StudySettings } from '#core/inversion-settings';
import { text } from '#core/text';
import type { TimeUs } from '#core/time';
import { collection } from '#store/collection';
import { aboutId, twinsBy } from '#store/merge/rule';
import { inEach, inside, keyedBy, recalls, tiedTo } from '#store/references';
import type { Inputs } from '#store/stamps';
import type { InversionResult } from './method/result';
import type { RunScore } from './method/run-score';
import type { Ending } from './method/state';
import type { StudyFindings } from './method/studies';

/** One inversion: how it was made, and the few figures that the list of runs shows. */
export type InversionRun = {
  id: string;
  /** Empty until the user gives one, so that it shows in either language. */
  name: string;
  createdUs: TimeUs;
  programVersion: string;
  settings: InversionSettings;
  /** A copy, as it was then. */
  startModel: NamedModel;
  /** The run whose result that model is, if it is one. */
  parentId?: string;
  inputs: Inputs;
  ending: Ending;
  rmsS: number;
  eventCount: number;
  /** Runs that an earlier version stored lack it. */
  score?: RunScore | null;
};
export const inversionRuns = collection<InversionRun>('inversionRuns', {
  references: [
    inside('startModel', recalls(models, 'id')),
    tiedTo({ name: 'inversionRuns' }, 'parentId'),
    namesStations(),
  ],
  merging: {
    title: text('Inversions', 'Inversiones'),
    twins: twinsBy(({ createdUs }) => createdUs),
    subject: aboutId(text('Inversion', 'Inversión')),
  },
});

/** What the run with that id found; apart from it, so that listing runs stays quick. */
export const inversionResults = collection<InversionResult & { id: string }>('inversionResults', {
  references: [
    keyedBy(inversionRuns, 'id'),
    inEach('events', recalls(events, 'eventId')),
    inEach('dropped', recalls(events, 'eventId')),
    namesStations(),
  ],
});

/** A test of a run, under the id `run/kind`. It is as stale as its run. */
export type InversionStudy = StudyFindings & {
  id: string;
  runId: string;
  settings: StudySettings;
  programVersion: string;
};
export const inversionStudies = collection<InversionStudy>('inversionStudies', {
  references: [
    {
      target: inversionRuns,
      ifDeleted: 'remove',
      map(study, to) {
        const runId = to(study.runId) ?? study.runId;
        return { ...study, runId, id: `${runId}/${study.kind}` };
      },
    },
  ],
  merging: { subject: aboutId(text('Test of inversion', 'Prueba de la inversión')) },
});
