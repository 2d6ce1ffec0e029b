import {
  added,
  alignedWith,
  angleOfCosineDeg,
  dot,
  kaganCosine,
  unit,
  type DoubleCouple,
  type Vector,
} from '#core/double-couple';
import { RAD_PER_DEG } from '#core/geodesy';
import { rootMeanSquare } from '#core/statistics';
import { evenSample } from './grid-search';

const NEAR_COSINE = Math.cos(45 * RAD_PER_DEG);
const SETTLED_COSINE = Math.cos(0.1 * RAD_PER_DEG);
const [STARTS, JUDGES, MOST_ROUNDS] = [40, 200, 30];

export type Cluster = Readonly<{ centre: DoubleCouple; outliers: DoubleCouple[] }>;

function isNear(one: DoubleCouple, other: DoubleCouple): boolean {
  return kaganCosine(one, other) >= NEAR_COSINE;
}

/** The mean of those within 45° of it, sought from where the pool is densest. */
export function mainCluster(pool: readonly DoubleCouple[]): Cluster {
  const [starts, judges] = [evenSample(pool, STARTS), evenSample(pool, JUDGES)];
  const votes = starts.map((start) => judges.filter((one) => isNear(start, one)).length);
  let centre = starts[votes.indexOf(Math.max(...votes))];
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const last = centre;
    centre = meanNear(last, pool);
    if (kaganCosine(last, centre) > SETTLED_COSINE) break;
  }
  return { centre, outliers: pool.filter((one) => !isNear(centre, one)) };
}

function meanNear(centre: DoubleCouple, pool: readonly DoubleCouple[]): DoubleCouple {
  let [normal, slip]: Vector[] = [centre.normal, centre.slip];
  for (const one of pool) {
    if (!isNear(centre, one)) continue;
    const aligned = alignedWith(centre, one);
    normal = added(normal, aligned.normal);
    slip = added(slip, aligned.slip);
  }
  // The two means are not quite at right angles; their bisectors are.
  const [t, p] = [1, -1].map((sense) => unit(added(unit(normal), unit(slip), sense)));
  return { normal: unit(added(t, p)), slip: unit(added(t, p, -1)) };
}

/** The RMS angle of the whole pool's planes from the centre's, outliers too. */
export function planeErrorDeg(centre: DoubleCouple, pool: readonly DoubleCouple[]): number {
  return rootMeanSquare(
    pool.flatMap((one) => {
      const { normal, slip } = alignedWith(centre, one);
      return [dot(normal, centre.normal), dot(slip, centre.slip)].map(angleOfCosineDeg);
    }),
  );
}
