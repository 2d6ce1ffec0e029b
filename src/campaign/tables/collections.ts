import { text } from '#core/text';
import type { TimeUs } from '#core/time';
import { collection } from '#store/collection';
import { aboutId } from '#store/merge/rule';
import { events } from '../collections';

/** A typed row that cannot be used yet. `base` is the record that it was before it was edited. */
export type UnfinishedRow = { index: number; cells: string[]; base?: unknown };

/** What a grid holds besides its records, so that nothing typed is lost. */
export type GridDraft = {
  /** `stations`, or `readings/` and an event's id. */
  id: string;
  rows: UnfinishedRow[];
  /** The minute from which the bare seconds of a typed event count. */
  minuteUs?: TimeUs;
};
export const gridDrafts = collection<GridDraft>('gridDrafts', {
  references: [
    {
      target: events,
      ifDeleted: 'remove',
      map: (draft, to) => ({
        ...draft,
        id: draft.id.replace(/(?<=^readings\/).+/s, (id) => to(id) ?? id),
      }),
      holders: (_reader, _own, ids) => [...ids].map((id) => `readings/${id}`),
    },
  ],
  merging: { subject: aboutId(text('Unfinished rows of', 'Filas sin terminar de')) },
});
