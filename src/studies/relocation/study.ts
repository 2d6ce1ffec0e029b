import type { Study } from '#campaign/study';
import { differenceFiles, relocations, relocationSettings } from './collections';
import { relocationCommands } from './commands';
import { differenceImporter } from './importer';
import { stampedRelocations } from './inputs';
import { relocationResults } from './storing';
import { relocationSubcommands } from './subcommands';
import { relocationTasks } from './task-areas';

/** Relative relocation by double difference. */
export const relocationStudy = {
  collections: [relocationSettings, differenceFiles, relocations],
  stamped: [stampedRelocations],
  results: [relocationResults],
  commands: relocationCommands,
  tasks: [relocationTasks],
  subcommands: relocationSubcommands,
  importers: [differenceImporter],
  chapters: [async () => (await import('./chapter')).relocationChapter],
  begunWith: { workspace: 'relocate', collection: relocations },
} as const satisfies Study;
