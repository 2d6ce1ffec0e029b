import type { Context } from '#campaign/command';
import type { Problem } from '#core/problem';
import type { Text } from '#core/text';
import { addSeconds, type TimeUs } from '#core/time';
import type { Sheet } from '../collections';
import { LOG_SLACK_MIN, US_PER_MINUTE, type LogDating } from '../method/drawer/log-dating';
import { problems } from '../method/drawer/messages';
import { firstMarkOf, type Inked, type ReadSheet } from '../method/drawer/sheet-onsets';
import { doubtsAboutMarks } from '../method/sheet/corrections';
import { scaleOf } from '../method/sheet/scale';

/** A day's sheet at 600 dpi has 115 million, and its thread then takes most of a gigabyte. */
const MOST_PIXELS_AT_ONCE = 130e6;
const MOST_AT_ONCE = 4;
/** Warnings that leave it open whether every line has its right time. */
const UNSETTLING = ['order-assumed', 'lines-do-not-join', 'turn-disagrees', 'hour-marks-off'];

export type Job = Pick<Context, 'pool' | 'signal' | 'report'>;
/** What is known of a sheet, whether it lies in a campaign or in a folder. */
export type Paper = Pick<
  Sheet,
  'id' | 'name' | 'station' | 'recording' | 'log' | 'shape' | 'isSpeedStated'
>;

/** Works on as many sheets at once as memory allows. The first failure stops the rest from starting. */
export async function eachPaper<One extends Paper>(
  { pool, signal, report }: Job,
  papers: readonly One[],
  labelOf: (doneCount: number, count: number) => Text,
  work: (paper: One) => Promise<void>,
): Promise<void> {
  const pixels = Math.max(1, ...papers.map(({ shape }) => shape.widthPx * shape.heightPx));
  const lanes = Math.min(pool.threads, MOST_AT_ONCE, Math.floor(MOST_PIXELS_AT_ONCE / pixels));
  const onProgress = (count: number): void =>
    report({ fraction: count / (papers.length || 1), label: labelOf(count, papers.length) });
  let [started, done] = [0, 0];
  const lane = async (): Promise<void> => {
    try {
      while (started < papers.length) {
        signal.throwIfAborted();
        await work(papers[started++]);
        onProgress(++done);
      }
    } finally {
      started = papers.length;
    }
  };
  onProgress(0);
  // No lane may still be writing once the job has ended.
  const ends = await Promise.allSettled(Array.from({ length: Math.max(1, lanes) }, lane));
  for (const end of ends) if (end.status === 'rejected') throw end.reason;
}

/** `remarks` are worth telling, but are no reason to keep the sheet back. */
export function readSheetOf(
  { id, name, station, recording, log = {} }: Paper,
  inked: Inked,
  { layout, warnings, isMinuteKnown }: LogDating,
  isVouched = false,
): ReadSheet & { remarks: Problem[] } {
  const firstMarkUs = firstMarkOf(layout);
  const isLogged = log.fromUs !== undefined || log.toUs !== undefined;
  const offsetUs = (afterS: number, loggedUs?: TimeUs): number =>
    loggedUs === undefined ? 0 : addSeconds(firstMarkUs, afterS) - loggedUs;
  // A drum may run out of paper before it is visited.
  const missUs = Math.max(
    Math.abs(offsetUs(inked.fromS, log.fromUs)),
    offsetUs(inked.toS, log.toUs),
  );
  const told = [
    ...(missUs > LOG_SLACK_MIN * US_PER_MINUTE ? [problems.farFromLog(missUs)] : []),
    ...warnings.filter(({ code }) => UNSETTLING.includes(code)),
    ...doubtsAboutMarks(layout),
    ...scaleOf(layout.minutePx, recording).warnings.filter(({ code }) => code === 'dpi-disagrees'),
  ];
  const isUnsettling = ({ code }: Problem): boolean =>
    UNSETTLING.includes(code) || code === 'sheet-far-from-log';
  const byMachine = isMinuteKnown ? 'hours' : 'log';
  return {
    ...{ id, name, station, firstMarkUs },
    ...{ fromS: inked.fromS, toS: inked.toS, onsets: inked.onsets },
    component: log.component ?? 'Z',
    clockChecks: recording.clockChecks,
    datedBy: isVouched ? 'person' : isLogged ? byMachine : 'nothing',
    misgivings: isVouched ? [] : told.filter(isUnsettling),
    remarks: isVouched ? [] : told.filter((one) => !isUnsettling(one)),
  };
}
