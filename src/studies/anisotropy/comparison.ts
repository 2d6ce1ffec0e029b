import { z } from 'zod';
import { defineCommand, type Context } from '#campaign/command';
import { recordedEventsOf } from '#campaign/event-records/recorded';
import { chunked } from '#core/lists';
import type { Problem } from '#core/problem';
import { agreements, type Agreement, type ComparedRecord } from './method/delay-comparison';
import { splitSpan } from './method/measure';
import { northDegOf, splitRows, splitSetupOf, type SplitRow } from './results';
import { anisotropyTasks } from './task-areas';

const RECORDS_PER_BATCH = 20;

type Named = Pick<SplitRow, 'eventId' | 'station' | 'sensor'>;
export type ComparedRow = ComparedRecord & Named & Pick<SplitRow, 'isStale'>;
export type DelayComparison = Readonly<{
  rows: ComparedRow[];
  agreements: Agreement[];
  failed: (Named & { problem: Problem })[];
}>;

/** Noisy records are the point of the comparison, so of the selection only a rejection counts. */
export async function compareDelays(
  { campaign, pool, signal }: Context,
  station: string | null = null,
): Promise<DelayComparison> {
  const { settings } = splitSetupOf(campaign);
  const recorded = recordedEventsOf(campaign);
  const due = splitRows(campaign).flatMap((row) => {
    const { byEye, verdict } = row.review;
    if (!byEye?.delayS || verdict === 'rejected' || row.station !== (station ?? row.station))
      return [];
    const { items } = recorded.plan(recorded.find(row.eventId)!, splitSpan);
    const stored = items.find(({ plan }) => plan.sensor === row.sensor);
    if (!stored) return [];
    const northDeg = northDegOf(campaign, row.sensor);
    const item = { ...stored, northDeg, fastDeg: byEye.fastDeg, splitting: row.splitting };
    return { row, item, eyeDelayS: byEye.delayS };
  });
  const batches = chunked(
    due.map(({ item }) => item),
    RECORDS_PER_BATCH,
  ).map((items) => ({ items, settings }));
  const outcomes = (await pool.map(anisotropyTasks, 'compareStored', batches, { signal })).flat();
  const rows: ComparedRow[] = [];
  const failed: DelayComparison['failed'] = [];
  due.forEach(({ row, eyeDelayS }, at) => {
    const named = { eventId: row.eventId, station: row.station, sensor: row.sensor };
    const { value, problem } = outcomes[at];
    if (problem) failed.push({ ...named, problem });
    else
      rows.push({
        ...named,
        ...value,
        eyeDelayS,
        snrClass: row.checks.snrClass,
        isStale: row.isStale,
      });
  });
  return { rows, agreements: agreements(rows), failed };
}

export const delayComparison = defineCommand({
  summary: 'Compare the delays by correlation and by phase with those that were read by eye',
  input: z.object({ station: z.string().nullable().default(null) }),
  run: ({ station }, context) => compareDelays(context, station),
});
