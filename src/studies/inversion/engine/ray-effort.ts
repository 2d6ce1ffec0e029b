/** Changes of velocity are an RMS share, each velocity weighed by the rays that cross it. */
const TABLES_HOLD = 0.0025;
/** Each step is about a third of the last, so after a longer one the tables will be solved again. */
const FAR = 3 * TABLES_HOLD;

/**
 * How a survey gets its rays in a block model.
 * - `quick`: new tables, and the one way that they suggest. It serves while steps are long.
 * - `full`: new tables, and every rival branch.
 * - `follow`: the last tables and rays, bent again. They are those of a full tracing in a like model.
 */
export type RayEffort = 'quick' | 'full' | 'follow';

/** The model for which tables were last solved, and how its rays were traced, if they were. */
export type Traced = Readonly<{ speedsKmS: readonly number[]; effort: RayEffort | null }>;

export function rayEffort(
  last: Traced | null,
  speedsKmS: readonly number[],
  rays: Int32Array | undefined,
  mayBeQuick: boolean,
): RayEffort {
  if (!last?.effort || !rays) return mayBeQuick ? 'quick' : 'full';
  let [squares, count] = [0, 0];
  speedsKmS.forEach((kmS, column) => {
    squares += rays[column] * (kmS / last.speedsKmS[column] - 1) ** 2;
    count += rays[column];
  });
  const change = Math.sqrt(squares / Math.max(1, count));
  if (change > FAR && mayBeQuick) return 'quick';
  return change > TABLES_HOLD || last.effort === 'quick' ? 'full' : 'follow';
}
