<script lang="ts">
  import ChevronRight from '@lucide/svelte/icons/chevron-right';
  import Circle from '@lucide/svelte/icons/circle';
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import type { EventRow } from '#campaign/location/event-list';
  import type { Counts } from '#campaign/summary';
  import type { Holding } from '#core/holding';
  import type { Text } from '#core/text';
  import { live } from '#page/api/live.svelte';
  import { steps as words } from '#page/messages/campaign';
  import { goTo, kept, t, type Target } from '#page/state/index';
  import { navigation } from '#page/state/navigation.svelte';

  type Step = { title: Text; hint: Text; isDone: boolean; workspace: string; target?: Target };

  type Props = { counts: Counts; rows: readonly EventRow[]; sheets: readonly Holding[] };
  const { counts, rows, sheets }: Props = $props();

  const models = live('models.list', () => ({}));
  const begun = live('campaign.studies', () => ({}));
  const isBulletinSaved = kept('bulletin.isSaved', false);

  const picked = $derived(rows.filter(({ readingCount }) => readingCount > 0));
  const waiting = $derived(
    picked.filter(({ origin, isStale, failure }) => !failure && (!origin || isStale)).length,
  );
  const automaticCount = $derived(rows.filter(({ status }) => status === 'automatic').length);
  const pending = $derived(
    sheets.filter(({ state }) => state === 'undated' || state === 'waiting'),
  );

  const { stations, readings, model, locate, drawer, review, bulletin } = $derived({
    stations: {
      ...words.stations,
      isDone: counts.stations > 0,
      workspace: 'campaign',
      target: { view: 'stations' },
    },
    readings: {
      ...words.readings,
      isDone: counts.picks > 0,
      workspace: 'campaign',
      target: { view: 'readings' },
    },
    model: {
      ...words.model,
      isDone: Boolean(models.value?.currentId),
      workspace: 'locate',
      target: { view: 'model' },
    },
    locate: {
      ...words.locate(waiting),
      isDone: picked.length > 0 && waiting === 0,
      workspace: 'locate',
      target: { view: 'map' },
    },
    drawer: {
      ...words.drawer(pending.length),
      isDone: sheets.length > 0 && pending.length === 0,
      workspace: 'paper',
      target: pending.length > 0 ? { sheetId: pending[0].id } : undefined,
    },
    review: {
      ...words.review(automaticCount),
      isDone: rows.length > 0 && automaticCount === 0,
      workspace: 'records',
      target: { view: 'event' },
    },
    bulletin: {
      ...words.bulletin,
      isDone: isBulletinSaved.value,
      workspace: 'campaign',
      target: { view: 'bulletin' },
    },
  } satisfies Record<string, Step>);
  const steps: Step[] = $derived([
    ...(counts.sheets > 0
      ? [stations, model, drawer, readings, locate, review, bulletin]
      : [stations, readings, model, locate]),
    ...navigation.workspaces.flatMap(({ id, step }) =>
      step
        ? { ...step, isDone: begun.value?.some((one) => one === id) ?? false, workspace: id }
        : [],
    ),
  ]);
  const next = $derived(steps.find(({ isDone }) => !isDone));
</script>

<div>
  {#each steps as step, index (index)}
    <button
      type="button"
      class={['row', { next: step === next }]}
      onclick={() => goTo(step.workspace, step.target)}
    >
      {#if step.isDone}
        <CircleCheck size={16} color="var(--good)" aria-label={t(words.done)} />
      {:else}
        <Circle size={16} color="var(--muted)" />
      {/if}
      <span class="fill">
        {t(step.title)}
        {#if step === next}<small>{t(step.hint)}</small>{/if}
      </span>
      <ChevronRight size={14} color="var(--muted)" />
    </button>
  {/each}
</div>

<style>
  button {
    width: 100%;
    gap: 10px;
    padding: 4px 8px;
    border-radius: var(--radius);
    text-align: left;
  }
  button:hover {
    background: var(--sunken);
  }
  button.next {
    background: var(--accent-soft);
    font-weight: 600;
  }
  small {
    display: block;
    font-weight: 400;
  }
</style>
