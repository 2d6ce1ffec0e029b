import type { Outcome } from '#core/problem';
import type { BruneModel } from '#methods/source/brune-fit';
import { measureSource, type RecordSource } from '#methods/source/measure';
import type { Attenuation, SourceSettings } from '#methods/source/settings';
import { measureEach, type StoredRecord } from '../load-record';

type Item = StoredRecord &
  Readonly<{ attenuation: Attenuation | null; byHand: Record<string, BruneModel | null> }>;
type Batch = Readonly<{ items: readonly Item[]; settings: SourceSettings }>;

export function measureStored({ items, settings }: Batch): Promise<Outcome<RecordSource>[]> {
  return measureEach(items, (record, { request, attenuation, byHand }) =>
    measureSource(record, request.responses, attenuation, settings, byHand),
  );
}
