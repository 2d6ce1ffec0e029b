import { measureEach, type StoredRecord } from '#campaign/event-records/load-record';
import type { Outcome } from '#core/problem';
import type { VelocityModel } from '#core/velocity-model';
import { delaysAlong, type DelaysAlong } from './method/delay-comparison';
import { makeGuerrero, type MadeUpEvent, type YearOfDelays } from './method/made-up-guerrero';
import { measureRecord, motionOf, type RecordSplitting } from './method/measure';
import { filterMotion } from './method/motion';
import { tracePassages, type PassageRequest } from './method/passages';
import { mediumForAngles, sRayAt } from './method/record-checks';
import type { SplitSettings } from './method/settings';
import type { Splitting } from './method/split';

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

type ComparedBatch = Readonly<{
  items: readonly (StoredRecord & {
    northDeg: number | null;
    fastDeg: number;
    splitting: Splitting;
  })[];
  settings: SplitSettings;
}>;

/** In the band and window of each record's stored measurement. */
export function compareStored({ items, settings }: ComparedBatch): Promise<Outcome<DelaysAlong>[]> {
  const { filterOrder: order, isZeroPhase, phaseLengths } = settings;
  return measureEach(items, (record, { northDeg, fastDeg, splitting }) => {
    const filter = { ...splitting.band, order, isZeroPhase };
    const filtered = filterMotion(motionOf(record, northDeg).motion, filter);
    return delaysAlong(filtered, fastDeg, splitting, phaseLengths);
  });
}

export function passagesTo(request: PassageRequest): ReturnType<typeof tracePassages> {
  return tracePassages(request);
}

export function makeExample(years: readonly YearOfDelays[]): MadeUpEvent[] {
  return makeGuerrero(years);
}
