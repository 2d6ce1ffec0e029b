import type { Study } from '#campaign/study';
import { inversionResults, inversionRuns, inversionStudies } from './collections';
import { inversionCommands } from './commands';
import { guerreroVelocities, subduction } from './example';
import { MODEL_IMPORTERS } from './importers';
import { stampedRuns } from './run-inputs';
import { runResults } from './runs';
import { inversionSubcommands } from './subcommands';
import { inversionTasks } from './task-areas';

/** Velocity models in layers and blocks, with station corrections. */
export const inversionStudy = {
  collections: [inversionRuns, inversionResults, inversionStudies],
  stamped: [stampedRuns],
  results: [runResults],
  commands: inversionCommands,
  tasks: [inversionTasks],
  subcommands: inversionSubcommands,
  importers: MODEL_IMPORTERS,
  chapters: [async () => (await import('./chapter')).inversionsChapter],
  demo: [async () => (await import('./demo')).addDemoInversion],
  examples: [guerreroVelocities, subduction],
  begunWith: { workspace: 'invert', collection: inversionRuns },
} as const satisfies Study;
