import type { Reading } from '#core/reading';
import type { GeophoneConstants, Response } from '#core/response';
import { foldCode } from '#core/station';
import { terms } from '#core/terms';
import { text } from '#core/text';
import { formatIso, type TimeUs } from '#core/time';
import type { TraceDetails } from '#core/trace';
import type { ByteRange } from '#formats/waveform/miniseed/indexer';
import { collection } from '#store/collection';
import { aboutId, byField, byKey } from '#store/merge/rule';
import { originals } from '#store/originals';
import { inEach, keyedBy, partOf, tiedTo } from '#store/references';
import type { Inputs } from '#store/stamps';
import { events, type EventRecord } from '../collections';
import { namesStations, ofStation } from '../station-references';
import type { Likeness } from './method/finding';
import type { Mend } from './method/mends';

/** Where the channels of a miniSEED original lie, under its id. Other formats are read whole. */
export type WaveformFile = { id: string; ranges: ByteRange[] };
export const waveformFiles = collection<WaveformFile>('waveformFiles', {
  references: [keyedBy(originals, 'id')],
});

export type RecordChannel = {
  /** NET.STA.LOC.CHA, with the record's station. */
  id: string;
  /** What the original calls it. */
  storedId: string;
  samplingRateHz: number;
  details?: TraceDetails;
  /** The user's verdict. Without one, the samples decide. */
  isClipped?: boolean;
};

export type RecordKind = 'digital' | 'cassette' | 'paper';

/** What one sensor wrote in one stretch of one original. All that changes it lies on top. */
export type WaveformRecord = {
  id: string;
  originalId: string;
  kind: RecordKind;
  station: string;
  channels: RecordChannel[];
  /** The first and last sample, by the recorder's clock. */
  fromUs: TimeUs;
  toUs: TimeUs;
  /** Added to the recorder's clock to give UTC. */
  clockCorrectionS?: number;
  /** No time control: its picks count only as S−P. */
  isClockUntrusted?: boolean;
  /** Ties it to an event whatever its time. Without it, it belongs to any event that it spans. */
  eventId?: string;
  /** Not an earthquake, so it belongs to no event. */
  isNoise?: boolean;
  /** Absent until it has been searched for spikes. */
  mends?: Mend[];
  /** The corrections of a tracing, in the order in which they were made. */
  redrawn?: Mend[];
  cassetteId?: string;
  /** Its start is a placeholder, which no clock check can correct. */
  isUntimed?: boolean;
  /** For a computed record: the stamp of what it was made from. */
  inputs?: Inputs;
  /** What it was made from has changed since, so nothing is measured on it. */
  isStale?: boolean;
};
/** Cassettes are a study's, and build on records. */
const CASSETTES = { name: 'cassettes' };

/** A record's id comes from the hash of its original, so it means the same in every campaign. */
export const records = collection<WaveformRecord>('records', {
  references: [
    partOf(originals, 'originalId'),
    tiedTo(events, 'eventId'),
    tiedTo(CASSETTES, 'cassetteId'),
    namesStations(),
  ],
  merging: {
    title: terms.records,
    subject: ({ station, fromUs }) => ({
      kind: text('Record', 'Registro'),
      name: `${station} ${formatIso(fromUs, 0)}`,
    }),
    parts: byField(),
  },
});

/** `constants` are kept where the response was typed, so that they can be edited. */
export type ResponseEpoch = Response & {
  constants?: GeophoneConstants;
  /** The cassette whose field card it comes from. */
  cassetteId?: string;
  /** The `scanKey` of the sheet whose log it comes from, and follows. */
  originalId?: string;
};

/** All epochs of all channels of one station, so that a result has one record to depend on. */
export type StationResponses = { id: string; epochs: ResponseEpoch[] };
export const responses = collection<StationResponses>('responses', {
  references: [
    ofStation(responsesId),
    namesStations(),
    inEach('epochs', partOf(CASSETTES, 'cassetteId')),
  ],
  merging: {
    title: text('Stations with responses', 'Estaciones con respuestas'),
    subject: aboutId(text('Responses of station', 'Respuestas de la estación')),
    parts: {
      of: ({ epochs }) =>
        byKey(
          epochs,
          ({ id, startUs }) => `${id} ${typeof startUs === 'number' ? formatIso(startUs, 0) : ''}`,
        ),
      join: ({ id }, parts) => ({ id, epochs: Object.values(parts) as ResponseEpoch[] }),
    },
  },
});

/** From the records' own picks, from a table of loose picks, or by a template. */
export type FoundBy = 'picks' | 'table' | 'template' | 'paper';

export type Traits = Pick<EventRecord, 'holds' | 'magnitudes' | 'type' | 'note' | 'extra'>;

/** An event that a search made. It outlasts its event, so that no later search makes that again. */
export type Detection = {
  id: string;
  timeUs: TimeUs;
  foundBy: FoundBy;
  /** Absent once a person has deleted it. */
  eventId?: string;
  /** Of its readings as the search left them. While the event's is the same, nobody has touched them. */
  readingsStamp?: string;
  likeness?: Likeness;
  templateId?: string;
  /** The event as it was when it was deleted. */
  shelved?: { label: string; traits: Traits; readings: Reading[] };
};
export const detections = collection<Detection>('detections', {
  references: [tiedTo(events, 'eventId'), tiedTo(events, 'templateId'), namesStations()],
  merging: { isComputed: true },
});

/** The id of a station's responses. Those whose file named no channel wait under an empty one. */
export function responsesId(station: string): string {
  return foldCode(station);
}
