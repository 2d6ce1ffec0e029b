import { events } from '#campaign/collections';
import type { EventResults } from '#campaign/event-records/event-results';
import { namesStations } from '#campaign/station-references';
import { text } from '#core/text';
import { collection } from '#store/collection';
import { aboutId, aboutSettings, byField } from '#store/merge/rule';
import { keyedBy } from '#store/references';
import type { RecordCoda } from './method/measure';
import type { CodaSettings } from './method/settings';

export const codaSetup = collection<{ id: 'coda'; settings: CodaSettings }>('codaSetup', {
  merging: { subject: aboutSettings('Coda Q'), parts: byField('settings') },
});

export type CodaResults = EventResults<CodaSettings, RecordCoda>;
export const codaResults = collection<CodaResults>('codaResults', {
  references: [keyedBy(events, 'id'), namesStations()],
  merging: {
    title: text('Events with coda Q', 'Eventos con Q de coda'),
    subject: aboutId(text('Coda Q of event', 'Q de coda del evento')),
    isComputed: true,
  },
});
