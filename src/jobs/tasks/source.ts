import type { Response } from '#core/response';
import type { EventRecord } from '#methods/event-record/plan';
import { measureSource, type RecordSource } from '#methods/source/measure';
import type { Attenuation, SourceSettings } from '#methods/source/settings';

type Item = Readonly<{
  record: EventRecord;
  responses: readonly Response[];
  attenuation: Attenuation | null;
}>;
type Batch = Readonly<{ items: readonly Item[]; settings: SourceSettings }>;

export function measureBatch({ items, settings }: Batch): RecordSource[] {
  return items.map(({ record, responses, attenuation }) =>
    measureSource(record, responses, attenuation, settings),
  );
}
