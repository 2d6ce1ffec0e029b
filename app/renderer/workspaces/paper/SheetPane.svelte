<!-- The middle of the workspace: the scan, with the open tool's guide above and results below. -->
<script lang="ts">
  import ChartScatter from '@lucide/svelte/icons/chart-scatter';
  import Focus from '@lucide/svelte/icons/focus';
  import Plus from '@lucide/svelte/icons/plus';
  import { untrack } from 'svelte';
  import { dot, type Pixel } from '#core/pixel';
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { useActions } from '#page/state/index';
  import { Button, IconButton, Spacer, Tabs, Toolbar } from '#page/ui/index';
  import HintBar from './HintBar.svelte';
  import SheetOverlay from './SheetOverlay.svelte';
  import type { Desk } from './desk.svelte';
  import CodaFits from './envelope/CodaFits.svelte';
  import Guide from './envelope/Guide.svelte';
  import { modes, spanning, tracing as tracingWords } from './messages/digitize';
  import { enveloping, fitting, words } from './messages/paper';
  import type { Opened } from './opened';
  import PickBar from './picks/PickBar.svelte';
  import SpanBar from './span/SpanBar.svelte';
  import TimeBar from './time/TimeBar.svelte';
  import type { Tools } from './tools';
  import TracingBar from './tracing/TracingBar.svelte';
  import TracingPlot from './tracing/TracingPlot.svelte';
  import ScanViewer from './viewer/ScanViewer.svelte';
  import ViewerButtons from './viewer/ViewerButtons.svelte';

  type Props = { desk: Desk; tools: Tools; onopen: (opened: Opened) => void };
  const { desk, tools, onopen }: Props = $props();

  const MODES = (['time', 'picks', 'envelope', 'trace'] as const).map((value) => ({
    value,
    label: modes[value],
  }));

  const { sheet, viewport } = $derived(desk);
  const { mode, time, picks, span, envelope, tracing } = $derived(tools);
  let showsFits = $state(true);

  const sp = live('crust.predictSp', () =>
    picks && desk.focus?.event ? { eventId: desk.focus.event.eventId } : null,
  );
  const spUs = $derived(
    (sp.value ?? []).filter(({ station }) => station === sheet.station).map(({ timeUs }) => timeUs),
  );

  /** Of an envelope that crosses the cut edge, those on the side where it starts. */
  function markedPixels(): Pixel[] {
    if (!envelope) return [];
    const { points, wrap } = envelope.envelope;
    const { baseline, marks, ...coda } = points;
    const pixels = envelope.isDone('upper') ? Object.values(coda).flat() : [...baseline, ...marks];
    if (!wrap || !coda.start[0]) return pixels;
    const turnsOf = (pixel: Pixel): number => dot(pixel, wrap.turn) / dot(wrap.turn, wrap.turn);
    return pixels.filter((pixel) => Math.abs(turnsOf(pixel) - turnsOf(coda.start[0])) < 0.5);
  }

  /** One that has no points yet is taken up again, so that asking twice adds one. */
  async function blankEnvelopeId(sheetId: string): Promise<string> {
    const blank = (await call('envelopes.list', {})).find(
      (one) => one.sheetId === sheetId && Object.values(one.points).flat().length === 0,
    );
    return (blank ?? (await call('envelopes.add', { sheetId }))).id;
  }

  let adding: Promise<string> | undefined;
  const byHand = {
    label: spanning.byHand,
    async run() {
      adding ??= blankEnvelopeId(sheet.id).finally(() => (adding = undefined));
      onopen({ mode: 'envelope', envelopeId: await adding });
    },
  };
  const newEnvelope = {
    label: enveloping.add,
    icon: Plus,
    keys: 'E',
    run: () => (desk.dating ? onopen({ mode: 'envelope' }) : byHand.run()),
  };
  const newTracing = {
    label: tracingWords.add,
    icon: Plus,
    keys: 'T',
    run: () => onopen({ mode: 'trace' }),
  };
  const frame = {
    label: enveloping.show,
    icon: Focus,
    keys: 'F',
    enabled: () => markedPixels().length > 1,
    run: () => viewport.show(markedPixels()),
  };
  const toggleFits = {
    label: fitting.title,
    icon: ChartScatter,
    run: () => (showsFits = !showsFits),
  };
  useActions(words.paper, [newEnvelope, newTracing, frame, toggleFits]);

  $effect(() => {
    if (envelope) untrack(() => frame.enabled() && frame.run());
  });
</script>

<Toolbar>
  <Tabs label={modes.title} options={MODES} value={mode} onchange={(mode) => onopen({ mode })} />
  {#if envelope}
    <IconButton {...newEnvelope} />
    <IconButton {...frame} />
    <IconButton {...toggleFits} pressed={showsFits} />
  {:else if tracing}
    <IconButton {...newTracing} />
  {/if}
  <Spacer />
  <ViewerButtons
    {viewport}
    display={sheet.display}
    onchange={desk.show}
    pansByKeys={!envelope?.selected && !time?.focus && !picks?.selected}
  />
</Toolbar>
{#if envelope}
  <Guide editor={envelope} {viewport} />
{:else if tracing}
  <TracingBar editor={tracing} />
{:else if time}
  <TimeBar tool={time} />
{:else if picks}
  <PickBar tool={picks} />
{:else if span}
  <SpanBar tool={span}>
    {#if mode === 'envelope'}<Button {...byHand} />{/if}
  </SpanBar>
{:else}
  <HintBar hint={desk.dating === null ? modes.needsDate : modes.opening}>
    {#if desk.dating === null}
      {#if mode === 'envelope'}<Button {...byHand} />{/if}
      <Button label={modes.goDate} kind="primary" run={() => onopen({ mode: 'time' })} />
    {/if}
  </HintBar>
{/if}
<ScanViewer
  {sheet}
  display={sheet.display}
  {viewport}
  tool={envelope ?? tracing ?? time ?? picks ?? span}
>
  {#snippet overlay(view)}<SheetOverlay {desk} {tools} {view} {spUs} />{/snippet}
</ScanViewer>
{#if envelope && showsFits}<CodaFits editor={envelope} />{/if}
{#if tracing}{#key tracing}<TracingPlot editor={tracing} />{/key}{/if}
