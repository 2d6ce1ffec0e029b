import { sensorTurns, splitResults, splitReviews, splitSetup } from '#campaign/anisotropy';
import { Campaign, type Schema } from '#campaign/campaign';
import { cassettes, layouts } from '#campaign/cassettes';
import { eventsSumUpReadings } from '#campaign/catalogue';
import { codaResults, codaSetup } from '#campaign/coda';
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
} from '#campaign/collections';
import { crustSetup, spChoices, spReadings } from '#campaign/crust';
import { gridDrafts } from '#campaign/grids';
import { inversionResults, inversionRuns, inversionStudies } from '#campaign/inversion';
import { locationFailures, magnitudeScales } from '#campaign/location';
import { originals } from '#campaign/originals';
import { datings, envelopes, sheets, tracings, waitingNotes } from '#campaign/paper';
import {
  attenuations,
  eventSources,
  sourceResults,
  sourceReviews,
  sourceSetup,
} from '#campaign/source';
import { records, responses, waveformFiles } from '#campaign/waveforms';
import { eventTypes, overlays, overlayShapes, sections, zones } from '#campaign/zones';
import { splitMeasurement, splittingResults } from './anisotropy/results';
import { codaMeasurement, codaRecordResults } from './coda/study';
import {
  stampedTracings,
  tracedRecordsFollowSheets,
  tracedRecordsGoWithTracings,
} from './digitize/tracing-stamps';
import { tracingResults } from './digitize/tracings';
import { stampedRuns } from './inversion/run-inputs';
import { runResults } from './inversion/runs';
import { originResults } from './location/locating';
import { localMagnitudesFollow } from './location/magnitudes';
import { stampedFailures, stampedOrigins } from './location/staleness';
import { stampedEnvelopes } from './paper/envelope-store';
import { envelopeResults } from './paper/envelopes';
import { picksFollowSheets } from './paper/pick-places';
import { datingsFollowSheets } from './paper/sheet-store';
import { amplitudesFollowRecords } from './records/amplitude-stamps';
import { amplitudeResults } from './records/amplitudes';
import { picksFollowRecords } from './records/pick-clocks';
import type { ResultKind } from './result-kind';
import { attenuationResults } from './source/attenuation';
import { stampedAttenuations } from './source/attenuation-inputs';
import { momentMagnitudesFollow } from './source/fits';
import { sourceMeasurement, spectrumResults } from './source/results';
import { fromFormat1 } from './upgrades/from-format-1';

/** In the order in which they rest on each other. */
export const RESULT_KINDS: readonly ResultKind[] = [
  tracingResults,
  originResults,
  amplitudeResults,
  runResults,
  envelopeResults,
  codaRecordResults,
  attenuationResults,
  spectrumResults,
  splittingResults,
];

export const SCHEMA: Schema = {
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
    sheets,
    waitingNotes,
    datings,
    tracings,
    envelopes,
    cassettes,
    layouts,
    inversionRuns,
    inversionResults,
    inversionStudies,
    zones,
    sections,
    eventTypes,
    overlays,
    overlayShapes,
    crustSetup,
    spReadings,
    spChoices,
    codaSetup,
    codaResults,
    sourceSetup,
    attenuations,
    sourceResults,
    eventSources,
    sourceReviews,
    splitSetup,
    sensorTurns,
    splitResults,
    splitReviews,
  ],
  consequences: [
    eventsSumUpReadings,
    picksFollowRecords,
    amplitudesFollowRecords,
    localMagnitudesFollow,
    datingsFollowSheets,
    tracedRecordsFollowSheets,
    tracedRecordsGoWithTracings,
    picksFollowSheets,
    momentMagnitudesFollow,
  ],
  stamped: [
    stampedOrigins,
    stampedFailures,
    stampedTracings,
    stampedEnvelopes,
    stampedRuns,
    codaMeasurement.stamped,
    stampedAttenuations,
    sourceMeasurement.stamped,
    splitMeasurement.stamped,
  ],
  upgrades: { 1: fromFormat1 },
};

export function openFolder(folder: string): Campaign {
  return Campaign.open(folder, SCHEMA);
}

export function createFolder(folder: string): Campaign {
  return Campaign.create(folder, SCHEMA);
}
