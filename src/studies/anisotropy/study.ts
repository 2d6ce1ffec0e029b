import type { Study } from '#campaign/study';
import {
  sensorTurns,
  splitResults,
  splitReviews,
  splitSetup,
  velocityStudies,
} from './collections';
import { anisotropyCommands } from './commands';
import { guerreroAnisotropy } from './example';
import { splitMeasurement, splittingResults } from './results';
import { anisotropySubcommands } from './subcommands';
import { anisotropyTasks } from './task-areas';

/** Shear-wave splitting, and velocity by azimuth. */
export const anisotropyStudy = {
  collections: [splitSetup, sensorTurns, splitResults, splitReviews, velocityStudies],
  stamped: [splitMeasurement.stamped],
  results: [splittingResults],
  commands: anisotropyCommands,
  tasks: [anisotropyTasks],
  subcommands: anisotropySubcommands,
  chapters: [
    async () => (await import('./chapter')).anisotropyChapter,
    async () => (await import('./comparison-chapter')).comparisonChapter,
    async () => (await import('./velocity-chapter')).velocityChapter,
  ],
  demo: [async () => (await import('./demo')).addDemoAnisotropy],
  examples: [guerreroAnisotropy],
  begunWith: { workspace: 'anisotropy', collection: splitResults },
} as const satisfies Study;
