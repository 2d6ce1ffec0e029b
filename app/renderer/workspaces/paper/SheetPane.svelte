<!-- The middle of the workspace: the scan, with the open tool's guide above and results below. -->
<script lang="ts">
  import ChartScatter from '@lucide/svelte/icons/chart-scatter';
  import Focus from '@lucide/svelte/icons/focus';
  import Spline from '@lucide/svelte/icons/spline';
  import { untrack } from 'svelte';
  import type { Pixel } from '#methods/paper/pixel';
  import { call } from '#page/api/client';
  import { enveloping, fitting, words } from '#page/messages/paper';
  import { t, useActions } from '#page/state/index';
  import { Button, IconButton, Spacer, Toolbar } from '#page/ui/index';
  import type { Desk } from './desk.svelte';
  import CodaFits from './envelope/CodaFits.svelte';
  import type { EnvelopeEditor } from './envelope/editor.svelte';
  import EnvelopeOverlay from './envelope/EnvelopeOverlay.svelte';
  import Guide from './envelope/Guide.svelte';
  import ScanViewer from './viewer/ScanViewer.svelte';
  import ViewerButtons from './viewer/ViewerButtons.svelte';

  type Props = { desk: Desk; editor: EnvelopeEditor | null; onbegin: (envelopeId: string) => void };
  const { desk, editor, onbegin }: Props = $props();

  const { sheet, viewport } = $derived(desk);
  let showsFits = $state(true);

  function markedPixels(): Pixel[] {
    if (!editor) return [];
    const { baseline, marks, ...coda } = editor.envelope.points;
    return editor.isDone('upper') ? Object.values(coda).flat() : [...baseline, ...marks];
  }

  const begin = {
    label: enveloping.add,
    icon: Spline,
    keys: 'E',
    run: async () => onbegin((await call('envelopes.add', { sheetId: sheet.id })).id),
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
  useActions(words.paper, [begin, frame, toggleFits]);

  $effect(() => {
    if (editor) untrack(() => frame.enabled() && frame.run());
  });
</script>

<Toolbar>
  <ViewerButtons
    {viewport}
    display={sheet.display}
    onchange={desk.show}
    pansByKeys={!editor?.selected}
  />
  <Spacer />
  {#if editor}
    <IconButton {...frame} />
    <IconButton {...toggleFits} pressed={showsFits} />
  {/if}
  <Button {...begin} kind={editor ? 'plain' : 'primary'} />
</Toolbar>
{#if editor}
  <Guide {editor} {viewport} />
{:else}
  <p class="muted">{t(enveloping.invitation)}</p>
{/if}
<ScanViewer {sheet} display={sheet.display} {viewport} tool={editor ?? undefined}>
  {#snippet overlay(view)}
    {#if editor}<EnvelopeOverlay {editor} {view} />{/if}
  {/snippet}
</ScanViewer>
{#if editor && showsFits}<CodaFits {editor} />{/if}

<style>
  p {
    margin: 0;
    padding: 8px 14px;
    border-bottom: 1px solid var(--line);
  }
</style>
