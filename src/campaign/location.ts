import type { Problem } from '#core/problem';
import type { LocalScale } from '#methods/location/local-magnitude';
import { collection } from './collection';

/** Why the last attempt to locate the event with that id failed. A success removes it. */
export type LocationFailure = { id: string; problem: Problem };
export const locationFailures = collection<LocationFailure>('locationFailures');

export const magnitudeScales = collection<LocalScale & { id: 'ML' }>('magnitudeScales');
