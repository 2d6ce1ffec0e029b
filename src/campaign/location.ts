import type { Problem } from '#core/problem';
import type { LocalScale } from '#methods/location/local-magnitude';
import { collection } from './collection';
import { events } from './collections';
import { aboutSettings } from './merge/rule';
import { keyedBy } from './references';
import type { Inputs } from './stamps';

/** Why the last attempt to locate the event with that id failed. It counts while its inputs hold. */
export type LocationFailure = { id: string; problem: Problem; inputs?: Inputs };
export const locationFailures = collection<LocationFailure>('locationFailures', {
  references: [keyedBy(events, 'id')],
});

export const magnitudeScales = collection<LocalScale & { id: 'ML' }>('magnitudeScales', {
  merging: { subject: aboutSettings('ML') },
});
