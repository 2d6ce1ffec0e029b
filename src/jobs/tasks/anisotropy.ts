import type { Outcome } from '#core/problem';
import type { VelocityModel } from '#core/velocity-model';
import { measureRecord, type RecordSplitting } from '#methods/anisotropy/measure';
import { tracePassages, type PassageRequest } from '#methods/anisotropy/passages';
import { mediumForAngles, sRayAt } from '#methods/anisotropy/record-checks';
import type { SplitSettings } from '#methods/anisotropy/settings';
import { measureEach, type StoredRecord } from '../load-record';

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
