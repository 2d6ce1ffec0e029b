import { importCommands } from '#commands/import/index';
import { locationCommands } from '#commands/location/index';
import { originResults } from '#commands/location/locating';
import { localMagnitudesFollow } from '#commands/location/magnitudes';
import { stampedFailures, stampedOrigins } from '#commands/location/staleness';
import { amplitudesFollowRecords } from '#commands/records/amplitude-stamps';
import { amplitudeResults } from '#commands/records/amplitudes';
import { RECORD_IMPORTERS } from '#commands/records/importers';
import { recordCommands } from '#commands/records/index';
import { picksFollowRecords } from '#commands/records/pick-clocks';
import { tableCommands } from '#commands/tables/index';
import { waveformCommands } from '#commands/waveforms/index';
import { originals } from '#store/originals';
import { eventsSumUpReadings } from './catalogue';
import {
  about,
  events,
  locationSetup,
  models,
  originDetails,
  origins,
  originSets,
  preferredOrigins,
  readings,
  stations,
} from './collections';
import { gridDrafts } from './grids';
import { locationFailures, magnitudeScales } from './location';
import type { Study } from './study';
import { SHARED_TASK_AREAS } from './task-areas';
import { records, responses, waveformFiles } from './waveforms';

/** What all studies share, in the form of one: stations, events, locating and records. */
export const sharedStudy = {
  collections: [
    about,
    originals,
    stations,
    events,
    readings,
    gridDrafts,
    models,
    locationSetup,
    magnitudeScales,
    originSets,
    preferredOrigins,
    origins,
    originDetails,
    locationFailures,
    waveformFiles,
    records,
    responses,
  ],
  consequences: [
    eventsSumUpReadings,
    picksFollowRecords,
    amplitudesFollowRecords,
    localMagnitudesFollow,
  ],
  stamped: [stampedOrigins, stampedFailures],
  results: [originResults, amplitudeResults],
  commands: {
    ...importCommands,
    ...tableCommands,
    ...locationCommands,
    ...waveformCommands,
    ...recordCommands,
  },
  tasks: SHARED_TASK_AREAS,
  importers: RECORD_IMPORTERS,
  chapters: [
    async () => (await import('#commands/report/network')).networkChapter,
    async () => (await import('#commands/report/locations')).locationsChapter,
  ],
  demo: [
    async () => (await import('./demo/catalogue')).addDemoCatalogue,
    async () => (await import('#commands/demo/records')).addDemoRecords,
  ],
  begunWith: { workspace: 'records', collection: records },
} as const satisfies Study;
