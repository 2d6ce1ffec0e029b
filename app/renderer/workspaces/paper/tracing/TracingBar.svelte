<script lang="ts">
  import Eye from '@lucide/svelte/icons/eye';
  import Focus from '@lucide/svelte/icons/focus';
  import PenLine from '@lucide/svelte/icons/pen-line';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { untrack } from 'svelte';
  import { timing, tracing } from '#page/messages/digitize';
  import { useActions } from '#page/state/index';
  import { Button, IconButton } from '#page/ui/index';
  import HintBar from '../HintBar.svelte';
  import { padded } from '../quakes';
  import type { TracingEditor } from './tracing-editor.svelte';

  const { editor }: { editor: TracingEditor } = $props();

  const { desk, listed, stroke } = $derived(editor);
  let visitedUs = -Infinity;

  const frame = { label: tracing.show, icon: Focus, keys: 'F', run: () => desk.showSpan(listed) };
  const toggle = {
    label: tracing.overlay,
    icon: Eye,
    keys: 'O',
    run: () => (editor.isShown = !editor.isShown),
  };
  const byHand = {
    label: tracing.byHand,
    icon: PenLine,
    keys: 'H',
    enabled: () => !listed.isStale,
    run: () => (editor.stroke = stroke ? null : []),
  };
  const nextUnsure = {
    label: tracing.nextUnsure,
    keys: 'N',
    enabled: () => listed.uncertain.length > 0,
    run() {
      const span = listed.uncertain.find(({ fromUs }) => fromUs > visitedUs) ?? listed.uncertain[0];
      visitedUs = span.fromUs;
      desk.showSpan(padded(span, 3, 3), 6);
    },
  };
  const finish = {
    label: tracing.finish,
    keys: 'Enter',
    enabled: () => (stroke?.length ?? 0) > 1,
    run: () => editor.finishStroke(),
  };
  const whileDrawing = [
    {
      label: tracing.takeBack,
      keys: ['Backspace', 'Delete'],
      run: () => (editor.stroke = stroke!.slice(0, -1)),
    },
    { label: timing.cancel, keys: 'Escape', run: () => (editor.stroke = null) },
  ].map((action) => ({ ...action, enabled: () => stroke !== null }));
  useActions(tracing.title, [frame, toggle, byHand, nextUnsure, finish, ...whileDrawing]);

  const isDrawn = $derived(desk.map !== null);
  $effect(() => {
    if (editor && isDrawn) untrack(frame.run);
  });
</script>

{#if listed.isStale}
  <HintBar hint={tracing.staleHint}>
    <Button label={tracing.redo} icon={RefreshCw} kind="primary" run={() => editor.redo(true)} />
  </HintBar>
{:else}
  <HintBar hint={stroke ? tracing.handHint : tracing.hint}>
    {#if stroke}<Button {...finish} kind="primary" />{:else}<Button {...nextUnsure} />{/if}
    <IconButton {...byHand} pressed={stroke !== null} />
    <IconButton {...toggle} pressed={editor.isShown} />
    <IconButton {...frame} />
  </HintBar>
{/if}
