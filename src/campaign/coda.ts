import { text } from '#core/text';
import type { RecordCoda } from '#methods/coda/measure';
import type { CodaSettings } from '#methods/coda/settings';
import { collection } from '#store/collection';
import { aboutSettings } from '#store/merge/rule';
import { keyedBy } from '#store/references';
import { events } from './collections';
import type { EventResults } from './event-results';
import { namesStations } from './station-references';

export const codaSetup = collection<{ id: 'coda'; settings: CodaSettings }>('codaSetup', {
  merging: { subject: aboutSettings('Coda Q') },
});

export type CodaResults = EventResults<CodaSettings, RecordCoda>;
export const codaResults = collection<CodaResults>('codaResults', {
  references: [keyedBy(events, 'id'), namesStations()],
  merging: { title: text('Events with coda Q', 'Eventos con Q de coda') },
});
