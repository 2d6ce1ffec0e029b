import type { Study } from '#campaign/study';
import { spChoicesFollowPicks } from './choices';
import { crustSetup, spChoices, spReadings } from './collections';
import { crustCommands } from './commands';
import { tehuantepec } from './example';
import { spReadingTables } from './merge-readings';
import { crustTasks } from './task-areas';

/** The depth of the Moho, from converted waves. */
export const crustStudy = {
  collections: [crustSetup, spReadings, spChoices],
  consequences: [spChoicesFollowPicks],
  commands: crustCommands,
  tasks: [crustTasks],
  subcommands: {
    moho: async () => (await import('./terminal')).addMoho,
  },
  tables: spReadingTables,
  chapters: [async () => (await import('./chapter')).crustChapter],
  demo: [async () => (await import('./demo')).addDemoCrust],
  examples: [tehuantepec],
  begunWith: { workspace: 'crust', collection: spReadings },
} as const satisfies Study;
