<!-- The events where the model being edited would place them, each with a line from its preferred epicentre. -->
<script lang="ts">
  import type { Followed, Follower } from '#campaign/location/method/following';
  import type { Origin } from '#core/origin';
  import type { Station } from '#core/station';
  import { words } from '#page/messages/locate/model';
  import { markFiguresStale } from '#page/plots/index';
  import {
    arrowLayer,
    ellipseLayer,
    eventLayer,
    mainCluster,
    MapFigure,
    selectionLayer,
    stationLayer,
    usualRange,
  } from '#page/plots/map/index';
  import { colours, selection } from '#page/state/index';
  import type { EventReview } from '../types';

  type Props = {
    followers: readonly Follower[];
    followed: Followed['events'];
    stations: readonly Station[];
    review: EventReview | null;
    /** The selected event, fully located in this model. */
    trial?: Origin;
  };
  const { followers, followed, stations, review, trial }: Props = $props();

  // The frame and the colours follow what is stored, and so stand still during a drag.
  const starts = $derived(followers.map(({ start }) => start));
  const depthRangeKm = $derived(
    starts.length > 0 ? usualRange(starts.map(({ depthKm }) => depthKm)) : undefined,
  );
  const bulk = $derived(starts.length > 1 ? mainCluster(starts) : stations);
  const fitTo = $derived(review?.origin ? [...bulk, review.origin] : bulk);

  const chosen = $derived(review && trial ? [{ ...trial, id: review.id }] : []);
  const events = $derived(
    followed.map((event) => (trial && event.id === review?.id ? { ...event, ...trial } : event)),
  );
  const layers = $derived([
    arrowLayer(
      events.map((to) => ({ from: to.start, to })),
      { colour: colours().muted },
    ),
    eventLayer(events, { depthRangeKm, onpick: ({ id }) => (selection.eventId = id) }),
    stationLayer(stations, { hasLabels: false }),
    ellipseLayer(chosen),
    arrowLayer(chosen.map((to) => ({ from: review?.origin ?? to, to }))),
    selectionLayer(trial),
  ]);

  markFiguresStale(() => (review?.staleReasons.length ?? 0) > 0);
</script>

<MapFigure id="epicentres" title={words.epicentres} {layers} {fitTo} />
