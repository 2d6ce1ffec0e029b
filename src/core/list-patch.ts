/** A list as stretches, from and up to, of an earlier one, and the items that are new. */
export type ListPatch = readonly ([from: number, to: number] | Readonly<{ item: unknown }>)[];

/** An item is unchanged if it is the very same object. Undefined where too many are new. */
export function patchBetween(
  held: readonly unknown[],
  list: readonly unknown[],
  mostNewItems: number,
): ListPatch | undefined {
  const shorter = Math.min(held.length, list.length);
  let [head, tail] = [0, 0];
  while (head < shorter && held[head] === list[head]) head++;
  while (head + tail < shorter && held[held.length - 1 - tail] === list[list.length - 1 - tail])
    tail++;
  const places = new Map<unknown, number>();
  for (let at = head; at < held.length - tail; at++) places.set(held[at], at);
  const patch: ListPatch[number][] = [[0, head]];
  let newCount = 0;
  for (const item of list.slice(head, list.length - tail)) {
    const [at, last] = [places.get(item), patch[patch.length - 1]];
    if (at === undefined) {
      if (++newCount > mostNewItems) return undefined;
      patch.push({ item });
    } else if (Array.isArray(last) && last[1] === at) last[1]++;
    else patch.push([at, at + 1]);
  }
  return [...patch, [held.length - tail, held.length]];
}

export function patched(held: readonly unknown[], patch: ListPatch): unknown[] {
  const list = [];
  for (const part of patch) {
    if (Array.isArray(part)) for (let at = part[0]; at < part[1]; at++) list.push(held[at]);
    else list.push(part.item);
  }
  return list;
}
