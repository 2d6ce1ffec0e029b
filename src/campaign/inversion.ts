import type { TimeUs } from '#core/time';
import type { InversionResult } from '#methods/inversion/result';
import type { InversionSettings } from '#methods/inversion/settings';
import type { Ending } from '#methods/inversion/state';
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
  inputs: Inputs;
  ending: Ending;
  rmsS: number;
  eventCount: number;
};
export const inversionRuns = collection<InversionRun>('inversionRuns');

/** What the run with that id found; apart from it, so that listing runs stays quick. */
export const inversionResults = collection<InversionResult & { id: string }>('inversionResults');
