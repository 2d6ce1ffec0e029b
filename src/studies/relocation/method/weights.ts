import { groupBy } from '#core/lists';
import { clamp, median } from '#core/statistics';
import type { Kind } from './differences';
import type { Equations, Link } from './equations';
import { separationKm, type Point } from './neighbours';

export type Stage = Readonly<{
  leader: Kind;
  iterations: number;
  /** Whether the leading times are weighed by their residuals. Catalogue times that follow always are. */
  isRobust: boolean;
  /** Where a leading pair's weight ends, in median separations of the pairs of its cluster. */
  reach: number;
}>;

const WIDE_REACH = 10;

export const STAGES: readonly Stage[] = [
  { leader: 'catalogue', iterations: 4, isRobust: false, reach: Infinity },
  { leader: 'catalogue', iterations: 5, isRobust: true, reach: WIDE_REACH },
  { leader: 'correlation', iterations: 3, isRobust: false, reach: WIDE_REACH },
  { leader: 'correlation', iterations: 4, isRobust: true, reach: WIDE_REACH },
  { leader: 'correlation', iterations: 4, isRobust: true, reach: 3 },
];

/** In robust standard deviations. */
const CUT = 6;
const DEVIATIONS_PER_MEDIAN = 1.4826;
/** Times are never better than this, so that an exact fit cuts none. */
const LEAST_SCATTER_S: Record<Kind, number> = { catalogue: 0.005, correlation: 0.0005 };
/** With fewer times than this to an event, they can be fitted whatever their errors. */
const TELLING_TIMES = 8;
const UNTOLD_SCATTER_S = 0.01;
const SCATTER_SAMPLE = 20_000;
/** An event keeps this many of its nearest pairs within half the reach, however far they are. */
const KEPT_PAIRS = 4;
/** A pick serves many pairs, so it is worth less than its scatter says. */
const FOLLOWING_SHARE = 0.25;

type Scene = Readonly<{ points: readonly Point[]; clusterOf: Int32Array }>;

/** The links that count in a stage, each with its weight by separation. */
export function weighLinks(links: readonly Link[], stage: Stage, scene: Scene): Map<Link, number> {
  const weights = new Map<Link, number>();
  for (const [kind, own] of groupBy(links, (link) => link.kind)) {
    if (kind === 'correlation' && stage.leader === 'catalogue') continue;
    const reach = kind === stage.leader ? stage.reach : WIDE_REACH;
    for (const cluster of groupBy(own, ({ first }) => scene.clusterOf[first]).values())
      bySeparation(cluster, reach, scene.points, weights);
  }
  return weights;
}

function bySeparation(
  links: readonly Link[],
  reach: number,
  points: readonly Point[],
  weights: Map<Link, number>,
): void {
  const apartKm = links.map(({ first, second }) => separationKm(points[first], points[second]));
  const partnersKm = new Map<number, number[]>();
  links.forEach(({ first, second }, at) => {
    for (const event of [first, second])
      if (!partnersKm.get(event)?.push(apartKm[at])) partnersKm.set(event, [apartKm[at]]);
  });
  const ownKm = new Map<number, number>();
  for (const [event, list] of partnersKm)
    ownKm.set(event, 2 * Float64Array.from(list).sort()[Math.min(KEPT_PAIRS, list.length) - 1]);
  const commonKm = reach * Math.max(median(apartKm), 0.001);
  links.forEach((link, at) => {
    const reachKm = Math.max(commonKm, ownKm.get(link.first)!, ownKm.get(link.second)!);
    if (apartKm[at] < reachKm) weights.set(link, biweight(apartKm[at] / reachKm));
  });
}

/** The weight of each equation, by its pair's and by its present residual. */
export function weighRows(
  equations: Equations,
  links: ReadonlyMap<Link, number>,
  { leader, isRobust }: Stage,
): Float32Array {
  const { residualS, priorWeight } = equations;
  const scatterS = {
    catalogue: scatterOf(equations, links, 'catalogue'),
    correlation: scatterOf(equations, links, 'correlation'),
  };
  const following = clamp((FOLLOWING_SHARE * scatterS.correlation) / scatterS.catalogue, 0.01, 1);
  const weights = new Float32Array(residualS.length);
  for (const [{ kind, from, to }, linkWeight] of links) {
    const share = linkWeight * (kind === leader ? 1 : following);
    const cutS = kind === leader && !isRobust ? Infinity : CUT * scatterS[kind];
    for (let row = from; row < to; row++)
      weights[row] = share * priorWeight[row] * biweight(residualS[row] / cutS);
  }
  return weights;
}

function scatterOf({ residualS }: Equations, links: ReadonlyMap<Link, number>, kind: Kind): number {
  const stride = Math.ceil(residualS.length / SCATTER_SAMPLE);
  const sizesS: number[] = [];
  const events = new Set<number>();
  let times = 0;
  for (const link of links.keys()) {
    if (link.kind !== kind) continue;
    events.add(link.first).add(link.second);
    times += link.to - link.from;
    // Each pair starts elsewhere, lest the stride keep to some stations.
    for (let row = link.from + ((link.first + link.second) % stride); row < link.to; row += stride)
      sizesS.push(Math.abs(residualS[row]));
  }
  const leastS = times < TELLING_TIMES * events.size ? UNTOLD_SCATTER_S : LEAST_SCATTER_S[kind];
  return Math.max(DEVIATIONS_PER_MEDIAN * median(sizesS) || 0, leastS);
}

/** The factor on a row. Its square, which is what least squares sees, is Tukey's biweight. */
function biweight(share: number): number {
  return Math.max(0, 1 - share * share);
}
