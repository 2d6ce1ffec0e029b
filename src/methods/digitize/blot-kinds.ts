import { sum } from '#core/statistics';
import type { DamageKind } from '../coda/damage';
import { runsWhere, wholeNumbers, type Run } from './series';
import type { Surroundings } from './surroundings';
import type { Swings } from './swings';

/** A blot is judged by what lies this near the line. */
const REACH_MM = 5;
/** Half the distance from one ridge of a finger to the next. */
const HALF_RIDGE_MM = 0.22;
/** A stroke of an earthquake runs straight up for longer than this. */
const UPRIGHT_MM = 0.8;
const LEAST_WIDTH_MM = 3;

/** What a blot looks like: ridges are a finger's, a plain veil is tape, and loose strokes a pen's. */
export function kindOfBlot(
  { ribbon, restRow, cellsPerMm }: Swings,
  { isBetweenLines }: Surroundings,
  { first, end }: Run,
  { isStray, isVeiled }: Readonly<{ isStray: Uint8Array; isVeiled: boolean }>,
): DamageKind {
  const { ink, rows } = ribbon;
  if (end - first < LEAST_WIDTH_MM * cellsPerMm) return isVeiled ? 'tape' : 'crossed';
  const half = Math.max(1, Math.round(HALF_RIDGE_MM * cellsPerMm));
  const reach = Math.min(restRow - half, Math.round(REACH_MM * cellsPerMm));
  const between = wholeNumbers(restRow - reach, restRow + reach).filter((row) =>
    [-half, 0, half].every((by) => isBetweenLines[row + by]),
  );
  let [ridged, stray, upright] = [0, 0, 0];
  for (let column = first; column < end; column++) {
    const cells = ink.subarray(column * rows, (column + 1) * rows);
    const standsOut = (row: number, sign: number): boolean =>
      [-half, half].every(
        (by) => sign * (cells[row] - cells[row + by]) > Math.max(0.1, 2.5 * ribbon.noise),
      );
    ridged += between.filter((row) => standsOut(row, 1) || standsOut(row, -1)).length;
    const strays = isStray.subarray(
      column * rows + restRow - reach,
      column * rows + restRow + reach,
    );
    const lengths = runsWhere(strays.length, (at) => strays[at] === 1).map(
      (run) => run.end - run.first,
    );
    stray += sum(lengths);
    upright += sum(lengths.filter((length) => length > UPRIGHT_MM * cellsPerMm));
  }
  const cellCount = between.length * (end - first);
  if (ridged > 0.1 * cellCount) return 'fingerprint';
  if (isVeiled) return 'tape';
  return stray > 0.03 * cellCount && upright < 0.75 * stray ? 'handwriting' : 'crossed';
}
