import type { Study } from '#campaign/study';
import { attenuationResults } from './attenuation';
import { stampedAttenuations } from './attenuation-inputs';
import {
  attenuations,
  eventSources,
  jointFits,
  listedSpectra,
  sourceResults,
  sourceReviews,
  sourceSetup,
} from './collections';
import { sourceColumns } from './columns';
import { sourceCommands } from './commands';
import { michoacan } from './example';
import { spectraImporter } from './importers';
import { eventFitsFollow, momentMagnitudesFollow } from './means';
import { cornerResults, sourceMeasurement, spectrumResults } from './results';
import { sourceSubcommands } from './subcommands';
import { sourceTasks } from './task-areas';

/** Moment, corner frequency and stress drop, from spectra of S. */
export const sourceStudy = {
  collections: [
    sourceSetup,
    attenuations,
    sourceResults,
    jointFits,
    eventSources,
    sourceReviews,
    listedSpectra,
  ],
  consequences: [eventFitsFollow, momentMagnitudesFollow],
  stamped: [stampedAttenuations, sourceMeasurement.stamped],
  results: [attenuationResults, spectrumResults, cornerResults],
  commands: sourceCommands,
  tasks: [sourceTasks],
  subcommands: sourceSubcommands,
  importers: [spectraImporter],
  columns: [sourceColumns],
  chapters: [async () => (await import('./chapter')).sourceChapter],
  demo: [async () => (await import('./demo')).addDemoSource],
  examples: [michoacan],
  begunWith: { workspace: 'source', collection: sourceResults },
} as const satisfies Study;
