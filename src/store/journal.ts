import type { Named } from './collection';

/** The ids of a collection's records that have been written or deleted. */
export type Touched = (collection: Named) => ReadonlySet<string>;

/** To catch up with more writes than this is no quicker than to read everything again. */
const LENGTH = 20_000;
const NONE: ReadonlySet<string> = new Set();

/** Which records this connection wrote lately, so that what was worked out from them can follow. */
export class Journal {
  private entries: (readonly [collection: string, id: string])[] = [];
  private dropped = 0;

  /** Rises with each write, deletion and break. */
  get mark(): number {
    return this.dropped + this.entries.length;
  }

  note(collection: string, id: string): void {
    if (this.entries.push([collection, id]) > 2 * LENGTH)
      this.dropped += this.entries.splice(0, LENGTH).length;
  }

  /** Records have changed that it cannot name: another process wrote, or writes were taken back. */
  break(): void {
    [this.dropped, this.entries] = [this.mark + 1, []];
  }

  /** Undefined where that is not known. */
  since(mark: number): Touched | undefined {
    if (mark < this.dropped) return undefined;
    const touched = new Map<string, Set<string>>();
    for (const [collection, id] of this.entries.slice(mark - this.dropped))
      touched.set(collection, (touched.get(collection) ?? new Set<string>()).add(id));
    return ({ name }) => touched.get(name) ?? NONE;
  }
}
