import { crustSetup, spChoices, spReadings } from '#campaign/crust';
import type { Study } from '#campaign/study';
import { crustCommands } from '#commands/crust/index';
import { spReadingTables } from '#commands/crust/merge-readings';
import { tehuantepec } from '#commands/examples/tehuantepec';
import { crustTasks } from './task-areas';

/** The depth of the Moho, from converted waves. */
export const crustStudy = {
  collections: [crustSetup, spReadings, spChoices],
  commands: crustCommands,
  tasks: [crustTasks],
  subcommands: {
    moho: async () => (await import('#cli/subcommands/moho')).addMoho,
  },
  tables: spReadingTables,
  chapters: [async () => (await import('#commands/report/crust')).crustChapter],
  demo: [async () => (await import('#commands/demo/crust')).addDemoCrust],
  examples: [tehuantepec],
  begunWith: { workspace: 'crust', collection: spReadings },
} as const satisfies Study;
