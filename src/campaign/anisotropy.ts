import type { RecordSplitting } from '#methods/anisotropy/measure';
import type { Criteria, Review } from '#methods/anisotropy/selection';
import type { SplitSettings } from '#methods/anisotropy/settings';
import { collection } from './collection';
import type { EventResults } from './event-results';

export type SplitSetup = { id: 'splitting'; settings: SplitSettings; criteria: Criteria };
export const splitSetup = collection<SplitSetup>('splitSetup');

/** Where the N or 1 component of the sensor with that id truly points. */
export const sensorTurns = collection<{ id: string; northDeg: number }>('sensorTurns');

/** What the analyst did to the event's records, by sensor. It outlasts a new measurement. */
export const splitReviews = collection<{ id: string; sensors: Record<string, Review> }>(
  'splitReviews',
);

/** `modelId` is that of the model in which the rays were traced. */
export type SplitResults = EventResults<SplitSettings, RecordSplitting> & {
  modelId: string | null;
};
export const splitResults = collection<SplitResults>('splitResults');
