<script lang="ts">
  import CircleCheck from '@lucide/svelte/icons/circle-check';
  import { goTo, selection, t } from '#page/state/index';
  import { Button, DataTable, EmptyState, type Column } from '#page/ui/index';
  import type { EventProblem } from '#studies/inversion/method/result';
  import { words } from './messages/invert';

  const { dropped }: { dropped: EventProblem[] } = $props();

  const columns: Column<EventProblem>[] = [
    { id: 'event', label: words.event, value: (row) => row.eventId, width: 110 },
    { id: 'reason', label: words.reason, value: (row) => t(row.problem.text) },
  ];
  const chosen = $derived(dropped.find(({ eventId }) => eventId === selection.eventId));
  const review = (): void => goTo('locate', { view: 'event' });
</script>

{#if dropped.length === 0}
  <EmptyState icon={CircleCheck} title={words.noneLeftOut} />
{:else}
  <DataTable
    label={words.leftOut}
    rows={dropped}
    {columns}
    keyOf={(row) => row.eventId}
    bind:selected={selection.eventId}
    onopen={review}
  />
  {#if chosen}
    <div class="row padded">
      <span class="fill">{t(chosen.problem.text)}</span>
      <Button label={words.review} run={review} />
    </div>
  {/if}
{/if}
