import type { Study } from '#campaign/study';
import { sensorTurns, splitResults, splitReviews, splitSetup } from './collections';
import { anisotropyCommands } from './commands';
import { splitMeasurement, splittingResults } from './results';
import { anisotropyTasks } from './task-areas';

/** Shear-wave splitting, and velocity by azimuth. */
export const anisotropyStudy = {
  collections: [splitSetup, sensorTurns, splitResults, splitReviews],
  stamped: [splitMeasurement.stamped],
  results: [splittingResults],
  commands: anisotropyCommands,
  tasks: [anisotropyTasks],
  subcommands: {
    split: async () => (await import('./terminal')).addSplit,
  },
  chapters: [async () => (await import('./chapter')).anisotropyChapter],
  demo: [async () => (await import('./demo')).addDemoAnisotropy],
  begunWith: { workspace: 'anisotropy', collection: splitResults },
} as const satisfies Study;
