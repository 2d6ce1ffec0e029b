<script lang="ts">
  import { ProblemList } from '#page/ui/index';
  import type { Desk } from './desk.svelte';
  import DamageSettings from './envelope/DamageSettings.svelte';
  import EnvelopeSettings from './envelope/EnvelopeSettings.svelte';
  import PointSettings from './envelope/PointSettings.svelte';
  import LogSettings from './LogSettings.svelte';
  import PickSettings from './picks/PickSettings.svelte';
  import SheetSettings from './SheetSettings.svelte';
  import TimeSettings from './time/TimeSettings.svelte';
  import type { Tools } from './tools';
  import TracingSettings from './tracing/TracingSettings.svelte';
  import PictureSettings from './viewer/PictureSettings.svelte';

  const { desk, tools }: { desk: Desk; tools: Tools } = $props();

  const { time, picks, envelope, tracing } = $derived(tools);
  const warnings = $derived(desk.dating?.warnings ?? []);
</script>

<div class="scroll">
  {#if warnings.length > 0}<div class="padded">
      <ProblemList problems={warnings} kind="warning" />
    </div>{/if}
  {#if time && desk.dating}<TimeSettings tool={time} dating={desk.dating} />{/if}
  {#if picks}<PickSettings tool={picks} />{/if}
  {#if envelope}<EnvelopeSettings editor={envelope} />{/if}
  {#if envelope?.focus}<PointSettings editor={envelope} pixel={envelope.focus} />{/if}
  {#if envelope}<DamageSettings editor={envelope} />{/if}
  {#if tracing}{#key tracing}<TracingSettings editor={tracing} />{/key}{/if}
  <SheetSettings {desk} />
  <LogSettings {desk} />
  <PictureSettings display={desk.sheet.display} onchange={desk.show} />
</div>
