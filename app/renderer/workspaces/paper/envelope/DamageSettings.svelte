<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import X from '@lucide/svelte/icons/x';
  import { DAMAGE_KINDS, DAMAGE_NAMES } from '#campaign/coda-decay/method/damage';
  import { t, useActions } from '#page/state/index';
  import { IconButton, NumberField, Section, Select } from '#page/ui/index';
  import type { DamagedStretch } from '#studies/paper/method/hand-envelope/damaged-stretches';
  import { damaging } from '../messages/damage';
  import type { EnvelopeEditor } from './editor.svelte';

  const { editor }: { editor: EnvelopeEditor } = $props();

  const KINDS = DAMAGE_KINDS.map((value) => ({ value, label: DAMAGE_NAMES[value] }));
  const { damage } = $derived(editor);
  const { stretches, startS } = $derived(damage);

  const add = {
    label: damaging.add,
    icon: Plus,
    enabled: () => damage.nextSound !== undefined,
    run: () => damage.setDamaged(damage.nextSound!, true),
  };
  const toggle = {
    label: damaging.toggle,
    keys: 'D',
    enabled: () => damage.chosen !== undefined,
    run: () => damage.setDamaged(damage.chosen!, !damage.chosen!.damage),
  };
  useActions(damaging.title, [add, toggle]);

  /** An end that is typed beyond the other takes it along, so either may be typed first. */
  function withEnd(stretch: DamagedStretch, end: 'fromS' | 'toS', timeS: number): DamagedStretch {
    const moved = { ...stretch, [end]: timeS };
    if (moved.fromS < moved.toS) return moved;
    const { stepS } = editor.envelope;
    return end === 'fromS' ? { ...moved, toS: timeS + stepS } : { ...moved, fromS: timeS - stepS };
  }
</script>

{#if startS !== undefined}
  <Section title={damaging.title}>
    {#snippet actions()}<IconButton {...add} />{/snippet}
    <p class="muted">{t(stretches.length > 0 ? damaging.explanation : damaging.none)}</p>
    {#each stretches as stretch, at (at)}
      <div role="group" aria-label={t(damaging.stretch(at + 1))}>
        <Select
          bare
          stacked
          label={damaging.kind}
          options={KINDS}
          value={stretch.kind}
          onchange={(kind) => damage.replace(at, { ...stretch, kind })}
        />
        <IconButton label={damaging.remove} icon={X} run={() => damage.replace(at)} />
        <div class="ends">
          {#each [['fromS', damaging.from], ['toS', damaging.to]] as const as [end, label] (end)}
            <NumberField
              inline
              {label}
              unit="s"
              decimals={2}
              min={0}
              max={3600}
              value={stretch[end] - startS}
              onchange={(afterS) => damage.replace(at, withEnd(stretch, end, startS + afterS))}
            />
          {/each}
        </div>
      </div>
    {/each}
  </Section>
{/if}

<style>
  [role='group'] {
    display: grid;
    grid-template-columns: minmax(0, 1fr) auto;
    gap: 4px;
    padding-left: 8px;
    border-left: 2px solid var(--danger);
  }
  .ends {
    display: flex;
    grid-column: 1 / -1;
    gap: 8px;
    justify-content: space-between;
  }
</style>
