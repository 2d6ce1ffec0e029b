import { attemptAsync, type Outcome } from '#core/problem';
import { loadSensor, type SensorRequest } from '../records/load-sensor';
import type { EventRecord, RecordPlan } from './method/plan';

/** One event at one sensor, and where its samples are. */
export type StoredRecord = Readonly<{ plan: RecordPlan; request: SensorRequest }>;

export async function loadRecord({ plan, request }: StoredRecord): Promise<EventRecord> {
  const { traces } = await loadSensor(request);
  return { ...plan, traces: traces.map(({ response: _, ...trace }) => trace) };
}

/** A record that cannot be read or measured gives its reason, and the rest go on. */
export async function measureEach<Item extends StoredRecord, Result>(
  items: readonly Item[],
  measure: (record: EventRecord, item: Item) => Result,
): Promise<Outcome<Result>[]> {
  const outcomes: Outcome<Result>[] = [];
  for (const item of items)
    outcomes.push(await attemptAsync(async () => measure(await loadRecord(item), item)));
  return outcomes;
}
