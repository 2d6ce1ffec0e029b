import type { SeismicEvent } from '#core/event';

/** The event and station chosen in any view are the ones chosen in all of them. */
export const selection = $state<{
  eventId: SeismicEvent['id'] | null;
  stationCode: string | null;
}>({ eventId: null, stationCode: null });
