import { originals } from '#store/originals';
import { archiveCommands } from './archive';
import { associationCommands } from './association/from-files';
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
import { eventsSumUpReadings } from './events';
import { importCommands } from './import/index';
import { locationFailures, magnitudeScales } from './location/collections';
import { locationCommands } from './location/index';
import { originResults } from './location/locating';
import { localMagnitudesFollow } from './location/magnitudes';
import { eventsFallBackOnOrigins } from './location/origins';
import { stampedFailures, stampedOrigins } from './location/staleness';
import { magnitudeCommands } from './magnitudes/commands';
import { stationPeriods } from './network/collections';
import { networkCommands } from './network/commands';
import { amplitudesFollowRecords } from './records/amplitude-stamps';
import { amplitudeResults } from './records/amplitudes';
import { detections, records, responses, waveformFiles } from './records/collections';
import { detectionsShelveEvents } from './records/found-events';
import { RECORD_IMPORTERS } from './records/importers';
import { recordCommands } from './records/index';
import { picksFollowRecords } from './records/pick-clocks';
import { savedFigures } from './saved-figures/collections';
import { savedFigureCommands } from './saved-figures/commands';
import type { Study } from './study';
import { gridDrafts } from './tables/collections';
import { tableCommands } from './tables/index';
import { SHARED_TASK_AREAS } from './task-areas';
import { waveformCommands } from './waveforms/index';

/** What all studies share, in the form of one: stations, events, locating and records. */
export const sharedStudy = {
  collections: [
    about,
    originals,
    stations,
    stationPeriods,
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
    detections,
    savedFigures,
  ],
  consequences: [
    eventsSumUpReadings,
    eventsFallBackOnOrigins,
    picksFollowRecords,
    amplitudesFollowRecords,
    localMagnitudesFollow,
    detectionsShelveEvents,
  ],
  stamped: [stampedOrigins, stampedFailures],
  results: [originResults, amplitudeResults],
  commands: {
    ...importCommands,
    ...tableCommands,
    ...locationCommands,
    ...networkCommands,
    ...magnitudeCommands,
    ...waveformCommands,
    ...recordCommands,
    ...associationCommands,
    ...archiveCommands,
    ...savedFigureCommands,
  },
  tasks: SHARED_TASK_AREAS,
  importers: RECORD_IMPORTERS,
  chapters: [
    async () => (await import('./report/network')).networkChapter,
    async () => (await import('./report/locations')).locationsChapter,
  ],
  demo: [
    async () => (await import('./demo/catalogue')).addDemoCatalogue,
    async () => (await import('./demo/records')).addDemoRecords,
  ],
  begunWith: { workspace: 'records', collection: records },
} as const satisfies Study;
