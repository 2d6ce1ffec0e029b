<script lang="ts">
  import { centroid } from '#core/geodesy';
  import { groupBy } from '#core/lists';
  import { extent } from '#core/statistics';
  import {
    DepthSection,
    ellipseLayer,
    eventLayer,
    mainCluster,
    MapFigure,
    selectionLayer,
    type MapView,
    type SectionView,
  } from '#page/plots/map/index';
  import { figureState, selection } from '#page/state/index';
  import { Select, Slider, Spacer, Toolbar } from '#page/ui/index';
  import { acrossStrikeDeg } from '#studies/relocation/figures/strike';
  import { words } from './messages';
  import { placesOf, type RelocatedEvent } from './placed';

  const { events }: { events: readonly RelocatedEvent[] } = $props();

  const SIDES = ['start', 'origin'] as const;

  const placed = $derived(events.filter(({ origin }) => origin));
  const clusters = $derived(groupBy(placed, ({ cluster }) => cluster!));
  const options = $derived([
    { value: 0, label: words.allClusters },
    ...[...clusters]
      .sort(([one], [other]) => one - other)
      .map(([value, { length }]) => ({ value, label: words.clusterOf(value, length) })),
  ]);
  let wanted = $state(0);
  const cluster = $derived(clusters.has(wanted) ? wanted : 0);
  const shown = $derived(clusters.get(cluster) ?? placed);
  const places = $derived({ start: placesOf(shown, 'start'), origin: placesOf(shown, 'origin') });
  const fitTo = $derived(mainCluster([...places.start, ...places.origin]));
  const centre = $derived(centroid(fitTo));
  const notes = $derived([
    cluster ? words.ofCluster(cluster, shown.length) : words.ofEvents(shown.length),
  ]);
  const depthRangeKm = $derived(extent(fitTo.map(({ depthKm }) => depthKm)));

  // Before and after share their views, so that they are always at one scale.
  let mapView = $state.raw<MapView | null>(null);
  let sectionView = $state.raw<SectionView | null>(null);
  let turnedDeg = $state<number | null>(null);
  figureState(
    'shifts.wanted',
    () => wanted,
    (value) => (wanted = value),
  );
  figureState(
    'shifts.turnedDeg',
    () => turnedDeg,
    (value) => (turnedDeg = value),
  );
  const azimuthDeg = $derived(turnedDeg ?? acrossStrikeDeg(mainCluster(places.origin)));

  const dots = $derived(
    SIDES.map((side) =>
      eventLayer(places[side], { depthRangeKm, onpick: ({ id }) => (selection.eventId = id) }),
    ),
  );
  const layers = $derived(
    SIDES.map((side, at) => {
      const chosen = places[side].find(({ id }) => id === selection.eventId);
      return [dots[at], ellipseLayer(chosen ? [chosen] : []), selectionLayer(chosen)];
    }),
  );

  function show(number: number): void {
    [wanted, mapView, sectionView, turnedDeg] = [number, null, null, null];
  }
</script>

<Toolbar>
  <Select bare inline label={words.cluster} {options} value={cluster} onchange={show} />
  <Spacer />
  <Slider
    inline
    label={words.azimuth}
    min={0}
    max={180}
    step={1}
    unit="°"
    bind:value={() => azimuthDeg, (degrees) => (turnedDeg = degrees)}
  />
</Toolbar>
{#if fitTo.length > 0}
  <div class="pictures fill">
    {#each SIDES as side, at (side)}
      <MapFigure
        id="map-{side}"
        title={words.map[side]}
        layers={layers[at]}
        {fitTo}
        fit="close"
        {notes}
        bind:view={mapView}
      />
    {/each}
    {#each SIDES as side, at (side)}
      <DepthSection
        id="section-{side}"
        title={words.section[side]}
        name="A"
        layers={layers[at]}
        {fitTo}
        {centre}
        {azimuthDeg}
        fit="close"
        {notes}
        bind:view={sectionView}
      />
    {/each}
  </div>
{/if}

<style>
  .pictures {
    display: grid;
    grid-template: repeat(2, minmax(0, 1fr)) / repeat(2, minmax(0, 1fr));
  }
</style>
