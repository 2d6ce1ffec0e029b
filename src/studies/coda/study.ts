import type { Study } from '#campaign/study';
import { codaResults, codaSetup, excludedStations, pathChoices, tablePaths } from './collections';
import { codaColumns, envelopeColumns } from './columns';
import { codaCommands } from './commands';
import { elChichon } from './example';
import { codaMeasurement, codaRecordResults, codaSettings } from './results';
import { codaSubcommands } from './subcommands';
import { codaTables } from './tables';
import { codaTasks } from './task-areas';

/** Coda Q, from records, paper's envelopes and tables. */
export const codaStudy = {
  collections: [codaSetup, codaResults, tablePaths, pathChoices, excludedStations],
  stamped: [codaMeasurement.stamped],
  results: [codaRecordResults],
  commands: codaCommands,
  tasks: [codaTasks],
  subcommands: codaSubcommands,
  tables: codaTables,
  codaWindowsOf: codaSettings,
  columns: [codaColumns, envelopeColumns],
  chapters: [
    async () => (await import('./envelopes-chapter')).envelopesChapter,
    async () => (await import('./chapter')).codaChapter,
  ],
  demo: [async () => (await import('./demo')).addDemoCoda],
  examples: [elChichon],
  begunWith: { workspace: 'coda', collection: codaResults },
} as const satisfies Study;
