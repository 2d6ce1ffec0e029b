import { sum } from '#core/statistics';
import { runsWhere } from './series';
import type { Survey } from './survey';

/** Multiples of the usual spread of ink: an earthquake reaches the first, and lasts while above the second. */
const [SHAKEN, RESTLESS] = [2.3, 1.5];

export type Disturbance = Readonly<{ line: number; firstU: number; lastU: number }>;

/**
 * Stretches where a line swings for longer than a time mark lasts. An earthquake also disturbs
 * the lines that it crosses, but its own for longest.
 */
export function findDisturbances({ lines, centresU, marks, markLengthPx }: Survey): Disturbance[] {
  const stripPx = centresU[1] - centresU[0];
  const leastStrips = Math.ceil((2 * markLengthPx) / stripPx) + 2;
  const runs = lines.map(({ unrest }, line) => {
    const isOnMark = (strip: number): boolean =>
      marks[line].some(({ firstU, lastU }) => {
        const u = centresU[strip];
        return u > firstU - stripPx / 2 && u < lastU + stripPx / 2;
      });
    const levels = unrest.map((level, strip) => (level > RESTLESS && isOnMark(strip) ? 0 : level));
    const gap = Math.ceil(markLengthPx / stripPx) + 1;
    return runsWhere(levels.length, (strip) => levels[strip] > RESTLESS, gap)
      .map(({ first, end }) => {
        const shaken = levels.slice(first, end).filter((level) => level > SHAKEN);
        const onset = levels.findIndex((level, strip) => strip >= first && level > SHAKEN);
        return { first: onset, end, count: shaken.length, size: sum(shaken) };
      })
      .filter(({ count }) => count >= leastStrips);
  });
  return runs.flatMap((own, line) =>
    own
      .filter(({ first, end, size }) =>
        [-2, -1, 1, 2].every((side) =>
          (runs[line + side] ?? []).every(
            (other) => other.end <= first || other.first >= end || other.size <= size,
          ),
        ),
      )
      .map(({ first, end }) => ({
        line,
        firstU: centresU[first] - stripPx / 2,
        lastU: centresU[end - 1] + stripPx / 2,
      })),
  );
}
