<script lang="ts">
  import ListFilter from '@lucide/svelte/icons/list-filter';
  import type { Holding } from '#core/holding';
  import { keptFilter, NO_FILTER } from '#page/archive/filter';
  import FilterFields from '#page/archive/FilterFields.svelte';
  import SearchField from '#page/archive/SearchField.svelte';
  import { words } from '#page/messages/archive';
  import { kept, t } from '#page/state/index';
  import { Button, IconButton, Select } from '#page/ui/index';
  import { keptOrder, ORDERS } from './sheet-order';

  const { holdings, shownCount }: { holdings: readonly Holding[]; shownCount: number } = $props();

  const [filter, order, isOpen] = [keptFilter(), keptOrder(), kept('paper.isFiltering', false)];
</script>

<div class="stack" role="search">
  <div class="row">
    <div class="fill"><SearchField /></div>
    <IconButton
      label={words.sortAndFilter}
      icon={ListFilter}
      pressed={isOpen.value}
      run={() => (isOpen.value = !isOpen.value)}
    />
  </div>
  {#if isOpen.value}
    <FilterFields {holdings} />
    <Select label={words.order} options={ORDERS} bind:value={order.value} />
  {/if}
  {#if shownCount < holdings.length}
    <div class="row">
      <small class="muted fill">{t(words.shown(shownCount, holdings.length))}</small>
      <Button label={words.showAll} kind="quiet" run={() => (filter.value = NO_FILTER)} />
    </div>
  {/if}
</div>

<style>
  .stack {
    flex: none;
    gap: 4px;
    padding: 6px 6px 0 10px;
  }
</style>
