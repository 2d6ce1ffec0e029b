import { chunked, groupBy } from '#core/lists';
import type { Outcome, Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import { foldCode } from '#core/station';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import type { Pool, RunOptions } from '#jobs/pool';
import { bestPicks } from '../event-records/method/arrivals';
import { recordTasks } from '../task-areas';
import type { Wave } from '../travel-time/method/medium';
import type { AmplitudeRequest } from './measure-amplitude';
import { spanOf, type Sensor } from './shelf';

/** What places an event's waves at a station. */
export type Timetable = Readonly<{
  readings: readonly Reading[];
  predict(station: string, wave: Wave): TimeUs | null;
}>;

/** An event that begins later than this after another is outside all the windows of that one. */
export const NEXT_EVENT_S = 180;
/** The largest swing is sought until this long after S, or as long again as S−P if that is more. */
const AFTER_S_S = 10;
const BEFORE_P_S = 0.2;
/** Two events whose P are closer than this are one earthquake, listed twice. */
const SAME_ONSET_S = 1;
/** How much of a continuous record is read around the window, for the noise and the response. */
const [RUN_IN_S, RUN_OUT_S] = [30, 15];
/** One thread evaluates a response once for a batch. */
const WINDOWS_PER_BATCH = 50;

/** Where to read an event's amplitudes at each sensor: from P, and no further than the next event. */
export function amplitudeWindows(
  sensors: readonly Sensor[],
  event: Timetable,
  later: readonly Timetable[],
): AmplitudeRequest[] {
  return sensors.flatMap(({ station, request }) => {
    const [pUs, sUs] = (['P', 'S'] as const).map((wave) => event.predict(station, wave));
    if (pUs === null || sUs === null) return [];
    const onsetUs = onsetAt(event, station)!;
    const fromUs = addSeconds(onsetUs, -BEFORE_P_S);
    const lagS = secondsBetween(pUs, sUs);
    const wholeUs = addSeconds(fromUs, lagS + Math.max(AFTER_S_S, lagS));
    const nextUs = Math.min(
      ...later
        .map((other) => onsetAt(other, station) ?? Infinity)
        .filter((atUs) => secondsBetween(onsetUs, atUs) > SAME_ONSET_S),
    );
    const toUs = Math.min(wholeUs, addSeconds(nextUs, -BEFORE_P_S));
    const isContinuous = request.sources.some(({ record }) => {
      const own = spanOf(record);
      return own.fromUs < request.fromUs || own.toUs > request.toUs;
    });
    const read = { fromUs: addSeconds(fromUs, -RUN_IN_S), toUs: addSeconds(wholeUs, RUN_OUT_S) };
    return {
      request: isContinuous ? { ...request, ...read } : request,
      ...{ fromUs, toUs, sUs, unit: 'nm' as const, noiseToUs: addSeconds(fromUs, -1) },
      isCutShort: toUs < wholeUs,
    };
  });
}

function onsetAt({ readings, predict }: Timetable, station: string): TimeUs | null {
  const own = readings.filter((one) => foldCode(one.station) === foldCode(station));
  return bestPicks(own).p?.timeUs ?? predict(station, 'P');
}

/** For the windows of each event, an automatic reading of each channel, or why it gives none. */
export async function measureWindows(
  pool: Pool,
  windows: readonly (readonly AmplitudeRequest[])[],
  options: RunOptions,
): Promise<Outcome<Reading>[][]> {
  const all = windows.flat();
  const bySensor = groupBy(all, ({ request }) => request.sources[0].record.channels[0].id);
  const batches = [...bySensor.values()].flatMap((own) => chunked(own, WINDOWS_PER_BATCH));
  const found = (await pool.map(recordTasks, 'measureAmplitudeBatch', batches, options)).flat();
  const outcomes = new Map(batches.flat().map((asked, at) => [asked, found[at]]));
  return windows.map((own) => own.flatMap((asked) => outcomes.get(asked)!).map(asAutomatic));
}

function asAutomatic(outcome: Outcome<Reading>): Outcome<Reading> {
  const { value } = outcome;
  if (!value) return outcome;
  return {
    value: { ...value, source: 'automatic', ...(value.source === 'paper' && { isPaper: true }) },
  };
}

/** Whether a refusal holds for a channel whatever the event, and so is worth naming among thousands. */
export function isLasting({ code }: Problem): boolean {
  return code === 'no-response' || code === 'dead-channel';
}
