import { originSets } from '#campaign/collections';
import { putPreferredOrigin } from '#campaign/events';
import type { Origin } from '#core/origin';
import type { Edit } from '#store/campaign';

/** Gives an event a preferred origin, as a file would have. */
export function putGivenOrigin(edit: Edit, eventId: string, origin: Origin) {
  edit.put(originSets, { id: 'given', name: 'Given', createdUs: 0, method: null, inputs: {} });
  putPreferredOrigin(edit, { ...origin, setId: 'given', eventId, inputs: {} });
}
