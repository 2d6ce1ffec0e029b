<script lang="ts">
  import { untrack } from 'svelte';
  import { attemptAsync, type Problem } from '#core/problem';
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { t } from '#page/state/index';
  import { Button, Dialog, ProblemList, Select, TextField } from '#page/ui/index';
  import { words } from './messages';
  import type { CompositeRow } from './types';

  type Props = {
    old?: CompositeRow;
    allIds: string[];
    markedIds: string[];
    onsaved(id: string): void;
    onclose(): void;
  };
  const { old, allIds, markedIds, onsaved, onclose }: Props = $props();

  const zones = live('zones.list', () => ({}));
  const choices = $derived([
    ...(old ? [{ value: 'same', label: words.same, input: {} }] : []),
    ...(markedIds.length > 0
      ? [
          {
            value: 'marked',
            label: words.selected(markedIds.length),
            input: { eventIds: markedIds },
          },
        ]
      : []),
    { value: 'all', label: words.all(allIds.length), input: { eventIds: allIds } },
    ...(zones.value ?? []).map(({ id, name }) => ({
      value: `zone ${id}`,
      label: words.zone(name),
      input: { zoneId: id },
    })),
  ]);

  let name = $state(untrack(() => old?.name ?? ''));
  let chosen = $state(untrack(() => choices[0].value));
  let problem = $state.raw<Problem>();

  async function save(): Promise<void> {
    if (!name.trim()) return;
    const { input } = choices.find(({ value }) => value === chosen) ?? choices[0];
    const saved = await attemptAsync(() =>
      call('mechanisms.saveComposite', { id: old?.id, name, ...input }),
    );
    problem = saved.problem;
    if (!saved.value) return;
    onsaved(saved.value.id);
    onclose();
  }
</script>

<Dialog title={words.compositeTitle} {onclose} onsubmit={save} width={420}>
  <div class="stack">
    <TextField stacked label={words.name} value={name} oninput={(typed) => (name = typed)} />
    <Select stacked label={words.pools} options={choices} bind:value={chosen} />
    <p class="muted">{t(words.poolsHint)}</p>
    {#if problem}<ProblemList problems={[problem]} kind="danger" />{/if}
  </div>
  {#snippet footer()}
    <Button label={words.cancel} run={onclose} />
    <Button label={words.save} kind="primary" disabled={!name.trim()} run={save} />
  {/snippet}
</Dialog>
