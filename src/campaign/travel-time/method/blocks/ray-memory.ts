import type { Path } from './path';

/** Rays end to end in one array, so that threads pass them cheaply: a count of legs, their cells, and the corners. */
export class RayStore {
  private size = 0;

  constructor(public numbers: Float64Array = new Float64Array(1024)) {}

  /** Gives where the ray begins. */
  add({ legCount, cells, cornersKm }: Path): number {
    const start = this.size;
    this.size += 4 * legCount + 4;
    if (this.size > this.numbers.length) {
      const larger = new Float64Array(2 * this.size);
      larger.set(this.numbers);
      this.numbers = larger;
    }
    const { numbers } = this;
    let at = start;
    numbers[at++] = legCount;
    for (let leg = 0; leg < legCount; leg++) numbers[at++] = cells[leg];
    for (let own = 0; own < 3 * legCount + 3; own++) numbers[at++] = cornersKm[own];
    return start;
  }

  load(start: number, path: Path): Path {
    const { numbers } = this;
    const { cells, cornersKm } = path;
    let at = start;
    const legCount = (path.legCount = numbers[at++]);
    for (let leg = 0; leg < legCount; leg++) cells[leg] = numbers[at++];
    for (let own = 0; own < 3 * legCount + 3; own++) cornersKm[own] = numbers[at++];
    return path;
  }

  trimmed(): Float64Array {
    return this.numbers.slice(0, this.size);
  }
}

/** The rays of a list of events, leg after leg. A start of −1 is a ray that was not traced. */
export type KeptRays = Readonly<{ numbers: Float64Array; starts: Int32Array }>;

/**
 * Carries events' rays from one model to a like one of the same shapes, where bending each again
 * costs far less than tracing it. Call `turnTo` before each event, in the same order in each model.
 */
export class RayMemory {
  readonly store: RayStore;
  private readonly earlierStore: RayStore | null;
  private readonly starts: number[] = [];
  private first = 0;

  /** `isQuick` tries one way for each ray, and not its rival branches. */
  constructor(
    private readonly earlier: KeptRays | undefined,
    readonly isQuick: boolean,
  ) {
    this.earlierStore = earlier ? new RayStore(earlier.numbers) : null;
    this.store = new RayStore(
      earlier && new Float64Array(Math.ceil(1.25 * earlier.numbers.length)),
    );
  }

  turnTo(legCount: number): void {
    this.first = this.starts.length;
    for (let leg = 0; leg < legCount; leg++) this.starts.push(-1);
  }

  /** Puts a leg's latest ray in `path`; false if it has none. */
  recall(leg: number, path: Path): boolean {
    const own = this.starts[this.first + leg];
    const start = own >= 0 ? own : (this.earlier?.starts[this.first + leg] ?? -1);
    if (start >= 0) (own >= 0 ? this.store : this.earlierStore!).load(start, path);
    return start >= 0;
  }

  note(leg: number, start: number): void {
    this.starts[this.first + leg] = start;
  }

  kept(): KeptRays {
    return { numbers: this.store.trimmed(), starts: Int32Array.from(this.starts) };
  }
}
