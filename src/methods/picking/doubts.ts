import { groupBy } from '#core/lists';
import { problem, type Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import { extent } from '#core/statistics';
import { secondsBetween } from '#core/time';
import { codesOf, type Trace } from '#core/trace';
import { isVertical } from './motion';

/** As long as S may follow a local P. */
const BEFORE_PICK_S = 30;
const LATE_START_S = 1;

const mayBeS = (id: string): Problem =>
  problem(
    'p-may-be-hidden',
    `${id} is dead, has a gap, or starts late before the P pick. P may lie there, and the pick be S. Check it.`,
    `${id} está muerto, tiene un hueco o empieza tarde antes de la lectura de P. La P puede estar ahí y la lectura ser la S. Revísela.`,
  );

/** A warning for each vertical on which an earlier P than the one picked could not have been seen. */
export function hiddenOnsets(traces: readonly Trace[], picks: readonly Reading[]): Problem[] {
  const byStation = groupBy(traces, ({ id }) => codesOf(id).station);
  return picks.flatMap(({ phase, station, timeUs }) => {
    if (phase !== 'P') return [];
    const own = byStation.get(station) ?? [];
    const [firstUs] = extent(own.map(({ startUs }) => startUs));
    const hides = ({ startUs, samples }: Trace): boolean => {
      const leadS = secondsBetween(startUs, timeUs);
      const isLate = secondsBetween(firstUs, startUs) > LATE_START_S;
      return (
        (isLate && leadS > -1 && leadS < BEFORE_PICK_S) ||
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
