import {
  attenuations,
  eventSources,
  sourceResults,
  sourceReviews,
  sourceSetup,
} from '#campaign/source';
import type { Study } from '#campaign/study';
import { attenuationResults } from '#commands/source/attenuation';
import { stampedAttenuations } from '#commands/source/attenuation-inputs';
import { sourceColumns } from '#commands/source/columns';
import { momentMagnitudesFollow } from '#commands/source/fits';
import { sourceCommands } from '#commands/source/index';
import { sourceMeasurement, spectrumResults } from '#commands/source/results';
import { sourceTasks } from './task-areas';

/** Moment, corner frequency and stress drop, from spectra of S. */
export const sourceStudy = {
  collections: [sourceSetup, attenuations, sourceResults, eventSources, sourceReviews],
  consequences: [momentMagnitudesFollow],
  stamped: [stampedAttenuations, sourceMeasurement.stamped],
  results: [attenuationResults, spectrumResults],
  commands: sourceCommands,
  tasks: [sourceTasks],
  subcommands: {
    spectrum: async () => (await import('#cli/subcommands/spectrum')).addSpectrum,
  },
  columns: [sourceColumns],
  chapters: [async () => (await import('#commands/report/source')).sourceChapter],
  demo: [async () => (await import('#commands/demo/source')).addDemoSource],
  begunWith: { workspace: 'source', collection: sourceResults },
} as const satisfies Study;
