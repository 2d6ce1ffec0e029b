import { measureCoda, type RecordCoda } from '#methods/coda/measure';
import type { CodaSettings } from '#methods/coda/settings';
import type { EventRecord } from '#methods/event-record/plan';

type Batch = Readonly<{ records: readonly EventRecord[]; settings: CodaSettings }>;

export function measureBatch({ records, settings }: Batch): RecordCoda[] {
  return records.map((record) => measureCoda(record, settings));
}
