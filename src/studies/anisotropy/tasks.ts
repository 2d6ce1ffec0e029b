import { measureEach, type StoredRecord } from '#campaign/event-records/load-record';
import type { Outcome } from '#core/problem';
import type { VelocityModel } from '#core/velocity-model';
import { measureRecord, type RecordSplitting } from './method/measure';
import { tracePassages, type PassageRequest } from './method/passages';
import { mediumForAngles, sRayAt } from './method/record-checks';
import type { SplitSettings } from './method/settings';

type Batch = Readonly<{
  items: readonly (StoredRecord & { settings: SplitSettings; northDeg: number | null })[];
  model: VelocityModel | null;
}>;

export function measureStored({ items, model }: Batch): Promise<Outcome<RecordSplitting>[]> {
  const medium = model && mediumForAngles(model);
  return measureEach(items, (record, { settings, northDeg }) => ({
    ...measureRecord(record, settings, northDeg),
    ray: record.path && sRayAt(medium, record.path.source, record.path.receiver),
  }));
}

export function passagesTo(request: PassageRequest): ReturnType<typeof tracePassages> {
  return tracePassages(request);
}
