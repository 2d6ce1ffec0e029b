<script lang="ts">
  import { pointAtOffset } from '#core/geodesy';
  import { groupBy } from '#core/lists';
  import type { Size } from '#figures/map/frame';
  import type { Pen } from '#figures/pen';
  import { live } from '#page/api/live.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Sketch } from '#page/plots/index';
  import { eventLayer, MapFigure, stationLayer, type Layer } from '#page/plots/map/index';
  import { colours, kept } from '#page/state/index';
  import { NumberField } from '#page/ui/index';
  import { drawRose, drawRoses, rosesHeightPx } from '#studies/anisotropy/figures/compass';
  import { roseTable } from '#studies/anisotropy/figures/rose-table';
  import { words } from '../messages';
  import type { Answered } from './sample.svelte';

  const { splits }: { splits: Answered[] } = $props();

  const [MAP_ROSE_PX, MOST_RANGES] = [30, 6];
  const stations = live('stations.list', () => ({}));
  const typedKm = kept('roses.stepKm', 10);

  const directionsOf = (rows: readonly Answered[]): number[] =>
    rows.map(({ answer }) => answer.fastDeg);
  const deepestKm = $derived(splits.reduce((most, { depthKm }) => Math.max(most, depthKm), 0));
  const stepKm = $derived(Math.max(typedKm.value, Math.ceil(deepestKm / MOST_RANGES)));
  const ranges = $derived(
    [...groupBy(splits, ({ depthKm }) => Math.floor(depthKm / stepKm) * stepKm)]
      .sort(([one], [other]) => one - other)
      .map(([topKm, own]) => ({ topKm, own })),
  );

  const draw = (pen: Pen, size: Size): void =>
    drawRoses(
      pen,
      size,
      ranges.map(({ topKm, own }) => ({
        name: `${topKm}–${topKm + stepKm} km`,
        directionsDeg: directionsOf(own),
      })),
    );

  const table = () =>
    roseTable(
      ['top_km', 'bottom_km'],
      ranges.map(({ topKm, own }) => ({ name: [topKm, topKm + stepKm], splits: own })),
    );

  const placed = $derived(splits.flatMap((row) => (row.path ? [{ ...row, ...row.path }] : [])));
  const sources = $derived([
    ...new Map(
      placed.map(({ eventId: id, source, magnitude }) => [id, { id, magnitude, ...source }]),
    ).values(),
  ]);
  // Room around each station for its rose.
  const fitTo = $derived(
    placed.flatMap(({ source, receiver, hypocentralKm }) => [
      source,
      ...[-0.2, 0.2].map((share) =>
        pointAtOffset(receiver, { eastKm: 0, northKm: share * hypocentralKm }),
      ),
    ]),
  );
  /** The last layer, so that its columns follow those of the events and stations. */
  const roseNumbers: Layer = {
    draw() {},
    numbers: () =>
      roseTable(
        ['station'],
        [...groupBy(placed, ({ station }) => station)].map(([code, own]) => ({
          name: [code],
          splits: own,
        })),
      ),
  };
  const roses: Layer = {
    draw(pen, frame) {
      for (const own of groupBy(placed, ({ station }) => station).values())
        drawRose(
          pen,
          { ...frame.pixelOf(own[0].receiver), radiusPx: MAP_ROSE_PX },
          directionsOf(own),
        );
    },
  };
</script>

<Tiles rows={[4, 5]}>
  <Sketch
    id="by-depth"
    title={words.byDepth}
    {draw}
    {table}
    notes={[words.roseScale]}
    heightFor={(widthPx) => rosesHeightPx(ranges.length, widthPx)}
  >
    {#snippet actions()}
      <NumberField
        label={words.depthStep}
        unit="km"
        inline
        min={1}
        integer
        value={stepKm}
        onchange={(km) => (typedKm.value = km)}
      />
    {/snippet}
  </Sketch>
  <MapFigure
    id="by-station"
    title={words.byStation}
    notes={[words.roseScale]}
    layers={[
      eventLayer(sources, sources.length > 1 ? {} : { colour: colours().muted }),
      roses,
      stationLayer(stations.value ?? []),
      roseNumbers,
    ]}
    {fitTo}
  />
</Tiles>
