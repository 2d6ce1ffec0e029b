<script lang="ts">
  import Check from '@lucide/svelte/icons/check';
  import { t, useActions } from '#page/state/index';
  import { Button } from '#page/ui/index';
  import { POINT_ROLES } from '#studies/paper/method/hand-envelope/hand-envelope';
  import { enveloping, steps } from '../messages/paper';
  import { nudgeActions } from '../viewer/nudges';
  import type { Viewport } from '../viewer/viewport.svelte';
  import type { EnvelopeEditor } from './editor.svelte';
  import { ROLE_COLOURS } from './role-colours';

  const { editor, viewport }: { editor: EnvelopeEditor; viewport: Viewport } = $props();

  const hasPoint = (): boolean => editor.selected !== null;
  const isPlacing = (): boolean => editor.isPlacing;
  const next = {
    label: enveloping.next,
    keys: 'Enter',
    enabled: isPlacing,
    run: () => editor.advance(),
  };

  function selectNeighbour(by: number): void {
    const { keys, selected } = editor;
    const at = keys.findIndex(
      ({ role, index }) => role === selected?.role && index === selected.index,
    );
    editor.selected = keys.at((at + by) % keys.length) ?? null;
    if (editor.focus) viewport.reveal(editor.focus);
  }

  useActions(enveloping.title, () => [
    next,
    {
      label: enveloping.deletePoint,
      keys: ['Delete', 'Backspace'],
      enabled: hasPoint,
      run: () => editor.deleteSelected(),
    },
    {
      label: enveloping.deselect,
      keys: 'Escape',
      enabled: hasPoint,
      run: () => (editor.selected = null),
    },
    { label: enveloping.nextPoint, keys: '.', run: () => selectNeighbour(1) },
    { label: enveloping.previousPoint, keys: ',', run: () => selectNeighbour(-1) },
    ...nudgeActions(
      viewport,
      () => editor.focus,
      (to) => editor.moveSelected(to),
    ),
  ]);
</script>

<div class="guide">
  <div class="steps" role="group" aria-label={t(enveloping.steps)}>
    {#each POINT_ROLES as role, index (role)}
      <button
        type="button"
        aria-pressed={editor.step === role}
        onclick={() => (editor.step = editor.step === role ? null : role)}
      >
        <span aria-hidden="true" class:done={editor.isDone(role)} style:--role={ROLE_COLOURS[role]}>
          {#if editor.isDone(role)}<Check size={11} strokeWidth={3} />{:else}{index + 1}{/if}
        </span>
        {t(steps[role].label)}
      </button>
    {/each}
  </div>
  <div class="advice">
    <p aria-live="polite" class:muted={!editor.step}>
      {t(editor.step ? steps[editor.step].guidance : enveloping.finished)}
    </p>
    {#if editor.step}<Button {...next} />{/if}
  </div>
</div>

<style>
  .guide {
    padding: 6px 10px 2px;
    border-bottom: 1px solid var(--line);
  }
  .steps {
    display: flex;
    flex-wrap: wrap;
    gap: 2px;
  }
  button {
    display: flex;
    flex: auto;
    gap: 6px;
    align-items: center;
    justify-content: center;
    height: var(--control);
    padding: 0 6px;
    border: 0;
    border-radius: 13px;
    background: none;
    color: inherit;
    font: inherit;
    cursor: pointer;
  }
  button:hover {
    background: var(--hover);
  }
  button[aria-pressed='true'] {
    background: var(--accent-soft);
    color: var(--accent);
  }
  span {
    display: grid;
    place-items: center;
    width: 17px;
    height: 17px;
    border: 1px solid var(--line-strong);
    border-radius: 50%;
    font-size: 10px;
  }
  .done {
    background: var(--role);
    color: #111;
  }
  /* Of fixed height, so that the scan does not shift under the pointer between steps. */
  .advice {
    display: flex;
    gap: 8px;
    align-items: center;
    height: 34px;
  }
  p {
    flex: 1;
    margin: 0 4px;
    line-height: 1.2;
  }
</style>
