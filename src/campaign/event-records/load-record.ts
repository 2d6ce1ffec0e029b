import { attemptAsync, InputError, type Outcome, type Problem } from '#core/problem';
import { problems } from '#store/messages';
import { loadSensor, type SensorRequest } from '../records/load-sensor';
import type { EventRecord, RecordPlan } from './method/plan';

/** One event at one sensor, and where its samples are. */
export type StoredRecord = Readonly<{ plan: RecordPlan; request: SensorRequest }>;

export async function loadRecord({ plan, request }: StoredRecord): Promise<EventRecord> {
  const { traces } = await loadSensor(request);
  return { ...plan, traces: traces.map(({ response: _, ...trace }) => trace) };
}

/** A campaign's copy that is gone is no finding about the record, and must not replace one. */
export function refuseIfLost({ code, place }: Problem, { sources }: SensorRequest): void {
  if (code !== 'file-unreadable' && code !== 'original-spoilt') return;
  const lost = sources.find(({ name }) => name === place?.file);
  if (lost) throw new InputError(problems.originalSpoilt(lost.record.originalId), place);
}

/** A record that cannot be measured gives its reason, and the rest go on. */
export async function measureEach<Item extends StoredRecord, Result>(
  items: readonly Item[],
  measure: (record: EventRecord, item: Item) => Result,
): Promise<Outcome<Result>[]> {
  const outcomes: Outcome<Result>[] = [];
  for (const item of items) {
    const outcome = await attemptAsync(async () => measure(await loadRecord(item), item));
    if (outcome.problem) refuseIfLost(outcome.problem, item.request);
    outcomes.push(outcome);
  }
  return outcomes;
}
