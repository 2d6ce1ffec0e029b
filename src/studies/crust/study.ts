import type { Study } from '#campaign/study';
import { spChoicesFollowPicks } from './choices';
import { crustChoices, crustSetup, importedCrusts, spChoices, spReadings } from './collections';
import { crustCommands } from './commands';
import { tehuantepec } from './example';
import { resultsImporter } from './importer';
import { spReadingTables } from './merge-readings';
import { crustSubcommands } from './subcommands';
import { crustTasks } from './task-areas';

/** The depth of the Moho, from converted waves. */
export const crustStudy = {
  collections: [crustSetup, spReadings, spChoices, crustChoices, importedCrusts],
  consequences: [spChoicesFollowPicks],
  commands: crustCommands,
  tasks: [crustTasks],
  subcommands: crustSubcommands,
  importers: [resultsImporter],
  tables: spReadingTables,
  chapters: [async () => (await import('./chapter')).crustChapter],
  demo: [async () => (await import('./demo')).addDemoCrust],
  examples: [tehuantepec],
  begunWith: { workspace: 'crust', collection: spReadings },
} as const satisfies Study;
