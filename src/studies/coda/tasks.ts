import { measureEach, type StoredRecord } from '#campaign/event-records/load-record';
import type { Outcome } from '#core/problem';
import { measureCoda, type RecordCoda } from './method/measure';
import type { CodaSettings } from './method/settings';

type Batch = Readonly<{ records: readonly StoredRecord[]; settings: CodaSettings }>;

export function measureStored({ records, settings }: Batch): Promise<Outcome<RecordCoda>[]> {
  return measureEach(records, (record) => measureCoda(record, settings));
}
