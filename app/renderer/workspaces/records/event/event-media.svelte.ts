import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { live, type Live } from '#page/api/live.svelte';
import type { OutlinedCoda } from '#studies/paper/strips/event-strips';
import type { EventReview, EventSensor } from '../types';
import { withStrips } from './sensors';
import { StripPictures } from './strip-pictures.svelte';

type IdOf = () => string | undefined;

/** One question, asked of the event in view and then of the next, whose answer is thus ready for its turn. */
class AskedAhead<Answer> {
  readonly own: Live<Answer | null>;
  private readonly answers = new SvelteMap<string | undefined, Answer>();

  constructor(
    private readonly ids: Readonly<{ shown: IdOf; next: IdOf }>,
    ask: (idOf: IdOf) => Live<Answer | null>,
    eventOf: (answer: Answer) => string,
  ) {
    this.own = ask(ids.shown);
    const ahead = ask(() => (this.own.isLoading ? undefined : ids.next()));
    for (const query of [this.own, ahead])
      $effect(() => {
        const { value } = query;
        if (value) untrack(() => this.keep(eventOf(value), value));
      });
  }

  get shown(): Answer | undefined {
    return this.answers.get(this.ids.shown());
  }

  get next(): Answer | undefined {
    return this.answers.get(this.ids.next());
  }

  private keep(eventId: string, answer: Answer): void {
    const wanted = [this.ids.shown(), this.ids.next()];
    this.answers.set(eventId, answer);
    for (const id of [...this.answers.keys()]) if (!wanted.includes(id)) this.answers.delete(id);
  }
}

/** One event with all that recorded it. The next loads meanwhile. Make it while a component initialises. */
export class EventMedia {
  readonly review: EventReview | undefined;
  readonly isReviewLoading: boolean;
  /** Empty until both the records and the strips are known. */
  readonly sensors: EventSensor[];
  readonly codas: OutlinedCoda[];
  readonly pictures: StripPictures;

  constructor(shown: IdOf, next: IdOf) {
    const ofEvent = <Answer extends { eventId: string }>(
      ask: (input: () => { eventId: string } | null) => Live<Answer>,
    ): AskedAhead<Answer> =>
      new AskedAhead(
        { shown, next },
        (idOf) => ask(() => (idOf() ? { eventId: idOf()! } : null)),
        ({ eventId }) => eventId,
      );
    const recorded = ofEvent((input) => live('records.ofEvent', input));
    const drawn = ofEvent((input) => live('strips.ofEvent', input));
    const found = new AskedAhead(
      { shown, next },
      (idOf) => live('events.get', () => (idOf() ? { id: idOf()! } : null)),
      ({ id }) => id,
    );
    const outlined = ofEvent((input) => live('strips.codas', input));

    const strips = $derived(drawn.own.problem ? [] : drawn.shown?.strips);
    this.review = $derived(found.shown);
    this.isReviewLoading = $derived(found.own.isLoading);
    this.sensors = $derived(
      recorded.shown && strips ? withStrips(recorded.shown.sensors, strips) : [],
    );
    this.codas = $derived(outlined.shown?.codas ?? []);
    const piecesAt = (place: 'shown' | 'next') => () =>
      [...(drawn[place]?.strips ?? []), ...(outlined[place]?.codas ?? [])].flatMap(
        ({ pieces }) => pieces,
      );
    this.pictures = new StripPictures(piecesAt('shown'), piecesAt('next'));
  }
}
