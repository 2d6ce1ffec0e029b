import type { Reading } from '#core/reading';
import type { TimeUs } from '#core/time';
import type { Follow, Named, Reference } from '#store/collection';

/** A pick's place on the clock of the record that it was read on. */
export type OnRecord = Readonly<{
  /** Null once the record is gone. The pick then waits for the same samples to come back. */
  recordId: string | null;
  /** What has been added to the recorder's time to give the pick's. */
  correctionS: number;
  /** For a pick that was typed or imported: the record's correction when it was taken to be its. */
  assumedAtS?: number;
}>;

/** A pick's place on paper. */
export type OnSheet = Readonly<{
  sheetId: string;
  /** It holds while the pick's time is `timeUs`; `penUs` is the sheet's own time there. */
  place?: Readonly<{ x: number; y: number; timeUs: TimeUs; penUs: TimeUs }>;
}>;

/** What an amplitude was measured with: the stamp of all but the gain, and what that gain gave. */
export type Measured = Readonly<{ stamp: string; gain: number; value: number }>;

/** A reading with what ties it to its medium, so that it follows a correction of that. */
export type StoredReading = Reading & {
  onRecord?: OnRecord;
  onSheet?: OnSheet;
  measured?: Measured;
};

/** Read on a sheet, or on a record that was traced from one. */
export function isFromPaper({ source, isPaper }: Reading): boolean {
  return source === 'paper' || !!isPaper;
}

/** Named and not imported, as records and sheets themselves refer to events. */
const [RECORDS, SHEETS] = [{ name: 'records' }, { name: 'sheets' }];
/** Beyond so many, one search for any tie is quicker than one for each. */
const FEW_MEDIA = 8;

/** Fragments of JSON, one of which the readings of an event hold if any is tied to these media. */
export function tiesTo(field: 'recordId' | 'sheetId', ids: Iterable<string | null>): string[] {
  const each = [...ids].map((id) => `"${field}":${JSON.stringify(id)}`);
  return each.length > FEW_MEDIA ? [`"${field}":`] : each;
}

type Holder = { readings: StoredReading[] };

function toMedium(
  target: Named,
  field: 'recordId' | 'sheetId',
  follow: (reading: StoredReading, to: Follow) => StoredReading,
): Reference<Holder> {
  return {
    target,
    ifDeleted: 'clear',
    map: (value, to) => ({ ...value, readings: value.readings.map((one) => follow(one, to)) }),
    holders: (reader, own, ids) => reader.mentioning(own, tiesTo(field, ids)),
  };
}

export function mediumReferences<Value extends Holder>(): Reference<Value>[] {
  const references = [
    toMedium(RECORDS, 'recordId', (reading, to) => {
      const { onRecord } = reading;
      if (!onRecord?.recordId) return reading;
      return { ...reading, onRecord: { ...onRecord, recordId: to(onRecord.recordId) } };
    }),
    toMedium(SHEETS, 'sheetId', (reading, to) => {
      const { onSheet } = reading;
      if (!onSheet) return reading;
      const sheetId = to(onSheet.sheetId);
      return { ...reading, onSheet: sheetId === null ? undefined : { ...onSheet, sheetId } };
    }),
  ];
  return references as Reference<Value>[];
}
