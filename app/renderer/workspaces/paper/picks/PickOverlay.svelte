<svelte:options namespace="svg" />

<script lang="ts">
  import { readingMarker } from '#page/plots/waveform/index';
  import type { SheetMap } from '#studies/paper/method/sheet/sheet-map';
  import Instant from '../viewer/Instant.svelte';
  import { ON_SCAN } from '../viewer/colours';
  import { svgDots, type View } from '../viewer/view';
  import { PICK_REACH_MM, type PickTool } from './pick-tool.svelte';

  type Props = { tool: PickTool; map: SheetMap; view: View; spUs: readonly number[] };
  const { tool, map, view, spUs }: Props = $props();

  /** In CSS pixels. With less between P and S, labels would pile up. */
  const LABEL_ROOM_PER_S = 3;

  const isRoomy = $derived(map.pixelsPerS * view.scale >= LABEL_ROOM_PER_S);
  const predicted = $derived([
    ...tool.desk.quakes.flatMap(({ event }) =>
      event?.predicted
        ? [
            { phase: 'P', timeUs: event.predicted.pUs } as const,
            { phase: 'S', timeUs: event.predicted.sUs } as const,
          ]
        : [],
    ),
    ...spUs.map((timeUs) => ({ phase: 'Sp', timeUs }) as const),
  ]);
  const tips = $derived(
    tool.firstTip ? [map.pixelAt(tool.firstTip.timeUs, tool.firstTip.deflectionMm)] : [],
  );
</script>

{#if isRoomy}
  {#each predicted as { phase, timeUs }, at (at)}
    <Instant
      {view}
      {map}
      {timeUs}
      colour={ON_SCAN[phase]}
      reachMm={[-1, -2 - PICK_REACH_MM]}
      label={phase}
      width={1}
      isDashed
    />
  {/each}
{/if}
{#each tool.picks as { key, reading } (key)}
  <g data-pick={reading.phase} opacity={reading.isExcluded ? 0.5 : 1}>
    <Instant
      {view}
      {map}
      timeUs={reading.timeUs}
      colour={ON_SCAN[reading.phase]}
      reachMm={[-PICK_REACH_MM, PICK_REACH_MM + (reading.phase === 'amplitude' ? 2 : 0)]}
      label={isRoomy ? readingMarker(key, reading).label : undefined}
      width={key === tool.selectedKey ? 2.5 : 1.2}
    />
  </g>
{/each}
<path d={svgDots(view, tips, 4)} fill="none" stroke={ON_SCAN.amplitude} stroke-width="2" />
