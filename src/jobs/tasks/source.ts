import type { Outcome } from '#core/problem';
import type { Response } from '#core/response';
import type { EventRecord } from '#methods/event-record/plan';
import type { BruneModel } from '#methods/source/brune-fit';
import { measureSource, type RecordSource } from '#methods/source/measure';
import type { Attenuation, SourceSettings } from '#methods/source/settings';
import { measureEach, type StoredRecord } from '../load-record';

type Batch<Item> = Readonly<{
  items: readonly (Item & { attenuation: Attenuation | null })[];
  settings: SourceSettings;
}>;

export function measureBatch({
  items,
  settings,
}: Batch<{ record: EventRecord; responses: readonly Response[] }>): RecordSource[] {
  return items.map(({ record, responses, attenuation }) =>
    measureSource(record, responses, attenuation, settings),
  );
}

export function measureStored({
  items,
  settings,
}: Batch<StoredRecord & { byHand: Record<string, BruneModel | null> }>): Promise<
  Outcome<RecordSource>[]
> {
  return measureEach(items, (record, { request, attenuation, byHand }) =>
    measureSource(record, request.responses, attenuation, settings, byHand),
  );
}
