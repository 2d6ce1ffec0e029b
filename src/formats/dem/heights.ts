import { VOID, type ElevationGrid, type Heights } from '#core/elevation';
import { InputError, type Problem } from '#core/problem';
import type { Text } from '#core/text';
import { problems } from './messages';

/** Of one file. */
export const MOST_DEM_CELLS = 50_000_000;
/** The Challenger Deep and Everest, with some to spare. */
const [LOWEST_M, HIGHEST_M] = [-11_500, 9_000];
/** What programs write for a void, often without saying so. */
const USUAL_VOIDS = new Set([-9999, -32768, -32767, 32767, 65535, -99999, -999999]);
/** Beyond this share of impossible heights, the values are taken for something else. */
const MOST_STRAYS = 0.001;

/** A shore has ground lower than this. Without any, zeros fill what was cut away, and are no sea. */
const SHORE_M = 50;

export type DemFile = Readonly<{ name: string; path: string; sizeBytes: number }>;

export type HeightFacts = Readonly<{
  lowestM: number;
  highestM: number;
  voidShare: number;
  warnings: Problem[];
}>;

/** An elevation model as it was read. `columns` and `rows` are the file's own. */
export type Dem = HeightFacts &
  Readonly<{
    format: 'GeoTIFF' | 'SRTM';
    system: Text;
    columns: number;
    rows: number;
    grid: ElevationGrid;
  }>;

/** A file's value is `offsetM + scaleM * value` metres high. */
export type Coding = Readonly<{ noData: number | null; scaleM: number; offsetM: number }>;

/** Sixteen bits for each cell: whole numbers as they are, and others to 1/32,000 of the greatest. */
export function heightsOf(
  given: ArrayLike<number>,
  columns: number,
  { noData, scaleM, offsetM }: Coding,
): HeightFacts & { heights: Heights } {
  // Nodata is written as text, which may round a float's last digits.
  const slack = Math.abs(noData ?? 0) > 1e9 ? 1e-6 * Math.abs(noData!) : 0;
  const declared =
    given instanceof Float32Array && !slack ? Math.fround(noData ?? NaN) : (noData ?? NaN);
  const values = new Int16Array(given.length);
  let [lowestM, highestM, voids, undeclared, strays, strayM] = [Infinity, -Infinity, 0, 0, 0, 0];
  let isWhole = true;
  const isZeroVoid = offsetM === 0 && liesInland(given, scaleM);
  for (let cell = 0; cell < given.length; cell++) {
    const value = given[cell];
    const heightM = offsetM + scaleM * value;
    const isDeclared = !Number.isFinite(value) || Math.abs(value - declared) <= slack;
    const isFill = value === -9999 || (value === 0 && isZeroVoid);
    if (!isDeclared && !isFill && heightM >= LOWEST_M && heightM <= HIGHEST_M) {
      if (heightM < lowestM) lowestM = heightM;
      if (heightM > highestM) highestM = heightM;
      isWhole &&= Number.isInteger(heightM);
      continue;
    }
    values[cell] = VOID;
    voids++;
    if (isDeclared) continue;
    undeclared++;
    if (!isFill && !USUAL_VOIDS.has(value) && Math.abs(value) < 1e9)
      [strays, strayM] = [strays + 1, heightM];
  }
  if (strays > MOST_STRAYS * given.length) throw new InputError(problems.notHeights(strayM));
  const rows = given.length / columns;
  if (voids === given.length || Math.min(columns, rows) < 2)
    throw new InputError(problems.noHeights);
  const unitM = isWhole ? 1 : Math.max(-lowestM, highestM) / 32_000;
  for (let cell = 0; cell < given.length; cell++)
    if (values[cell] !== VOID) values[cell] = Math.round((offsetM + scaleM * given[cell]) / unitM);
  return {
    heights: { columns, rows, unitM, values },
    lowestM,
    highestM,
    voidShare: voids / given.length,
    warnings: undeclared > 0 ? [problems.undeclaredVoids(undeclared)] : [],
  };
}

function liesInland(given: ArrayLike<number>, scaleM: number): boolean {
  let hasLand = false;
  for (let cell = 0; cell < given.length; cell++) {
    const heightM = scaleM * given[cell];
    if (heightM !== 0 && Math.abs(heightM) < SHORE_M) return false;
    hasLand ||= heightM > 0 && heightM <= HIGHEST_M;
  }
  return hasLand;
}
