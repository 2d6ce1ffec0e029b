import { Bender, NEAR_KM } from './bending';
import { descend } from './descent';
import { intervalOf, type Lattice } from './lattice';
import { Path } from './path';
import type { TimeTable } from './time-table';

/** Gradients that part by more than this (a cosine: 8°) may belong to different branches. */
const SAME_BRANCH = 0.99;
/** A trial head wave is made to run this far; bending then finds its true length. */
const RUN_KM = 1;
const MAX_RELEASES = 6;
const LEAST_CONTRAST = 0.001;
/** A known ray is followed only while its source moves less than this, */
const FOLLOWED_KM = 1;
/** and while it is no later than the table foretells: else another branch has overtaken it. */
const OVERTAKEN_S = 0.002;

/**
 * True first-arrival rays for one wave. A table of times, good to some hundredths of a second,
 * chooses the way through the cells; bending then makes the time along that way exact.
 */
export class RayTracer {
  /** Filled by the caller of `follow`. */
  readonly known: Path;
  private best: Path;
  private trial: Path;
  private spare: Path;
  private leastS = Infinity;
  private readonly bender = new Bender();

  constructor(lattice: Lattice) {
    this.known = new Path(lattice);
    [this.best, this.trial, this.spare] = [new Path(lattice), new Path(lattice), new Path(lattice)];
  }

  /** The `known` ray, bent to a source nearby; null where it may no longer be the first arrival. */
  follow(table: TimeTable, x: number, y: number, z: number): Path | null {
    const { known, trial } = this;
    const from = known.cornersKm;
    if ((from[0] - x) ** 2 + (from[1] - y) ** 2 + (from[2] - z) ** 2 > FOLLOWED_KM ** 2)
      return null;
    const foretoldS =
      known.timeS() - table.timeAt(from[0], from[1], from[2]) + table.timeAt(x, y, z);
    trial.begin(x, y, z);
    trial.rejoin(known);
    this.bender.settle(trial);
    return trial.timeS() < foretoldS + OVERTAKEN_S ? trial : null;
  }

  /** The path is good until the next call. `isQuick` takes the table's own way, and tries no other. */
  trace(table: TimeTable, x: number, y: number, z: number, isQuick = false): Path {
    if (isQuick) {
      this.trial.begin(x, y, z);
      descend(this.trial, table);
      this.bender.settle(this.trial);
      return this.trial;
    }
    this.leastS = Infinity;
    for (const startKm of this.startingDepthsKm(table, x, y, z)) {
      this.trial.begin(x, y, z);
      if (startKm !== z) this.trial.lineTo(x, y, startKm);
      descend(this.trial, table);
      this.judge();
    }
    for (const levelKm of refractorsNearKm(table, x, y, z)) {
      const [stationX, stationY] = table.stationKm;
      const share = RUN_KM / Math.max(RUN_KM, Math.hypot(stationX - x, stationY - y));
      this.trial.begin(x, y, z);
      this.trial.lineTo(x, y, levelKm);
      this.trial.lineTo(x + share * (stationX - x), y + share * (stationY - y), levelKm);
      descend(this.trial, table);
      this.judge();
    }
    if (this.relevel(-1)) this.judge();
    if (this.relevel(1)) this.judge();
    return this.best;
  }

  /** Keeps the trial path if it is the quickest so far. */
  private judge(): void {
    const timeS = this.tighten();
    if (timeS >= this.leastS) return;
    this.leastS = timeS;
    [this.best, this.trial] = [this.trial, this.best];
  }

  /**
   * Tables blur which of two head waves comes first, so a ray that dives is also tried one level
   * higher (−1) or lower (1), as the trial path. False if there is nothing to try.
   */
  private relevel(side: -1 | 1): boolean {
    const { cornersKm, legCount, lattice } = this.best;
    const endsKm = Math.max(cornersKm[2], cornersKm[3 * legCount + 2]);
    let deepestKm = endsKm;
    for (let at = 5; at < 3 * legCount; at += 3) deepestKm = Math.max(deepestKm, cornersKm[at]);
    if (deepestKm < endsKm + NEAR_KM) return false;
    const planes = lattice.planesKm[2];
    const slab = intervalOf(planes, deepestKm + side * NEAR_KM);
    const levelKm = side < 0 ? Math.max(endsKm, planes[slab]) : planes[slab + 1];
    if (levelKm === Infinity) return false;
    const movedFromKm = side < 0 ? levelKm : deepestKm - NEAR_KM;
    this.trial.begin(cornersKm[0], cornersKm[1], cornersKm[2]);
    for (let at = 3; at <= 3 * legCount; at += 3) {
      const depthKm = cornersKm[at + 2];
      this.trial.lineTo(
        cornersKm[at],
        cornersKm[at + 1],
        depthKm > movedFromKm ? levelKm : depthKm,
      );
    }
    return true;
  }

  /** Near a crossover the table may favour the later branch; the other is found just above or below. */
  private startingDepthsKm(table: TimeTable, x: number, y: number, z: number): number[] {
    const spacingKm = table.spacingKmAt(z);
    const above = gradientAt(table, x, y, z - spacingKm);
    const here = gradientAt(table, x, y, z);
    const below = gradientAt(table, x, y, z + spacingKm);
    const sides = [z - spacingKm, z + spacingKm];
    return !isAlike(here, above) && !isAlike(here, below)
      ? [z, ...sides]
      : isAlike(above, below)
        ? [z]
        : sides;
  }

  /** Bends the trial path, then lets it try the other side of each edge that it is caught on. */
  private tighten(): number {
    const { bender } = this;
    bender.bend(this.trial);
    let timeS = this.trial.timeS();
    for (let round = 0; round < MAX_RELEASES && this.release(); round++) {
      bender.bend(this.spare);
      const gainS = timeS - this.spare.timeS();
      if (gainS <= 0) break;
      [this.trial, this.spare] = [this.spare, this.trial];
      timeS -= gainS;
      if (gainS < 2e-4) break;
    }
    return timeS;
  }

  /**
   * Redraws the trial path as the spare, from those of its corners where it truly bends, each
   * that is snagged pushed over its rim. False if none is snagged.
   */
  private release(): boolean {
    const { trial, spare, bender } = this;
    const { cornersKm, legCount } = trial;
    let isSnagged = false;
    for (let at = 3; at < 3 * legCount && !isSnagged; at++)
      isSnagged = bender.snag(trial, Math.floor(at / 3), at % 3) !== 0;
    if (!isSnagged) return false;
    spare.begin(cornersKm[0], cornersKm[1], cornersKm[2]);
    for (let corner = 1; corner < legCount; corner++) {
      // Corners that have run together stand for one: the one with the sharpest change of speed.
      let sharpest = corner;
      for (; corner + 1 < legCount && trial.legLengthKm(corner) < 2 * NEAR_KM; corner++) {
        if (contrast(trial, corner + 1) > contrast(trial, sharpest)) sharpest = corner + 1;
      }
      if (contrast(trial, sharpest) < LEAST_CONTRAST) continue;
      const across = interfaceAxis(trial, sharpest);
      const nudged = (axis: number): number =>
        cornersKm[3 * sharpest + axis] +
        (axis === across ? 0 : 2 * NEAR_KM * bender.snag(trial, sharpest, axis));
      spare.lineTo(nudged(0), nudged(1), nudged(2));
    }
    spare.lineTo(cornersKm[3 * legCount], cornersKm[3 * legCount + 1], cornersKm[3 * legCount + 2]);
    return true;
  }
}

function contrast({ lattice: { slownessesSPerKm }, cells }: Path, corner: number): number {
  return Math.abs(slownessesSPerKm[cells[corner]] / slownessesSPerKm[cells[corner - 1]] - 1);
}

function gradientAt(table: TimeTable, x: number, y: number, z: number): number[] {
  table.timeAt(x, y, z);
  return [table.gradient[0], table.gradient[1], table.gradient[2]];
}

function isAlike(a: number[], b: number[]): boolean {
  const dot = (u: number[], v: number[]): number => u[0] * v[0] + u[1] * v[1] + u[2] * v[2];
  return dot(a, b) > SAME_BRANCH * Math.sqrt(dot(a, a) * dot(b, b));
}

/** Of the planes that a corner lies on, the axis of that across which the speed changes most. */
function interfaceAxis({ lattice, cells }: Path, corner: number): number {
  const { strides, slownessesSPerKm } = lattice;
  const before = cells[corner - 1];
  let sharpest = 0;
  for (let axis = 0, most = 0; axis < 3; axis++) {
    const steps = lattice.slabOf(cells[corner], axis) - lattice.slabOf(before, axis);
    const jump = Math.abs(
      slownessesSPerKm[before + strides[axis] * steps] - slownessesSPerKm[before],
    );
    if (jump <= most) continue;
    most = jump;
    sharpest = axis;
  }
  return sharpest;
}

/** Levels just above and below with faster rock beyond, whose head wave the table may blur away. */
function refractorsNearKm(table: TimeTable, x: number, y: number, z: number): number[] {
  const { lattice } = table;
  const planes = lattice.planesKm[2];
  const slab = intervalOf(planes, z);
  const slownessAt = (km: number): number => lattice.slownessesSPerKm[lattice.cellAt(x, y, km)];
  table.timeAt(x, y, z);
  const levelSPerKm = Math.sqrt(table.gradient[0] ** 2 + table.gradient[1] ** 2);
  const reachKm = table.spacingKmAt(z);
  // A head wave can come first only where the known wave crosses the ground about as slowly.
  return [planes[slab], planes[slab + 1]].filter(
    (km) =>
      Math.abs(km - z) < reachKm &&
      slownessAt(km) < Math.min(0.99 * slownessAt(z), 1.1 * levelSPerKm),
  );
}
