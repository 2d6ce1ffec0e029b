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
/** Of the times that a pair could have. Our own: made-up unlike waveforms gave at most this share. */
const WELL_CORRELATED = 0.5;

type Scene = Readonly<{ points: readonly Point[]; clusterOf: Int32Array }>;

/** The links that count in a stage, each with its weight by separation. */
export function weighLinks(links: readonly Link[], stage: Stage, scene: Scene): Map<Link, number> {
  const weights = new Map<Link, number>();
  for (const [kind, own] of groupBy(links, (link) => link.kind)) {
    if (kind === 'correlation' && stage.leader === 'catalogue') continue;
    const reach = kind === stage.leader ? stage.reach : WIDE_REACH;
    const counted = kind === 'correlation' && !stage.isRobust ? wellCorrelated(links) : own;
    for (const cluster of groupBy(counted, ({ first }) => scene.clusterOf[first]).values())
      bySeparation(cluster, reach, scene.points, weights);
  }
  return weights;
}

/**
 * Unlike waveforms correlate by chance at a few stations. Where such pairs are all that ties two
 * families, they pull them apart. So they wait for the stages that weigh times by their residuals.
 */
function wellCorrelated(links: readonly Link[]): Link[] {
  const most = { catalogue: new Map<number, number>(), correlation: new Map<number, number>() };
  for (const { kind, first, second, from, to } of links)
    for (const event of [first, second])
      most[kind].set(event, Math.max(most[kind].get(event) ?? 0, to - from));
  return links.filter(({ kind, first, second, from, to }) => {
    if (kind !== 'correlation') return false;
    const correlated = [first, second].map((event) => most.correlation.get(event)!);
    // An event that few stations recorded cannot have as many times as its partner's best pair.
    const possible = [first, second].map((event, at) =>
      Math.max(correlated[at], most.catalogue.get(event) ?? 0),
    );
    return to - from > WELL_CORRELATED * Math.min(Math.max(...correlated), ...possible);
  });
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
