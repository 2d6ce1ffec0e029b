<script lang="ts">
  import { centroid, distanceKm, type Position } from '#core/geodesy';
  import { sensorDepthKm } from '#core/station';
  import { verbatim } from '#core/text';
  import { words } from '#page/messages/locate/workspace';
  import { markFiguresStale, noteFigures } from '#page/plots/index';
  import {
    DepthSection,
    ellipseLayer,
    eventLayer,
    locatedEvents,
    MapFigure,
    mainCluster,
    rayLayer,
    selectionLayer,
    stationLayer,
  } from '#page/plots/map/index';
  import { raysOf } from '#page/reviewing/rays';
  import { lagging, selection } from '#page/state/index';
  import { Checkbox, Select } from '#page/ui/index';
  import { sectionTraceLayer } from './section-trace';
  import { shown } from './shown.svelte';
  import type { EventReview, EventRow, Setup } from './types';

  type Props = { rows: readonly EventRow[]; setup: Setup; review: EventReview | null };
  const { rows, setup, review }: Props = $props();

  const FITTED_STATIONS = 8;
  const LEVELS = [68, 90, 95, 99].map((percent) => ({
    value: percent / 100,
    label: verbatim(`${percent}%`),
  }));

  const events = $derived(locatedEvents(rows));
  const chosen = $derived(review?.origin ? [{ ...review.origin, id: review.id }] : []);
  const cluster = $derived(mainCluster(events));
  const stations = $derived(setup.stations.map((one) => ({ ...one, depthKm: sensorDepthKm(one) })));
  const bulk = $derived<Position[]>(cluster.length > 0 ? cluster : stations);
  const centre = $derived(centroid(bulk));
  // Far stations would shrink the events to a spot.
  const mapped = $derived.by(() => {
    const byDistance = [...stations].sort((a, b) => distanceKm(centre, a) - distanceKm(centre, b));
    return [...bulk, ...byDistance.slice(0, FITTED_STATIONS)];
  });

  const rays = $derived(review && shown.hasRays ? raysOf(review, setup.stations) : []);

  // With tens of thousands of events, sorting and each picture take a turn of their own.
  const sorted = $derived(eventLayer(events, { onpick: ({ id }) => (selection.eventId = id) }));
  const onMap = lagging(() => ({ dots: sorted, mapped, bulk, centre }));
  const inSection = lagging(() => onMap.value);
  const allEllipses = $derived(
    ellipseLayer(shown.hasAllEllipses ? events : [], {
      confidence: shown.confidence,
      isFaint: true,
    }),
  );
  const highlight = $derived([
    selectionLayer(chosen[0]),
    ellipseLayer(chosen, { confidence: shown.confidence }),
  ]);
  const trace = $derived(
    sectionTraceLayer(
      { centre: onMap.value.centre, azimuthDeg: shown.sectionAzimuthDeg },
      onMap.value.bulk,
    ),
  );
  const mapLayers = $derived([
    trace,
    allEllipses,
    onMap.value.dots,
    ...chosen.map((origin) => rayLayer(origin, rays)),
    stationLayer(setup.stations, {
      selectedCode: selection.stationCode,
      onpick: ({ code }) => (selection.stationCode = code),
    }),
    ...highlight,
  ]);
  const sectionLayers = $derived([
    allEllipses,
    inSection.value.dots,
    stationLayer(setup.stations, { hasLabels: false }),
    ...highlight,
  ]);

  markFiguresStale(() => rows.some(({ isStale }) => isStale));
  noteFigures(() => [
    words.locatedCount(events.length),
    ...chosen.map(({ id }) => words.singledOut(id)),
  ]);
</script>

<div class="pictures fill">
  <MapFigure id="map" layers={mapLayers} fitTo={[...onMap.value.mapped, ...chosen]}>
    {#snippet actions()}
      <Checkbox label={words.rays} bind:value={shown.hasRays} />
      <Checkbox label={words.allEllipses} bind:value={shown.hasAllEllipses} />
      <Select bare inline label={words.confidence} options={LEVELS} bind:value={shown.confidence} />
    {/snippet}
  </MapFigure>
  <DepthSection
    id="section"
    layers={sectionLayers}
    fitTo={[...inSection.value.bulk, ...chosen]}
    centre={inSection.value.centre}
    strata={setup.model?.blocks ? [] : setup.model?.layers}
    bind:azimuthDeg={shown.sectionAzimuthDeg}
  />
</div>

<style>
  .pictures {
    display: grid;
    grid-template: minmax(0, 13fr) minmax(0, 7fr) / minmax(0, 1fr);
  }
</style>
