import { events } from '#campaign/collections';
import type { EventResults } from '#campaign/event-records/event-results';
import { namesStations } from '#campaign/station-references';
import type { Outcome } from '#core/problem';
import { text } from '#core/text';
import { collection } from '#store/collection';
import { aboutId, byName } from '#store/merge/rule';
import { inEach, keyedBy, partOf } from '#store/references';
import type { Inputs } from '#store/stamps';
import { zones } from '#studies/catalogue/collections';
import type { AmplitudeRatio, RATIO_BAND } from './method/amplitude-ratio';
import type { Solution } from './method/solve';

/** Of the event with that id. One with too few polarities has none, since a count tells why. */
export type StoredMechanism = {
  id: string;
  outcome: Outcome<Solution>;
  programVersion: string;
  inputs: Inputs;
};
export const mechanisms = collection<StoredMechanism>('mechanisms', {
  references: [keyedBy(events, 'id')],
  merging: {
    title: text('Focal mechanisms', 'Mecanismos focales'),
    subject: aboutId(text('Mechanism of event', 'Mecanismo del evento')),
    isComputed: true,
  },
});

export type RatioResults = EventResults<typeof RATIO_BAND, AmplitudeRatio>;
export const amplitudeRatios = collection<RatioResults>('amplitudeRatios', {
  references: [keyedBy(events, 'id'), namesStations()],
  merging: {
    title: text('Events with S/P ratios', 'Eventos con cocientes S/P'),
    subject: aboutId(text('S/P ratios of event', 'Cocientes S/P del evento')),
    isComputed: true,
  },
});

/**
 * Which events to pool: a zone's, or else those listed. Its mechanism is found when it is wanted,
 * so it is never stale.
 */
export type Composite = { id: string; name: string; zoneId?: string; members: Member[] };
type Member = { eventId: string };
export const composites = collection<Composite>('composites', {
  references: [partOf(zones, 'zoneId'), inEach('members', partOf<Member>(events, 'eventId'))],
  merging: byName(
    text('Composite mechanisms', 'Mecanismos compuestos'),
    text('Composite mechanism', 'Mecanismo compuesto'),
  ),
});
