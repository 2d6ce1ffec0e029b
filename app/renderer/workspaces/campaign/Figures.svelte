<script lang="ts">
  import Images from '@lucide/svelte/icons/images';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/figures';
  import { figureDialog } from '#page/plots/saving/opened.svelte';
  import { t } from '#page/state/index';
  import { Button, DataTable, EmptyState, Spacer, Toolbar, type Column } from '#page/ui/index';

  const figures = live('figures.list', () => ({}));
  const rows = $derived(figures.value ?? []);
  type Row = (typeof rows)[number];

  let selected = $state<string | null>(null);
  const chosen = $derived(rows.find(({ id }) => id === selected) ?? rows[0]);

  const columns: Column<Row>[] = [
    { id: 'name', label: words.name, value: ({ name }) => name },
    {
      id: 'panels',
      label: words.panels,
      value: ({ panels }) => panels.map(({ heading, title }) => heading || t(title)).join('; '),
    },
    {
      id: 'width',
      label: words.width,
      unit: 'mm',
      decimals: 0,
      width: 110,
      value: ({ page }) => page.widthMm,
    },
  ];

  const open = (figure: Row): void => void (figureDialog.opened = { figure });
</script>

{#if chosen}
  <Toolbar title={words.keptFigures}>
    <Spacer />
    <Button
      label={words.remove}
      icon={Trash}
      run={() => call('figures.remove', { id: chosen.id })}
    />
    <Button label={words.open} kind="primary" run={() => open(chosen)} />
  </Toolbar>
  <DataTable
    label={words.keptFigures}
    {rows}
    {columns}
    keyOf={({ id }) => id}
    bind:selected={() => chosen.id, (id) => (selected = id)}
    onopen={open}
  />
{:else if figures.value}
  <EmptyState icon={Images} title={words.noFigures} hint={words.noFiguresHint} />
{/if}
