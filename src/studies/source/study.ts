import type { Study } from '#campaign/study';
import { attenuationResults } from './attenuation';
import { stampedAttenuations } from './attenuation-inputs';
import {
  attenuations,
  eventSources,
  sourceResults,
  sourceReviews,
  sourceSetup,
} from './collections';
import { sourceColumns } from './columns';
import { sourceCommands } from './commands';
import { momentMagnitudesFollow } from './fits';
import { sourceMeasurement, spectrumResults } from './results';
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
    spectrum: async () => (await import('./terminal/spectrum')).addSpectrum,
  },
  columns: [sourceColumns],
  chapters: [async () => (await import('./chapter')).sourceChapter],
  demo: [async () => (await import('./demo')).addDemoSource],
  begunWith: { workspace: 'source', collection: sourceResults },
} as const satisfies Study;
