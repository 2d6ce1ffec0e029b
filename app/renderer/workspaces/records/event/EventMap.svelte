<script lang="ts">
  import { live } from '#page/api/live.svelte';
  import { markFiguresStale } from '#page/plots/index';
  import {
    ellipseLayer,
    MapFigure,
    rayLayer,
    selectionLayer,
    stationLayer,
  } from '#page/plots/map/index';
  import { raysOf } from '#page/reviewing/rays';
  import { selection } from '#page/state/index';
  import type { EventReview } from '../types';

  const { review }: { review: EventReview | undefined } = $props();

  const FITTED_STATIONS = 8;

  const listed = live('stations.list', () => ({}));
  const stations = $derived(listed.value ?? []);
  const chosen = $derived(review?.origin ? [{ ...review.origin, id: review.id }] : []);
  const rays = $derived(review ? raysOf(review, stations) : []);
  const layers = $derived([
    ...chosen.map((origin) => rayLayer(origin, rays)),
    stationLayer(stations, {
      selectedCode: selection.stationCode,
      onpick: ({ code }) => (selection.stationCode = code),
    }),
    selectionLayer(chosen[0]),
    ellipseLayer(chosen),
  ]);
  const nearest = $derived(rays.slice(0, FITTED_STATIONS).map(({ to }) => to));

  markFiguresStale(() => !!review?.staleReasons.length);
</script>

{#if stations.length > 0}
  <div class="map">
    <MapFigure
      id="event-map"
      {layers}
      fitTo={[...chosen, ...(nearest.length > 0 ? nearest : stations)]}
      hasLegend={false}
      height={230}
    />
  </div>
{/if}

<style>
  .map {
    flex: none;
    border-top: 1px solid var(--line);
  }
</style>
