import { live } from '#page/api/live.svelte';
import type { OutlinedCoda } from '#studies/paper/strips/event-strips';
import type { EventSensor } from '../types';
import { withStrips } from './sensors';
import { StripPictures } from './strip-pictures.svelte';

/** All that recorded one event. The next one's strips load meanwhile. Make it while a component initialises. */
export class EventMedia {
  /** Empty until both the records and the strips are known. */
  readonly sensors: EventSensor[];
  readonly codas: OutlinedCoda[];
  readonly pictures: StripPictures;

  constructor(shownId: () => string | undefined, nextId: () => string | undefined) {
    const about = (idOf: typeof shownId) => () => {
      const eventId = idOf();
      return eventId ? { eventId } : null;
    };
    const own = <Answer extends { eventId: string }>(answer?: Answer): Answer | undefined =>
      answer?.eventId === shownId() ? answer : undefined;

    const recorded = live('records.ofEvent', about(shownId));
    const drawn = live('strips.ofEvent', about(shownId));
    const strips = $derived(drawn.problem ? [] : own(drawn.value)?.strips);
    const sensors = $derived(own(recorded.value)?.sensors);
    this.sensors = $derived(sensors && strips ? withStrips(sensors, strips) : []);

    // These wait their turn, since the backend answers one at a time.
    const outlined = live(
      'strips.codas',
      about(() => strips && shownId()),
    );
    const ahead = live(
      'strips.ofEvent',
      about(() => strips && nextId()),
    );
    this.codas = $derived(own(outlined.value)?.codas ?? []);
    this.pictures = new StripPictures(
      () => [...(strips ?? []), ...this.codas].flatMap(({ pieces }) => pieces),
      () => ahead.value?.strips.flatMap(({ pieces }) => pieces) ?? [],
    );
  }
}
