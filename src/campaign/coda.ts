import type { RecordCoda } from '#methods/coda/measure';
import type { CodaSettings } from '#methods/coda/settings';
import { collection } from './collection';
import type { EventResults } from './event-results';

export const codaSetup = collection<{ id: 'coda'; settings: CodaSettings }>('codaSetup');

export type CodaResults = EventResults<CodaSettings, RecordCoda>;
export const codaResults = collection<CodaResults>('codaResults');
