<script lang="ts">
  import ChevronLeft from '@lucide/svelte/icons/chevron-left';
  import Eye from '@lucide/svelte/icons/eye';
  import Focus from '@lucide/svelte/icons/focus';
  import PenLine from '@lucide/svelte/icons/pen-line';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import { untrack } from 'svelte';
  import { useActions } from '#page/state/index';
  import { Button, IconButton } from '#page/ui/index';
  import HintBar from '../HintBar.svelte';
  import { timing, tracing } from '../messages/digitize';
  import type { TracingEditor } from './tracing-editor.svelte';

  const { editor }: { editor: TracingEditor } = $props();

  const { listed, stroke } = $derived(editor);
  const { chosen, doubt, doubts } = $derived(editor);
  const hint = $derived.by(() => {
    if (stroke) return tracing.handHint;
    return doubt ? tracing.atUnsure(doubts.indexOf(doubt) + 1, doubts.length) : tracing.hint;
  });

  const frame = { label: tracing.show, icon: Focus, keys: 'F', run: () => editor.frame() };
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
    enabled: () => doubts.length > 0,
    run: () => editor.step(1),
  };
  const previousUnsure = {
    ...nextUnsure,
    label: tracing.previousUnsure,
    icon: ChevronLeft,
    keys: 'B',
    run: () => editor.step(-1),
  };
  const confirm = {
    label: tracing.confirm,
    keys: 'Y',
    enabled: () => doubt !== undefined && !listed.isStale,
    run: () => editor.confirm(),
  };
  const letGo = {
    label: tracing.letGo,
    keys: 'Escape',
    enabled: () => stroke === null && chosen !== null,
    run: () => (editor.chosen = null),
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
  useActions(tracing.title, [
    frame,
    toggle,
    byHand,
    nextUnsure,
    previousUnsure,
    confirm,
    letGo,
    finish,
    ...whileDrawing,
  ]);

  const isDrawn = $derived(editor.drawn !== null);
  $effect(() => {
    if (editor && isDrawn) untrack(frame.run);
  });
</script>

{#if listed.isStale}
  <HintBar hint={tracing.staleHint}>
    <Button label={tracing.redo} icon={RefreshCw} kind="primary" run={() => editor.redo(true)} />
  </HintBar>
{:else}
  <HintBar {hint}>
    {#if stroke}
      <Button {...finish} kind="primary" />
    {:else}
      {#if doubt}<Button {...confirm} />{/if}
      <IconButton {...previousUnsure} />
      <Button {...nextUnsure} />
    {/if}
    <IconButton {...byHand} pressed={stroke !== null} />
    <IconButton {...toggle} pressed={editor.isShown} />
    <IconButton {...frame} />
  </HintBar>
{/if}
