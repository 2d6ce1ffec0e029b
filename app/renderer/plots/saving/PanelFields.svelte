<script lang="ts">
  import ArrowDown from '@lucide/svelte/icons/arrow-down';
  import ArrowUp from '@lucide/svelte/icons/arrow-up';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { joinTexts, verbatim } from '#core/text';
  import { letterOf } from '#figures/print/panels';
  import { HEIGHT_MM, mmPerPx, MOST_PANELS } from '#figures/print/setup';
  import { words } from '../../messages/figures';
  import { formatNumber, type Action } from '../../state/index';
  import { showingInWindow } from '../../state/showing';
  import {
    Checkbox,
    IconButton,
    Menu,
    NumberField,
    Section,
    Select,
    TextField,
  } from '../../ui/index';
  import type { Composer } from './composer.svelte';
  import LimitFields from './LimitFields.svelte';
  import { inPageOrder, panelOf } from './shown-figures';

  const { composer }: { composer: Composer } = $props();

  const MOST_LISTED = 12;
  // Taken now, before the drawing of a kept panel has borrowed the selection.
  const inWindow = inPageOrder(showingInWindow())
    .filter((one) => one.artwork())
    .map(panelOf);

  const { panels, chosen, print } = $derived(composer);
  const panel = $derived(panels[chosen]);
  const proof = $derived(print?.proofs[chosen]);
  const options = $derived(
    panels.map(({ title }, index) => ({
      value: index,
      label: joinTexts([verbatim(letterOf(index)), title]),
    })),
  );

  function sources(): (Action | 'separator')[] {
    const shown = inWindow.map((one) => ({
      label: one.title,
      run: () => composer.add([{ ...one, isLive: true }]),
    }));
    const kept = composer.keptFigures
      .filter(
        ({ id, panels: own }) => id !== composer.id && own.length + panels.length <= MOST_PANELS,
      )
      .slice(-MOST_LISTED)
      .map((figure) => ({
        label: words.keptAs(figure.name),
        run: () => composer.add(figure.panels),
      }));
    const hint = { label: words.nothingToAdd, enabled: () => false, run: () => {} };
    if (shown.length === 0) return kept.length > 0 ? kept : [hint];
    return kept.length > 0 ? [...shown, 'separator', ...kept] : shown;
  }

  function setLayer(id: string, isShown: boolean): void {
    const others = panel.hidden.filter((other) => other !== id);
    composer.setPanel({ hidden: isShown ? others : [...others, id] });
  }
</script>

<Section title={words.panel}>
  {#snippet actions()}
    <Menu
      label={words.addPanel}
      icon={Plus}
      kind="quiet"
      items={sources}
      disabled={panels.length >= MOST_PANELS}
    />
  {/snippet}
  {#if panels.length > 1}
    <div class="row">
      <div class="fill">
        <Select bare label={words.panel} {options} bind:value={composer.chosen} />
      </div>
      <IconButton
        label={words.earlier}
        icon={ArrowUp}
        repeats
        disabled={chosen === 0}
        run={() => composer.move(-1)}
      />
      <IconButton
        label={words.later}
        icon={ArrowDown}
        repeats
        disabled={chosen === panels.length - 1}
        run={() => composer.move(1)}
      />
      <IconButton label={words.removePanel} icon={Trash} run={() => composer.remove()} />
    </div>
  {/if}
  {#key chosen}
    <div class="row">
      <Checkbox
        label={words.title}
        value={panel.hasTitle}
        onchange={(hasTitle) => composer.setPanel({ hasTitle })}
      />
      <div class="fill">
        <TextField
          bare
          label={words.ownTitle}
          placeholder={proof?.title}
          disabled={!panel.hasTitle}
          value={panel.heading}
          onchange={(heading) => composer.setPanel({ heading })}
        />
      </div>
    </div>
    <Checkbox
      label={words.notes}
      value={panel.hasNotes}
      onchange={(hasNotes) => composer.setPanel({ hasNotes })}
    />
    <NumberField
      label={words.height}
      unit="mm"
      nullable
      {...HEIGHT_MM}
      placeholder={print && proof && formatNumber(proof.drawing.height * mmPerPx(print.page), 0)}
      value={panel.heightMm}
      onchange={(heightMm) => composer.setPanel({ heightMm })}
    />
  {/key}
</Section>
{#key chosen}
  {#if proof?.axes}
    <Section title={words.extent}>
      {#each ['x', 'y'] as const as name (name)}
        {@const span = proof.axes[name]}
        {#if span}<LimitFields
            {name}
            {span}
            limits={panel.limits}
            onchange={(limits) => composer.setPanel({ limits })}
          />{/if}
      {/each}
    </Section>
  {/if}
  {#if proof && proof.layers.length > 0}
    <Section title={words.layers}>
      <div class="layers">
        {#each proof.layers as { id, label } (id)}
          <Checkbox
            {label}
            value={!panel.hidden.includes(id)}
            onchange={(isShown) => setLayer(id, isShown)}
          />
        {/each}
      </div>
    </Section>
  {/if}
{/key}

<style>
  .layers {
    display: grid;
    grid-template-columns: 1fr 1fr;
    gap: 2px 8px;
    overflow-wrap: anywhere;
  }
</style>
