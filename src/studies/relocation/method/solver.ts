import { stepFrom, type Position } from '#core/geodesy';
import type { Problem } from '#core/problem';
import { clamp, mean } from '#core/statistics';
import { KINDS, type Differences, type Kind } from './differences';
import { Equations, UNKNOWNS, type Link } from './equations';
import { problems } from './messages';
import type { Survey } from './survey';
import { WeightedSystem } from './weighted-system';
import { STAGES, weighLinks, weighRows, type Stage } from './weights';

/** `rmsS` is the plain RMS of the times that have weight, and `used` their number. */
export type Misfit = Readonly<{ rmsS: number; used: number }>;

/** The state after an iteration. The first of a run is the start, and has no damping. */
export type Iteration = Readonly<{
  stage: number;
  leader: Kind;
  misfits: Partial<Record<Kind, Misfit>>;
  damping: number | null;
  condition: number | null;
}>;

/** How one kind of time led: its last weights, and the sum of 1 / damping² over its steps. */
export type Lead = Readonly<{ leader: Kind; weights: Float32Array; reach: number }>;

/** The middle of the 40 to 80 for which hypoDD's users tune. */
const CONDITION = 60;
const [LEAST_DAMPING, FIRST_DAMPING, MOST_DAMPING] = [0.02, 0.15, 0.5];
const TOLERANCE = 1e-3;
/** Travel times are not linear over more. */
const LONGEST_STEP_KM = 2;
/** At the level of the sensors no time depends on depth, so an event starts this far below. */
const BURIED_KM = 0.05;

/** Moves the events of all clusters, stage by stage. Each cluster keeps its centroid. */
export class Solver {
  readonly equations: Equations;
  readonly positions: Position[];
  /** By how much each origin time has changed. */
  readonly laterS: Float64Array;
  /** Counts from 0; −1 for an event that is in none, or is no longer. */
  readonly clusterOf: Int32Array;
  readonly isFree: Uint8Array;
  readonly dropped = new Map<number, Problem>();
  readonly iterations: Iteration[] = [];
  readonly leads: Lead[] = [];
  weights: Float32Array;
  private readonly groundKm: number[];
  private damping = FIRST_DAMPING;

  constructor(
    private readonly survey: Survey,
    private readonly lists: readonly Differences[],
    readonly clusters: number[][],
  ) {
    const { events } = survey;
    const clusterOf = (this.clusterOf = new Int32Array(events.length).fill(-1));
    clusters.forEach((members, at) => members.forEach((event) => (clusterOf[event] = at)));
    this.equations = new Equations(
      survey,
      lists,
      ({ first, second }) => clusterOf[first] >= 0 && clusterOf[first] === clusterOf[second],
    );
    this.weights = this.equations.priorWeight;
    this.groundKm = this.equations.legs.map((legs, event) => survey.groundKm(event, legs));
    this.positions = events.map(({ origin: { latitude, longitude, depthKm }, holds }, event) => ({
      latitude,
      longitude,
      depthKm: holds?.depthKm ?? Math.max(depthKm, this.groundKm[event] + BURIED_KM),
    }));
    this.laterS = new Float64Array(events.length);
    this.isFree = Uint8Array.from(
      events.flatMap(({ holds: { epicentre, depthKm, timeUs } = {} }) =>
        [epicentre, epicentre, depthKm, timeUs].map((hold) => Number(hold === undefined)),
      ),
    );
  }

  run(report: (fraction: number) => void): void {
    const { equations } = this;
    equations.evaluate(this.positions, this.laterS);
    const leaders = KINDS.filter((kind) => equations.links.some((link) => link.kind === kind));
    const stages = STAGES.filter(({ leader }) => leaders.includes(leader));
    for (const leader of leaders) {
      this.lists.forEach(({ kind, file }, source) => {
        if (kind === leader && file !== undefined) this.alignClocks(source);
      });
      let reach = 0;
      for (const stage of stages.filter((one) => one.leader === leader)) {
        report(stages.indexOf(stage) / stages.length);
        reach += this.runStage(stage, stages.indexOf(stage) + 1);
      }
      this.leads.push({ leader, weights: this.weights, reach });
    }
  }

  /** Takes from a move what it would do to each cluster's centroid, unless a held event anchors that. */
  keepCentroids(move: Float64Array): void {
    for (const members of this.clusters) {
      for (let axis = 0; axis < UNKNOWNS; axis++) {
        const columns = members.map((event) => UNKNOWNS * event + axis);
        if (columns.some((column) => !this.isFree[column])) continue;
        const common = mean(columns.map((column) => move[column]));
        for (const column of columns) move[column] -= common;
      }
    }
  }

  drop(event: number, reason: Problem): void {
    const cluster = this.clusterOf[event];
    this.dropped.set(event, reason);
    this.clusters[cluster] = this.clusters[cluster].filter((member) => member !== event);
    this.clusterOf[event] = -1;
  }

  /** Gives the sum of 1 / damping² over its steps: how far they reach into what is poorly resolved. */
  private runStage(stage: Stage, number: number): number {
    const { equations, clusterOf } = this;
    const points = this.positions.map((position) => this.survey.pointOf(position));
    const links = weighLinks(this.liveLinks(), stage, { points, clusterOf });
    const note = (damping: number | null, condition: number | null): unknown =>
      this.iterations.push({
        stage: number,
        leader: stage.leader,
        misfits: this.misfits(links.keys()),
        damping,
        condition,
      });
    let [reach, risen] = [0, [] as number[]];
    for (let count = 0; count < stage.iterations; count++) {
      this.weights = weighRows(equations, links, stage);
      if (this.iterations.length === 0) note(null, null);
      const { damping } = this;
      const system = new WeightedSystem(equations, this.weights, this.isFree);
      const { x, condition } = system.solve(equations.residualS, damping, TOLERANCE);
      risen = this.step(x);
      equations.evaluate(this.positions, this.laterS);
      note(damping, condition);
      reach += damping ** -2;
      // The condition number falls about as the damping rises.
      this.damping = clamp((damping * condition) / CONDITION, LEAST_DAMPING, MOST_DAMPING);
    }
    // Until bad times have been weighed down, it may be one of them that lifts an event.
    if (stage.isRobust) for (const event of risen) this.drop(event, problems.inTheAir);
    return reach;
  }

  liveLinks(): Link[] {
    const { clusterOf } = this;
    return this.equations.links.filter(
      ({ first, second }) => clusterOf[first] >= 0 && clusterOf[second] >= 0,
    );
  }

  /** An event that would leave the ground goes half way to it. Gives those. */
  private step(move: Float64Array): number[] {
    for (let at = 0; at < move.length; at += UNKNOWNS) {
      const share = LONGEST_STEP_KM / Math.hypot(move[at], move[at + 1], move[at + 2]);
      if (share < 1) for (let axis = 0; axis < UNKNOWNS; axis++) move[at + axis] *= share;
    }
    const rises = (event: number): boolean =>
      !!this.isFree[UNKNOWNS * event + 2] &&
      this.positions[event].depthKm + move[UNKNOWNS * event + 2] < this.groundKm[event];
    const risen = new Set<number>();
    const holdDown = (): void => {
      for (const event of this.clusters.flat().filter(rises)) {
        move[UNKNOWNS * event + 2] = (this.groundKm[event] - this.positions[event].depthKm) / 2;
        risen.add(event);
      }
    };
    // First, so that a rise which is not made does not push the rest of the cluster down.
    holdDown();
    this.keepCentroids(move);
    holdDown();
    for (const event of this.clusters.flat()) {
      const [eastKm, northKm, downKm, laterS] = move.subarray(UNKNOWNS * event);
      const from = this.positions[event];
      this.positions[event] = {
        ...stepFrom(from, eastKm, northKm),
        depthKm: from.depthKm + downKm,
      };
      this.laterS[event] += laterS;
    }
    return [...risen];
  }

  /**
   * A file's travel times may count from other origin times than ours. So one offset for each
   * event is fitted to them and taken off, which leaves all that they say of position.
   */
  private alignClocks(source: number): void {
    const { equations } = this;
    const { observedS, residualS, priorWeight } = equations;
    const links = this.liveLinks().filter((link) => link.source === source);
    const weights = new Float32Array(residualS.length);
    for (const { from, to } of links) weights.set(priorWeight.subarray(from, to), from);
    const clocks = this.isFree.map((_, column) => Number(column % UNKNOWNS === 3));
    const { x } = new WeightedSystem(equations, weights, clocks).solve(residualS, 0, 1e-5);
    for (const { first, second, from, to } of links) {
      const offsetS = x[UNKNOWNS * first + 3] - x[UNKNOWNS * second + 3];
      for (let row = from; row < to; row++) {
        observedS[row] -= offsetS;
        residualS[row] -= offsetS;
      }
    }
  }

  private misfits(links: Iterable<Link>): Iteration['misfits'] {
    const { weights } = this;
    const { residualS } = this.equations;
    const sums = { catalogue: { squares: 0, used: 0 }, correlation: { squares: 0, used: 0 } };
    for (const { kind, from, to } of links) {
      const own = sums[kind];
      for (let row = from; row < to; row++) {
        if (weights[row] === 0) continue;
        own.squares += residualS[row] ** 2;
        own.used++;
      }
    }
    return Object.fromEntries(
      Object.entries(sums)
        .filter(([, { used }]) => used > 0)
        .map(([kind, { squares, used }]) => [kind, { rmsS: Math.sqrt(squares / used), used }]),
    );
  }
}
