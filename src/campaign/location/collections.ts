import type { Problem } from '#core/problem';
import { collection } from '#store/collection';
import { aboutSettings } from '#store/merge/rule';
import { keyedBy } from '#store/references';
import type { Inputs } from '#store/stamps';
import { events } from '../collections';
import type { LocalScale } from './method/local-magnitude';

/** Why the last attempt to locate the event with that id failed. It counts while its inputs hold. */
export type LocationFailure = { id: string; problem: Problem; inputs?: Inputs };
export const locationFailures = collection<LocationFailure>('locationFailures', {
  references: [keyedBy(events, 'id')],
  merging: { isComputed: true },
});

export const magnitudeScales = collection<LocalScale & { id: 'ML' }>('magnitudeScales', {
  merging: { subject: aboutSettings('ML') },
});
