import type { TimeUs } from './time';

/** Finds the items that overlap a span of time, ends included, without looking at them all. */
export class SpanIndex<Item> {
  private readonly entries: { item: Item; fromUs: TimeUs; toUs: TimeUs }[];
  /** The latest end among the entries up to each. */
  private readonly reachUs: TimeUs[];

  constructor(items: readonly Item[], spanOf: (item: Item) => readonly [TimeUs, TimeUs]) {
    this.entries = items
      .map((item) => {
        const [fromUs, toUs] = spanOf(item);
        return { item, fromUs, toUs };
      })
      .sort((one, other) => one.fromUs - other.fromUs);
    let latestUs = -Infinity;
    this.reachUs = this.entries.map(({ toUs }) => (latestUs = Math.max(latestUs, toUs)));
  }

  /** In order of their starts. */
  overlapping(fromUs: TimeUs, toUs: TimeUs): Item[] {
    const { entries, reachUs } = this;
    let [first, high] = [0, entries.length];
    while (first < high) {
      const middle = (first + high) >> 1;
      if (reachUs[middle] < fromUs) first = middle + 1;
      else high = middle;
    }
    const found: Item[] = [];
    for (let at = first; at < entries.length && entries[at].fromUs <= toUs; at++)
      if (entries[at].toUs >= fromUs) found.push(entries[at].item);
    return found;
  }
}

/** One index for each group. */
export function indexEach<Key, Item>(
  groups: ReadonlyMap<Key, readonly Item[]>,
  spanOf: (item: Item) => readonly [TimeUs, TimeUs],
): Map<Key, SpanIndex<Item>> {
  return new Map([...groups].map(([key, own]) => [key, new SpanIndex(own, spanOf)]));
}
