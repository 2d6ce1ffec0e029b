import type { Study } from '#campaign/study';
import { datings, envelopes, sheets, tracings, waitingNotes } from './collections';
import { paperCommands } from './commands';
import { reportsFollowSheets, sheetInks, sheetReports } from './drawer/collections';
import { stampedEnvelopes } from './envelopes/envelope-store';
import { envelopeResults } from './envelopes/envelopes';
import { drumInstrument } from './method/sheet/sheet-log';
import { sheetHoldings } from './sheets/holdings';
import { SHEET_IMPORTERS } from './sheets/notes-importers';
import { picksFollowSheets } from './sheets/pick-places';
import { scanImporter } from './sheets/scan-importer';
import { datingsFollowSheets } from './sheets/sheet-store';
import { paperSubcommands } from './subcommands';
import {
  digitizeTasks,
  drawerTasks,
  paperTasks,
  scanTasks,
  stitchTasks,
  stripTasks,
} from './task-areas';
import {
  stampedTracings,
  tracedRecordsFollowSheets,
  tracedRecordsGoWithTracings,
} from './tracings/tracing-stamps';
import { tracingResults } from './tracings/tracings';

/** Scanned drum sheets: their times, picks, envelopes and tracings. */
export const paperStudy = {
  collections: [sheets, waitingNotes, datings, tracings, envelopes, sheetInks, sheetReports],
  consequences: [
    datingsFollowSheets,
    tracedRecordsFollowSheets,
    tracedRecordsGoWithTracings,
    picksFollowSheets,
    reportsFollowSheets,
  ],
  stamped: [stampedTracings, stampedEnvelopes],
  results: [tracingResults, envelopeResults],
  commands: paperCommands,
  tasks: [paperTasks, scanTasks, stripTasks, stitchTasks, digitizeTasks, drawerTasks],
  subcommands: paperSubcommands,
  importers: [scanImporter, ...SHEET_IMPORTERS],
  holdings: { medium: 'paper', list: sheetHoldings },
  recorderOf: (campaign, sheetId) => drumInstrument(campaign.shared(sheets, sheetId)?.log ?? {}),
  demo: [async () => (await import('./demo')).addDemoSheets],
  begunWith: { workspace: 'paper', collection: envelopes },
} as const satisfies Study;
