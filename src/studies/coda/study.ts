import type { Study } from '#campaign/study';
import { codaResults, codaSetup } from './collections';
import { codaColumns, envelopeColumns } from './columns';
import { codaCommands } from './commands';
import { codaMeasurement, codaRecordResults } from './results';
import { codaTasks } from './task-areas';

/** Coda Q, from records and from paper's envelopes. */
export const codaStudy = {
  collections: [codaSetup, codaResults],
  stamped: [codaMeasurement.stamped],
  results: [codaRecordResults],
  commands: codaCommands,
  tasks: [codaTasks],
  subcommands: {
    'coda-q': async () => (await import('./terminal/coda-q')).addCodaQ,
  },
  columns: [codaColumns, envelopeColumns],
  chapters: [
    async () => (await import('./envelopes-chapter')).envelopesChapter,
    async () => (await import('./chapter')).codaChapter,
  ],
  demo: [async () => (await import('./demo')).addDemoCoda],
  begunWith: { workspace: 'coda', collection: codaResults },
} as const satisfies Study;
