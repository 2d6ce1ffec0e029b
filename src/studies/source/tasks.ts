import { measureEach, type StoredRecord } from '#campaign/event-records/load-record';
import type { Outcome } from '#core/problem';
import type { BruneModel } from './method/brune-fit';
import { measureSource, type RecordSource } from './method/measure';
import type { Attenuation, SourceSettings } from './method/settings';

type Item = StoredRecord &
  Readonly<{
    attenuation: Attenuation | null;
    byHand: Record<string, BruneModel | null>;
    leftOutIds?: string[];
  }>;
type Batch = Readonly<{ items: readonly Item[]; settings: SourceSettings }>;

export function measureStored({ items, settings }: Batch): Promise<Outcome<RecordSource>[]> {
  return measureEach(items, (record, { request, attenuation, byHand, leftOutIds }) =>
    measureSource(record, request.responses, attenuation, settings, byHand, leftOutIds),
  );
}
