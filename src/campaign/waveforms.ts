import type { GeophoneConstants, Response } from '#core/response';
import type { TimeUs } from '#core/time';
import type { TraceDetails } from '#core/trace';
import type { ByteRange } from '#formats/waveform/miniseed/indexer';
import type { Mend } from '#methods/records/mends';
import { collection, type Inputs } from './collection';

/** Where the channels of a miniSEED original lie, under its id. Other formats are read whole. */
export type WaveformFile = { id: string; ranges: ByteRange[] };
export const waveformFiles = collection<WaveformFile>('waveformFiles');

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
  /** For a computed record: what it was made from. */
  inputs?: Inputs;
};
export const records = collection<WaveformRecord>('records');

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
export const responses = collection<StationResponses>('responses');

/** The id of a station's responses. Those whose file named no channel wait under an empty one. */
export function responsesId(station: string): string {
  return station.normalize('NFC').toUpperCase();
}
