import { groupBy } from '#core/lists';
import { problem, type Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import { widened } from '#core/spans';
import { extent } from '#core/statistics';
import { joinTexts, text } from '#core/text';
import { addSeconds, secondsBetween } from '#core/time';
import { codesOf, sensorId, traceEndUs, type Trace } from '#core/trace';
import { paperFault } from '../records/paper-check';
import { isVertical } from './motion';

/** As long as S may follow a local P. */
const BEFORE_PICK_S = 30;
const LATE_START_S = 1;
/** A tracing must be sure for this long on either side of a pick. */
const ONSET_S = 0.5;

const mayBeS = (id: string): Problem =>
  problem(
    'p-may-be-hidden',
    `${id} is dead, has a gap or an unsure stretch, or starts late before the P pick. P may lie there, and the pick be S. Check it.`,
    `${id} está muerto, tiene un hueco o un tramo dudoso, o empieza tarde antes de la lectura de P. La P puede estar ahí y la lectura ser la S. Revísela.`,
  );

const notUsed = text('The pick there is not used.', 'La lectura hecha ahí no se usa.');

type Picked = Pick<Reading, 'channel' | 'timeUs'>;

/** Those of the sensor that a pick was made on, which hold its time. */
export function tracesAt({ channel = '', timeUs }: Picked, traces: readonly Trace[]): Trace[] {
  return traces.filter(
    (trace) =>
      sensorId(trace.id) === sensorId(channel) &&
      trace.startUs <= timeUs &&
      timeUs <= traceEndUs(trace),
  );
}

/** Why an onset on a tracing may be the tracer's and not the ground's. */
export function pickFault(pick: Picked, traces: readonly Trace[]): Problem | null {
  const window = widened({ fromUs: pick.timeUs, toUs: pick.timeUs }, ONSET_S);
  return tracesAt(pick, traces).flatMap((trace) => paperFault(trace, { window }) ?? [])[0] ?? null;
}

export function unsureOnsets(traces: readonly Trace[], picks: readonly Reading[]): Problem[] {
  return picks
    .flatMap((pick) => pickFault(pick, traces) ?? [])
    .map((fault) => ({ ...fault, text: joinTexts([fault.text, notUsed]) }));
}

/** A warning for each vertical on which an earlier P than the one picked could not have been seen. */
export function hiddenOnsets(traces: readonly Trace[], picks: readonly Reading[]): Problem[] {
  const byStation = groupBy(traces, ({ id }) => codesOf(id).station);
  return picks.flatMap(({ phase, station, timeUs }) => {
    if (phase !== 'P') return [];
    const own = byStation.get(station) ?? [];
    const [firstUs] = extent(own.map(({ startUs }) => startUs));
    const window = { fromUs: addSeconds(timeUs, -BEFORE_PICK_S), toUs: timeUs };
    const hides = (trace: Trace): boolean => {
      const { startUs, samples } = trace;
      const leadS = secondsBetween(startUs, timeUs);
      const isLate = secondsBetween(firstUs, startUs) > LATE_START_S;
      return (
        (isLate && leadS > -1 && leadS < BEFORE_PICK_S) ||
        paperFault(trace, { window }) !== null ||
        samples.every((one) => one === samples[0])
      );
    };
    return [
      ...new Set(
        own
          .filter(isVertical)
          .filter(hides)
          .map(({ id }) => id),
      ),
    ].map(mayBeS);
  });
}
