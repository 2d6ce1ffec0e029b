import type { CodaEstimate, FlatSlope } from '#campaign/coda-decay/method/fit';
import type { CodaMethod } from '#campaign/coda-decay/method/models';
import { events } from '#campaign/collections';
import { records } from '#campaign/records/collections';
import { namesStations, STATION_CODES } from '#campaign/station-references';
import type { Pixel } from '#core/pixel';
import { text } from '#core/text';
import type { RasterShape } from '#formats/image/pyramid';
import { collection } from '#store/collection';
import { aboutId, aboutName, byField, twinsBy } from '#store/merge/rule';
import { originals } from '#store/originals';
import { keyedBy, partOf, recalls, tiedTo } from '#store/references';
import type { Inputs } from '#store/stamps';
import type { SheetNotes } from './formats/sheet-file';
import type { HandEnvelope } from './method/hand-envelope/hand-envelope';
import type { Tracing } from './method/record/trace';
import type { TracingNotes } from './method/record/traced-record';
import type { Anchor, SheetReading } from './method/sheet/read-sheet';
import { retimed } from './method/sheet/retiming';
import type { Display, Recording } from './method/sheet/sheet';
import type { SheetLog } from './method/sheet/sheet-log';
import { SheetMap } from './method/sheet/sheet-map';

/** One scanned sheet. Its pixels stay in the original, and all that is read from it lies on top. */
export type Sheet = {
  id: string;
  name: string;
  originalId: string;
  /** Of a file with several, from 1. Absent, it is the first. */
  page?: number;
  /** Its pixels are those of the photograph turned as the camera noted, not as the file stores them. */
  isTurned?: boolean;
  shape: RasterShape;
  station: string | null;
  recording: Recording;
  /** The paper speed was given by the user, and is not merely the default. */
  isSpeedStated?: boolean;
  display: Display;
  log?: SheetLog;
  /** A dated mark that came with it in a file. */
  anchor?: Anchor;
};
export const sheets = collection<Sheet>('sheets', {
  references: [partOf(originals, 'originalId'), namesStations()],
  merging: {
    title: text('Sheets', 'Hojas'),
    subject: aboutName(text('Sheet', 'Hoja')),
    twins: twinsBy(scanKey),
    parts: byField('recording', 'display', 'log'),
  },
});

/** Names a sheet's pixels, in any campaign. */
export function scanKey({ originalId, page = 1, isTurned }: Sheet): string {
  return originalId + (page === 1 ? '' : `-${page}`) + (isTurned ? '-turned' : '');
}

export type EnvelopeEstimate = CodaEstimate & { method: CodaMethod; windowS: number };

/** One coda on a sheet, finished or not. The sheet says at which station. */
export type Envelope = HandEnvelope & {
  id: string;
  sheetId: string;
  eventId: string | null;
  /** The fits that were not refused, as they stood when it was last saved. */
  estimates: EnvelopeEstimate[];
  /** The fits that were too flat to give a Q/f. Absent if there are none. */
  flatSlopes?: (FlatSlope & { method: CodaMethod; windowS: number })[];
  programVersion: string;
  /** `originUs` is copied from the event's preferred origin, and was not typed. */
  followsEvent?: boolean;
  inputs: Inputs;
};
export const envelopes = collection<Envelope>('envelopes', {
  references: [partOf(sheets, 'sheetId'), tiedTo(events, 'eventId', null)],
  merging: {
    title: text('Envelopes', 'Envolventes'),
    twins: twinsBy(({ sheetId, eventId, originUs }) => [sheetId, eventId ?? originUs]),
    subject: aboutId(text('Envelope', 'Envolvente')),
    basis: {
      collection: { name: 'sheetDatings' },
      idOf: ({ sheetId }) => sheetId,
      carried(envelope, ...versions) {
        const [from, to] = (versions as Dating[]).map(
          (one) => new SheetMap(one.layout, one.recording),
        );
        return retimed(envelope, from, to);
      },
    },
  },
});

/** A sheet's lines and marks. It repeats what times and scales rest on, so a result has one record to depend on. */
export type Dating = SheetReading &
  Pick<Sheet, 'station' | 'recording'> & {
    sheetId: string;
    anchor: Anchor;
    /** As it was given when the marks were read. */
    minutesPerLine?: number;
    component: string;
    programVersion: string;
  };
export const datings = collection<Dating>('sheetDatings', {
  idOf: ({ sheetId }) => sheetId,
  references: [keyedBy(sheets, 'sheetId'), recalls(STATION_CODES, 'station')],
  merging: {
    subject: ({ sheetId }) => ({
      kind: text('Times of sheet', 'Tiempos de la hoja'),
      name: sheetId,
    }),
  },
});

/** One followed stretch. Its even samples are a waveform record. */
export type StoredTracing = TracingNotes & {
  id: string;
  sheetId: string;
  eventId: string | null;
  recordId: string;
  /** It runs from the first line of its sheet to the last. */
  isWhole?: boolean;
  /** Only in older campaigns. The record holds the same line. */
  points?: Tracing['points'];
  /** Where it begins and ends on the scan, which outlasts a change of the sheet's times. */
  ends: [Pixel, Pixel];
  programVersion: string;
  inputs: Inputs;
};
export const tracings = collection<StoredTracing>('tracings', {
  // One that has lost its record is stale, and keeps its corrections for when it is followed again.
  references: [
    partOf(sheets, 'sheetId'),
    tiedTo(events, 'eventId', null),
    recalls(records, 'recordId'),
  ],
  merging: {
    title: text('Tracings', 'Trazados'),
    twins: twinsBy(({ recordId }) => recordId),
    subject: aboutId(text('Tracing', 'Trazado')),
  },
});

/** Notes that were imported before their scan, under its name in lower case. */
export type WaitingNotes = { id: string; notes: SheetNotes };
export const waitingNotes = collection<WaitingNotes>('waitingSheetNotes', {
  references: [namesStations()],
  merging: { subject: aboutId(text('Notes for sheet', 'Notas para la hoja')) },
});
