import type { Outcome } from '#core/problem';
import { measureCoda, type RecordCoda } from '#methods/coda/measure';
import type { CodaSettings } from '#methods/coda/settings';
import type { EventRecord } from '#methods/event-record/plan';
import { measureEach, type StoredRecord } from '../load-record';

type Batch<Item> = Readonly<{ records: readonly Item[]; settings: CodaSettings }>;

export function measureBatch({ records, settings }: Batch<EventRecord>): RecordCoda[] {
  return records.map((record) => measureCoda(record, settings));
}

export function measureStored({
  records,
  settings,
}: Batch<StoredRecord>): Promise<Outcome<RecordCoda>[]> {
  return measureEach(records, (record) => measureCoda(record, settings));
}
