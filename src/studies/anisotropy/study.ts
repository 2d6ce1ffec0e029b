import { sensorTurns, splitResults, splitReviews, splitSetup } from '#campaign/anisotropy';
import type { Study } from '#campaign/study';
import { anisotropyCommands } from '#commands/anisotropy/index';
import { splitMeasurement, splittingResults } from '#commands/anisotropy/results';
import { anisotropyTasks } from './task-areas';

/** Shear-wave splitting, and velocity by azimuth. */
export const anisotropyStudy = {
  collections: [splitSetup, sensorTurns, splitResults, splitReviews],
  stamped: [splitMeasurement.stamped],
  results: [splittingResults],
  commands: anisotropyCommands,
  tasks: [anisotropyTasks],
  subcommands: {
    split: async () => (await import('#cli/subcommands/split')).addSplit,
  },
  chapters: [async () => (await import('#commands/report/anisotropy')).anisotropyChapter],
  demo: [async () => (await import('#commands/demo/anisotropy')).addDemoAnisotropy],
  begunWith: { workspace: 'anisotropy', collection: splitResults },
} as const satisfies Study;
