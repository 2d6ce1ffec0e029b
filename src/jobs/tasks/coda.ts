import type { Outcome } from '#core/problem';
import { measureCoda, type RecordCoda } from '#methods/coda/measure';
import type { CodaSettings } from '#methods/coda/settings';
import { measureEach, type StoredRecord } from '../load-record';

type Batch = Readonly<{ records: readonly StoredRecord[]; settings: CodaSettings }>;

export function measureStored({ records, settings }: Batch): Promise<Outcome<RecordCoda>[]> {
  return measureEach(records, (record) => measureCoda(record, settings));
}
