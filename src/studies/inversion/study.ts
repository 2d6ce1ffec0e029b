import { inversionResults, inversionRuns, inversionStudies } from '#campaign/inversion';
import type { Study } from '#campaign/study';
import { subduction } from '#commands/examples/subduction';
import { MODEL_IMPORTERS } from '#commands/inversion/importers';
import { inversionCommands } from '#commands/inversion/index';
import { stampedRuns } from '#commands/inversion/run-inputs';
import { runResults } from '#commands/inversion/runs';
import { inversionTasks } from './task-areas';

/** Velocity models in layers and blocks, with station corrections. */
export const inversionStudy = {
  collections: [inversionRuns, inversionResults, inversionStudies],
  stamped: [stampedRuns],
  results: [runResults],
  commands: inversionCommands,
  tasks: [inversionTasks],
  subcommands: {
    invert: async () => (await import('#cli/subcommands/invert')).addInvert,
    grid: async () => (await import('#cli/subcommands/grid')).addGrid,
  },
  importers: MODEL_IMPORTERS,
  chapters: [async () => (await import('#commands/report/inversions')).inversionsChapter],
  demo: [async () => (await import('#commands/demo/inversion')).addDemoInversion],
  examples: [subduction],
  begunWith: { workspace: 'invert', collection: inversionRuns },
} as const satisfies Study;
