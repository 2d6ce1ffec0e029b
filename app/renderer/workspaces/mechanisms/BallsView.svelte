<script lang="ts">
  import { centroid } from '#core/geodesy';
  import { verbatim } from '#core/text';
  import { ballLayer, type MapMechanism } from '#figures/map/beach-ball';
  import { live } from '#page/api/live.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { markFiguresStale } from '#page/plots/index';
  import {
    DepthSection,
    eventLayer,
    mainCluster,
    MapFigure,
    stationLayer,
  } from '#page/plots/map/index';
  import { colours, kept, selection } from '#page/state/index';
  import { Select } from '#page/ui/index';
  import { ballsOf } from '#studies/mechanisms/figures/balls';
  import { words } from './messages';
  import type { Row } from './types';

  type Props = { rows: readonly Row[]; onevent(id: string): void; oncomposite(id: string): void };
  const { rows, onevent, oncomposite }: Props = $props();

  const QUALITIES = ['A', 'B', 'C', 'D'].map((value) => ({ value, label: verbatim(value) }));

  const worst = kept('mechanisms.worstQuality', 'D');
  const azimuthDeg = kept('mechanisms.sectionAzimuth', 90);
  const stations = live('stations.list', () => ({}));
  const pooled = live('mechanisms.composites', () => ({}));

  const isShown = (found?: { quality: string } | null): boolean =>
    !!found && found.quality <= worst.value;
  const balls = $derived(
    ballsOf(
      rows.filter(({ solution }) => isShown(solution)),
      pooled.value?.filter(({ mechanism }) => isShown(mechanism)),
    ),
  );
  const fitTo = $derived(mainCluster(rows));

  function onpick({ id, isComposite }: Pick<MapMechanism, 'id' | 'isComposite'>): void {
    if (isComposite) oncomposite(pooled.value!.find((one) => one.id === id)!.compositeId);
    else onevent(id);
  }

  const unsolved = $derived(rows.filter(({ solution }) => !isShown(solution)));
  const dots = $derived(eventLayer(unsolved, { colour: colours().line, onpick }));
  const solved = $derived(ballLayer(balls, { selectedId: selection.eventId, onpick }));
  const key = $derived([
    words.ballsKey(worst.value),
    ...(balls.some(({ isComposite }) => isComposite) ? [words.compositeKey] : []),
    ...(unsolved.length > 0 ? [words.dotsKey] : []),
  ]);

  markFiguresStale(() => rows.some(({ isStale }) => isStale));
</script>

<Tiles rows={[3, 2]}>
  <MapFigure
    id="map"
    layers={[dots, stationLayer(stations.value ?? []), solved]}
    {fitTo}
    hasLegend={false}
    notes={[words.lowerHemisphere, ...key]}
  >
    {#snippet actions()}
      <Select inline label={words.worstQuality} options={QUALITIES} bind:value={worst.value} />
    {/snippet}
  </MapFigure>
  <DepthSection
    id="section"
    layers={[dots, solved]}
    {fitTo}
    notes={[words.farHemisphere, ...key]}
    centre={centroid(fitTo)}
    bind:azimuthDeg={azimuthDeg.value}
  />
</Tiles>
