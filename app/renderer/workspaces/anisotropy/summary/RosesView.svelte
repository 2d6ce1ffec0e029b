<script lang="ts">
  import { pointAtOffset } from '#core/geodesy';
  import { groupBy } from '#core/lists';
  import type { Size } from '#figures/map/frame';
  import type { Pen } from '#figures/pen';
  import { live } from '#page/api/live.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Sketch } from '#page/plots/index';
  import { eventLayer, MapFigure, stationLayer, type Layer } from '#page/plots/map/index';
  import { colours, formatNumber, kept } from '#page/state/index';
  import { NumberField } from '#page/ui/index';
  import { drawDial, drawRose } from '#studies/anisotropy/figures/compass';
  import { roseTable } from '#studies/anisotropy/figures/rose-table';
  import { axialMean } from '#studies/anisotropy/method/axial';
  import { words } from '../messages';
  import type { Answered } from './sample.svelte';

  const { splits }: { splits: Answered[] } = $props();

  const [MAP_ROSE_PX, CAPTION_PX, MOST_RANGES] = [30, 34, 6];
  const stations = live('stations.list', () => ({}));
  const typedKm = kept('roses.stepKm', 10);

  const directionsOf = (rows: readonly Answered[]): number[] =>
    rows.map(({ answer }) => answer.fastDeg);
  const deepestKm = $derived(splits.reduce((most, { depthKm }) => Math.max(most, depthKm), 0));
  const stepKm = $derived(Math.max(typedKm.value, Math.ceil(deepestKm / MOST_RANGES)));
  const ranges = $derived(
    [...groupBy(splits, ({ depthKm }) => Math.floor(depthKm / stepKm) * stepKm)]
      .sort(([one], [other]) => one - other)
      .map(([topKm, own]) => ({ topKm, own, directionsDeg: directionsOf(own) })),
  );

  function draw(pen: Pen, { width, height }: Size): void {
    const { text, muted } = colours();
    const cellPx = width / ranges.length;
    ranges.forEach(({ topKm, directionsDeg }, index) => {
      const dial = {
        x: (index + 0.5) * cellPx,
        y: (height - CAPTION_PX) / 2,
        radiusPx: Math.max(4, Math.min(cellPx, height - CAPTION_PX) / 2 - 17),
      };
      const mean = axialMean(directionsDeg);
      drawDial(pen, dial, [{ share: 1 }]);
      drawRose(pen, dial, directionsDeg);
      const spread = mean?.spreadDeg == null ? '' : ` ± ${formatNumber(mean.spreadDeg, 0)}`;
      pen.write(
        `${topKm}–${topKm + stepKm} km`,
        { x: dial.x, y: height - 26 },
        { colour: text, align: 'center', isBold: true },
      );
      pen.write(
        `${formatNumber(mean?.meanDeg, 0)}${spread}°, n = ${directionsDeg.length}`,
        { x: dial.x, y: height - 11 },
        { colour: muted, align: 'center' },
      );
    });
  }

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

<Tiles rows={[2, 3]}>
  <Sketch title={words.byDepth} {draw} {table}>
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
    title={words.byStation}
    layers={[
      eventLayer(sources, sources.length > 1 ? {} : { colour: colours().muted }),
      roses,
      stationLayer(stations.value ?? []),
      roseNumbers,
    ]}
    {fitTo}
  />
</Tiles>
