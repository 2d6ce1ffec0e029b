import type { TimeUs } from '#core/time';
import type { InversionResult } from '#methods/inversion/result';
import type { InversionSettings, StudySettings } from '#methods/inversion/settings';
import type { Ending } from '#methods/inversion/state';
import type { StudyFindings } from '#methods/inversion/studies';
import { collection, type Inputs } from './collection';
import type { NamedModel } from './collections';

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
};
export const inversionRuns = collection<InversionRun>('inversionRuns');

/** What the run with that id found; apart from it, so that listing runs stays quick. */
export const inversionResults = collection<InversionResult & { id: string }>('inversionResults');

/** A test of a run, under the id `run/kind`. It is as stale as its run. */
export type InversionStudy = StudyFindings & {
  id: string;
  runId: string;
  settings: StudySettings;
  programVersion: string;
};
export const inversionStudies = collection<InversionStudy>('inversionStudies');
