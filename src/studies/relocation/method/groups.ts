import { groupBy } from '#core/lists';

/** The sets of two or more items that the links connect, the largest first. */
export function connectedGroups(
  count: number,
  links: Iterable<Readonly<{ first: number; second: number }>>,
): number[][] {
  const parents = Int32Array.from({ length: count }, (_, item) => item);
  const rootOf = (item: number): number => {
    while (parents[item] !== item) item = parents[item] = parents[parents[item]];
    return item;
  };
  for (const { first, second } of links) parents[rootOf(first)] = rootOf(second);
  return [...groupBy(parents.keys(), rootOf).values()]
    .filter((group) => group.length > 1)
    .sort((one, other) => other.length - one.length);
}
