import type { Conflict } from '#store/merge/decisions';

export type Kept = 'mine' | 'theirs' | 'both';

/** Until the user chooses, it is what loses least. */
export function keptOf({ id, canKeepBoth }: Conflict, choices: ReadonlyMap<string, Kept>): Kept {
  return choices.get(id) ?? (canKeepBoth ? 'both' : 'mine');
}
