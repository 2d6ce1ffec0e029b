import { Axis } from './axis';
import { Front } from './front';

const SMOOTH_CONTRAST = 0.01;

/** Fast marching over the nodes of three axes, of which x runs fastest. */
export class March {
  /** Holds times until the march is over, and then times over distances from the station. */
  readonly timesS: StaticArray<f32>;
  private readonly rangesKm: StaticArray<f64>;
  private readonly isSettled: StaticArray<bool>;
  private readonly front: Front;
  source: i32 = 0;

  constructor(
    private readonly x: Axis,
    private readonly y: Axis,
    private readonly z: Axis,
    readonly slownessesSPerKm: StaticArray<f64>,
  ) {
    const count = z.stride * z.count;
    this.timesS = new StaticArray<f32>(count);
    this.rangesKm = new StaticArray<f64>(count);
    this.isSettled = new StaticArray<bool>(count);
    this.front = new Front(count);
  }

  run(): void {
    const x = this.x, y = this.y, z = this.z; // prettier-ignore
    this.begin();
    while (this.front.size > 0) {
      const node = this.front.takeEarliest();
      this.isSettled[node] = true;
      const row = node / x.count;
      x.moveTo(node - row * x.count);
      y.moveTo(row % y.count);
      z.moveTo(row / y.count);
      this.spread(node, x, y, z);
      this.spread(node, y, z, x);
      this.spread(node, z, x, y);
    }
    for (let node = 0; node < this.timesS.length; node++)
      this.timesS[node] = <f32>(this.timeS(node) / this.rangesKm[node]);
  }

  private begin(): void {
    const xs = this.x.offsetsKm, ys = this.y.offsetsKm, zs = this.z.offsetsKm; // prettier-ignore
    for (let k = 0, node = 0; k < zs.length; k++) {
      for (let j = 0; j < ys.length; j++) {
        const acrossKm2 = ys[j] * ys[j] + zs[k] * zs[k];
        for (let i = 0; i < xs.length; i++) this.rangesKm[node++] = sqrt(xs[i] * xs[i] + acrossKm2);
      }
    }
    this.source = this.rangesKm.indexOf(0);
    this.timesS.fill(Infinity);
    this.timesS[this.source] = 0;
    this.front.offer(this.source, 0);
  }

  @inline private timeS(node: i32): f64 {
    return <f64>this.timesS[node];
  }

  /** Updates a settled node's two neighbours along `a`. */
  private spread(node: i32, a: Axis, b: Axis, c: Axis): void {
    const place = a.place;
    for (let side = -1; side <= 1; side += 2) {
      const next = node + side * a.stride;
      if (!a.has(place + side) || this.isSettled[next]) continue;
      a.moveTo(place + side);
      this.update(next, -side, a, b, c);
    }
    a.moveTo(place);
  }

  /** Tries each stencil that holds the neighbour just settled, which lies along `a`. */
  @inline private update(node: i32, side: i32, a: Axis, b: Axis, c: Axis): void {
    this.look(node, side, a, b, c);
    const hasB = this.lookBothWays(node, b, c, a);
    const hasC = this.lookBothWays(node, c, a, b);
    const own = a.upwindCell;
    const edge = lesser(
      this.fasterBeside(own + b.cellBefore, c),
      this.fasterBeside(own + b.cellAfter, c),
    );
    let timeS = a.correctedS(edge) + edge * a.stepKm;
    if (hasB) timeS = lesser(timeS, acrossFace(this.fasterBeside(own + b.upwindCell, c), a, b));
    if (hasC) timeS = lesser(timeS, acrossFace(this.fasterBeside(own + c.upwindCell, b), a, c));
    if (hasB && hasC) {
      const slowness = this.slownessesSPerKm[own + b.upwindCell + c.upwindCell];
      timeS = lesser(timeS, acrossCell(slowness, this.x, this.y, this.z));
    }
    if (timeS >= this.timeS(node)) return;
    this.timesS[node] = <f32>timeS;
    this.front.offer(node, timeS);
  }

  /** The slowness of the faster of two cells that meet at the node, along one axis. */
  @inline private fasterBeside(cell: i32, axis: Axis): f64 {
    const slownesses = this.slownessesSPerKm;
    return lesser(slownesses[cell + axis.cellBefore], slownesses[cell + axis.cellAfter]);
  }

  @inline private lookBothWays(node: i32, a: Axis, b: Axis, c: Axis): bool {
    const beforeS = a.has(a.place - 1) ? this.settledS(node - a.stride) : Infinity;
    const afterS = a.has(a.place + 1) ? this.settledS(node + a.stride) : Infinity;
    if (beforeS === Infinity && afterS === Infinity) return false;
    this.look(node, beforeS <= afterS ? -1 : 1, a, b, c);
    return true;
  }

  @inline private settledS(node: i32): f64 {
    return this.isSettled[node] ? this.timeS(node) : Infinity;
  }

  /** A difference of second order where the next node upwind allows, written as one of first. */
  @inline private look(node: i32, side: i32, a: Axis, b: Axis, c: Axis): void {
    const offsetsKm = a.offsetsKm, rangesKm = this.rangesKm, place = a.place; // prettier-ignore
    const near = node + side * a.stride;
    const far = near + side * a.stride;
    let stepKm = offsetsKm[place] - offsetsKm[place + side];
    let fromS = this.timeS(near);
    let fromKm = rangesKm[near];
    a.paceSPerKm = near === this.source ? Infinity : (1.002 * fromS) / fromKm;
    const hasFar = a.has(place + 2 * side) && this.timeS(far) <= fromS;
    if (hasFar && this.isSmoothAt(place + side, a, b, c)) {
      const farStepKm = offsetsKm[place + side] - offsetsKm[place + 2 * side];
      const share = stepKm / (stepKm + farStepKm);
      stepKm /= 1 + share;
      const lead = (share * stepKm) / farStepKm;
      fromS += lead * (fromS - this.timeS(far));
      fromKm += lead * (fromKm - rangesKm[far]);
    }
    a.upwindS = fromS;
    a.stepKm = abs(stepKm);
    a.bendKm = (stepKm * offsetsKm[place]) / rangesKm[node] - (rangesKm[node] - fromKm);
    a.upwindCell = side < 0 ? a.cellBefore : a.cellAfter;
  }

  /** Whether slowness hardly changes across a place on `a`, beside the node being updated. */
  @inline private isSmoothAt(place: i32, a: Axis, b: Axis, c: Axis): bool {
    const before = a.cellsBefore[place];
    const after = a.cellsAfter[place];
    if (before === after) return true;
    const slownesses = this.slownessesSPerKm;
    const low = b.cellBefore + c.cellBefore;
    const high = b.cellAfter + c.cellAfter;
    return (
      abs(slownesses[low + before] / slownesses[low + after] - 1) < SMOOTH_CONTRAST &&
      abs(slownesses[high + before] / slownesses[high + after] - 1) < SMOOTH_CONTRAST
    );
  }
}

/** Quicker than `min`, which must look for NaN. */
function lesser(one: f64, other: f64): f64 {
  return other < one ? other : one;
}

/** Solves |∇T| = slowness on two axes; Infinity if no wave comes so. */
function acrossFace(slowness: f64, one: Axis, other: Axis): f64 {
  // In one order, so that a stencil rounds alike whichever of its nodes was settled last.
  const isFirst = one.stride < other.stride;
  const a = isFirst ? one : other, b = isFirst ? other : one; // prettier-ignore
  const aS = a.correctedS(slowness), bS = b.correctedS(slowness); // prettier-ignore
  const u = a.weight(), v = b.weight(); // prettier-ignore
  const squares = -slowness * slowness + u * aS * aS + v * bS * bS;
  const timeS = laterRoot(u + v, u * aS + v * bS, squares);
  return timeS >= aS && timeS >= bS ? timeS : Infinity;
}

/** The same on all three. */
function acrossCell(slowness: f64, a: Axis, b: Axis, c: Axis): f64 {
  const aS = a.correctedS(slowness), bS = b.correctedS(slowness), cS = c.correctedS(slowness); // prettier-ignore
  const u = a.weight(), v = b.weight(), w = c.weight(); // prettier-ignore
  const squares = -slowness * slowness + u * aS * aS + v * bS * bS + w * cS * cS;
  const timeS = laterRoot(u + v + w, u * aS + v * bS + w * cS, squares);
  return timeS >= aS && timeS >= bS && timeS >= cS ? timeS : Infinity;
}

/** Of a t² − 2 b t + c. */
function laterRoot(a: f64, b: f64, c: f64): f64 {
  return (b + sqrt(b * b - a * c)) / a;
}
