<script lang="ts">
  import { eventNamed } from '#core/terms';
  import { isForPrint } from '#figures/look';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { Sketch } from '#page/plots/index';
  import { selection, t } from '#page/state/index';
  import { DataTable, EmptyState, flagColumn, type Column } from '#page/ui/index';
  import { planeLabel } from '#studies/mechanisms/figures/balls';
  import { drawSphere, rayAt } from '#studies/mechanisms/figures/sphere';
  import type { SphereRay } from '#studies/mechanisms/method/sphere';
  import Onset from './Onset.svelte';
  import { words } from './messages';
  import type { ShownSphere } from './types';

  const { sphere }: { sphere: ShownSphere } = $props();

  const PRINTED_PX = 290;

  const keyOf = ({ eventId, station }: SphereRay): string => JSON.stringify([eventId, station]);
  let chosenKey = $state<string | null>(null);
  const chosen = $derived(sphere.rays.find((ray) => keyOf(ray) === chosenKey));

  function choose(ray: SphereRay | undefined): void {
    if (ray) [chosenKey, selection.stationCode] = [keyOf(ray), ray.station];
  }

  function onclick({ offsetX: x, offsetY: y, target }: MouseEvent): void {
    choose(rayAt(sphere.rays, { x, y }, (target as Element).getBoundingClientRect()));
  }

  const motionOf = ({ polarity }: SphereRay): string | null => polarity && t(words[polarity]);
  const ratioOf = ({ logRatio }: SphereRay): number | null =>
    logRatio === null ? null : 10 ** logRatio;
  const columns = $derived<Column<SphereRay>[]>([
    { id: 'station', label: words.station, value: (ray) => ray.station },
    sphere.of === 'composite'
      ? { id: 'event', label: words.event, value: (ray) => ray.eventId, width: 58 }
      : {
          id: 'azimuth',
          label: words.azimuth,
          unit: '°',
          value: (ray) => ray.azimuthDeg,
          decimals: 0,
          width: 58,
        },
    sphere.rays.some((ray) => ray.logRatio !== null)
      ? { id: 'ratio', label: words.sOverP, value: ratioOf, decimals: 1, width: 54 }
      : {
          id: 'takeoff',
          label: words.takeoff,
          unit: '°',
          value: (ray) => ray.takeoffDeg,
          decimals: 0,
          width: 84,
        },
    { id: 'motion', label: words.motion, value: motionOf, cell: motion, width: 78 },
  ]);
  const notes = $derived([
    sphere.of === 'event' ? eventNamed(sphere.id) : words.composite,
    ...(sphere.solution
      ? [words.printedSolution(planeLabel(sphere.solution), Math.round(sphere.solution.errorDeg))]
      : []),
    words.lowerHemisphere,
    ...(sphere.solution ? [words.acceptableKey] : []),
    ...(sphere.solution?.second ? [words.secondKey] : []),
    words.key,
  ]);
  const table = () => ({
    columns: ['event', 'station', 'azimuth_deg', 'takeoff_deg', 'polarity', 's_over_p', 'agrees'],
    rows: sphere.rays.map((ray) => [
      ...[ray.eventId, ray.station, ray.azimuthDeg, ray.takeoffDeg, ray.polarity, ratioOf(ray)],
      ray.agrees === null ? null : String(ray.agrees),
    ]),
  });
</script>

{#snippet motion(ray: SphereRay)}
  {#if ray.agrees === false}
    <b title={t(words.disagrees)}>{motionOf(ray)} ✗</b>
  {:else}{motionOf(ray) ?? '–'}{/if}
{/snippet}

<Tiles rows={[2, 1]} columns={[4, 3]} wide="last">
  <div class="column">
    <Sketch
      id="sphere"
      title={words.sphere}
      draw={(pen, size) => drawSphere(pen, size, sphere, isForPrint() ? undefined : chosen)}
      {table}
      {onclick}
      heightFor={(widthPx) => Math.min(widthPx, PRINTED_PX)}
      {notes}
    />
    <p class="muted">{t(words.key)}</p>
  </div>
  <div class="column">
    <DataTable
      label={words.rays}
      rows={sphere.rays}
      {columns}
      alsoSaved={[flagColumn<SphereRay>(words.disagrees, ({ agrees }) => agrees === false)]}
      {keyOf}
      selected={chosenKey}
      onselect={choose}
    />
  </div>
  <div class="column">
    {#if chosen}
      {#key chosenKey}<Onset ray={chosen} />{/key}
    {:else}
      <EmptyState title={words.chooseRay} />
    {/if}
  </div>
</Tiles>

<style>
  .column {
    display: flex;
    flex-direction: column;
  }
  p {
    padding: 2px 8px 6px;
    font-size: 11px;
    text-align: center;
  }
  b {
    color: var(--danger);
  }
</style>
