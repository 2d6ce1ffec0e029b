import { codaResults, codaSetup } from '#campaign/coda';
import type { Study } from '#campaign/study';
import { codaColumns, envelopeColumns } from '#commands/coda/columns';
import { codaCommands } from '#commands/coda/index';
import { codaMeasurement, codaRecordResults } from '#commands/coda/study';
import { codaTasks } from './task-areas';

/** Coda Q, from records and from paper's envelopes. */
export const codaStudy = {
  collections: [codaSetup, codaResults],
  stamped: [codaMeasurement.stamped],
  results: [codaRecordResults],
  commands: codaCommands,
  tasks: [codaTasks],
  subcommands: {
    'coda-q': async () => (await import('#cli/subcommands/coda-q')).addCodaQ,
  },
  columns: [codaColumns, envelopeColumns],
  chapters: [
    async () => (await import('#commands/report/envelopes')).envelopesChapter,
    async () => (await import('#commands/report/coda')).codaChapter,
  ],
  demo: [async () => (await import('#commands/demo/coda')).addDemoCoda],
  begunWith: { workspace: 'coda', collection: codaResults },
} as const satisfies Study;
