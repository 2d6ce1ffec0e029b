import { datings, envelopes, sheets, tracings, waitingNotes } from '#campaign/paper';
import type { Study } from '#campaign/study';
import {
  stampedTracings,
  tracedRecordsFollowSheets,
  tracedRecordsGoWithTracings,
} from '#commands/digitize/tracing-stamps';
import { tracingResults } from '#commands/digitize/tracings';
import { stampedEnvelopes } from '#commands/paper/envelope-store';
import { envelopeResults } from '#commands/paper/envelopes';
import { paperCommands } from '#commands/paper/index';
import { SHEET_IMPORTERS } from '#commands/paper/notes-importers';
import { picksFollowSheets } from '#commands/paper/pick-places';
import { scanImporter } from '#commands/paper/scan-importer';
import { datingsFollowSheets } from '#commands/paper/sheet-store';
import { digitizeTasks, paperTasks, scanTasks, stitchTasks } from './task-areas';

/** Scanned drum sheets: their times, picks, envelopes and tracings. */
export const paperStudy = {
  collections: [sheets, waitingNotes, datings, tracings, envelopes],
  consequences: [
    datingsFollowSheets,
    tracedRecordsFollowSheets,
    tracedRecordsGoWithTracings,
    picksFollowSheets,
  ],
  stamped: [stampedTracings, stampedEnvelopes],
  results: [tracingResults, envelopeResults],
  commands: paperCommands,
  tasks: [paperTasks, scanTasks, stitchTasks, digitizeTasks],
  subcommands: {
    digitize: async () => (await import('#cli/subcommands/digitize/index')).addDigitize,
    follow: async () => (await import('#cli/subcommands/follow')).addFollow,
    stitch: async () => (await import('#cli/subcommands/stitch')).addStitch,
  },
  importers: [scanImporter, ...SHEET_IMPORTERS],
  demo: [async () => (await import('#commands/demo/sheet')).addDemoSheet],
  begunWith: { workspace: 'paper', collection: envelopes },
} as const satisfies Study;
