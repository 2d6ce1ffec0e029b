export type Mode = 'time' | 'picks' | 'envelope' | 'trace';

/** What the workspace shows. Without a mode, a sheet opens for picking, or for dating if it needs that. */
export type Opened = Readonly<{
  sheetId?: string;
  mode?: Mode;
  envelopeId?: string;
  tracingId?: string;
}>;

/** Follows a record through changes, and keeps its last state once it is removed. */
export function follow<Item extends { id: string }>(list: () => Item[], id: string): () => Item {
  let last: Item;
  return () => (last = list().find((item) => item.id === id) ?? last);
}
