<script lang="ts" generics="Row, Key extends string | number">
  import Download from '@lucide/svelte/icons/download';
  import type { Snippet } from 'svelte';
  import type { Text } from '#core/text';
  import { common } from '../messages/common';
  import { formatCount, t, withUnit } from '../state/index';
  import {
    alignmentOf,
    cellText,
    savedCell,
    sortRows,
    type Column,
    type SavedColumn,
    type Sort,
  } from './columns';
  import IconButton from './IconButton.svelte';
  import { columnTemplate, ROW_PX, RowWindow } from './row-window.svelte';
  import { saveTable } from './save';

  type Props = {
    label: Text;
    rows: readonly Row[];
    columns: readonly Column<Row>[];
    /** They follow `columns` in the saved table. */
    alsoSaved?: readonly SavedColumn<NoInfer<Row>>[];
    keyOf: (row: Row) => Key;
    selected?: Key | null;
    /** With it, Ctrl and Shift with a click select many. It is empty while only one is. */
    marked?: ReadonlySet<Key>;
    onselect?: (row: Row) => unknown;
    onopen?: (row: Row) => unknown;
    sort?: Sort | null;
    isMuted?: (row: Row) => boolean;
    fit?: boolean;
    empty?: Snippet;
  };
  let {
    label,
    rows,
    columns,
    alsoSaved = [],
    keyOf,
    selected = $bindable(),
    marked = $bindable(),
    onselect,
    onopen,
    sort = $bindable(),
    isMuted,
    fit,
    empty,
  }: Props = $props();

  const id = $props.id();
  const view = new RowWindow();
  const sorted = $derived.by(() => {
    const column = columns.find((one) => one.id === sort?.id);
    return column ? sortRows(rows, column.value, sort?.descending) : rows;
  });
  const shown = $derived(view.indices(sorted.length));
  const current = $derived(sorted.findIndex((row) => keyOf(row) === selected));
  const widthsPx = $derived(columns.map(({ width, time }) => width ?? (time ? 156 : 60)));
  const alignments = $derived(columns.map((column) => alignmentOf(column, rows.slice(0, 20))));

  $effect(() => {
    if (current >= 0) view.reveal(current);
  });

  function select(row: Row, keys: Iterable<Key> = []): void {
    if (marked) marked = new Set(keys);
    selected = keyOf(row);
    onselect?.(row);
  }

  function onclick({ shiftKey, ctrlKey, metaKey }: MouseEvent, index: number): void {
    const row = sorted[index];
    if (!marked || current < 0 || !(shiftKey || ctrlKey || metaKey)) return select(row);
    const keys = new Set([...marked, keyOf(sorted[current])]);
    const between = sorted.slice(Math.min(current, index), Math.max(current, index) + 1);
    if (shiftKey) return select(row, [...keys, ...between.map(keyOf)]);
    if (!keys.delete(keyOf(row))) return select(row, keys.add(keyOf(row)));
    select(sorted.find((one) => keys.has(keyOf(one))) ?? row, keys);
  }

  function onkeydown(event: KeyboardEvent): void {
    if (event.shiftKey || event.altKey || sorted.length === 0) return;
    const wanted = {
      ArrowDown: current + 1,
      ArrowUp: current - 1,
      Home: 0,
      End: Infinity,
    }[event.key];
    const isOnRow = current >= 0 && event.target === event.currentTarget;
    if (wanted !== undefined) select(sorted[Math.max(0, Math.min(sorted.length - 1, wanted))]);
    else if (event.key === 'Enter' && onopen && isOnRow) onopen(sorted[current]);
    else return;
    event.preventDefault();
  }

  function save(): void {
    const saved = [...columns, ...alsoSaved];
    const headers = saved.map((column) => withUnit(column.label, column.unit));
    const cells = sorted.map((row) => saved.map((column) => savedCell(column, row)));
    saveTable({ columns: headers, rows: cells }, label);
  }
</script>

<div
  class={['kit-table', { fit }]}
  style:--columns={columnTemplate(widthsPx)}
  style:--least="{widthsPx.reduce((sum, width) => sum + width, 0)}px"
  style:--row="{ROW_PX}px"
>
  {#if rows.length === 0}
    <div class="empty padded muted">
      {#if empty}{@render empty()}{:else}{t(common.noRows)}{/if}
    </div>
  {:else}
    <div
      class="scroll"
      role="grid"
      tabindex="0"
      aria-label={t(label)}
      aria-multiselectable={marked && true}
      aria-rowcount={sorted.length + 1}
      aria-activedescendant={shown.includes(current) ? `${id}-${current}` : undefined}
      {onkeydown}
      {@attach view.watch}
    >
      <div class="kit-head" role="row" aria-rowindex={1}>
        {#each columns as column, place (column.id)}
          {@const order = sort?.id === column.id && (sort.descending ? 'descending' : 'ascending')}
          <div role="columnheader" aria-sort={order || undefined}>
            <button
              type="button"
              class={['clipped', { right: alignments[place] === 'right' }]}
              title={withUnit(column.label, column.unit)}
              style:text-align={alignments[place]}
              onclick={() => (sort = { id: column.id, descending: order === 'ascending' })}
            >
              {t(column.label)}
              {#if column.unit}<small>{column.unit}</small>{/if}
            </button>
          </div>
        {/each}
      </div>
      <div class="kit-body" role="rowgroup" style:height="{sorted.length * ROW_PX}px">
        {#each shown as index (index)}
          {@const row = sorted[index]}
          <!-- The grid holds the focus and hears the keys for its rows. -->
          <!-- svelte-ignore a11y_click_events_have_key_events, a11y_interactive_supports_focus -->
          <div
            id="{id}-{index}"
            class={['kit-row', { muted: isMuted?.(row) }]}
            role="row"
            aria-rowindex={index + 2}
            aria-selected={index === current || !!marked?.has(keyOf(row))}
            style:top="{index * ROW_PX}px"
            onclick={(event) => onclick(event, index)}
            ondblclick={() => onopen?.(row)}
          >
            {#each columns as column, place (column.id)}
              {#if column.cell}
                <div role="gridcell" class="row custom" style:justify-content={alignments[place]}>
                  {@render column.cell(row)}
                </div>
              {:else}
                <div role="gridcell" class="clipped" style:text-align={alignments[place]}>
                  {cellText(column, row)}
                </div>
              {/if}
            {/each}
          </div>
        {/each}
      </div>
    </div>
    <div class="kit-foot row">
      <span class="fill">{t(common.rows(formatCount(rows.length)))}</span>
      <IconButton label={common.saveTable} icon={Download} run={save} />
    </div>
  {/if}
</div>

<style>
  .empty {
    text-align: center;
  }
  [role='grid']:focus-visible:has([aria-selected='true']) {
    outline: 0;
  }
  [role='grid']:focus-visible [aria-selected='true'] {
    outline: 1px solid var(--accent);
    outline-offset: -1px;
  }
  [aria-multiselectable] {
    user-select: none;
  }
  [role='columnheader'] {
    display: flex;
    min-width: 0;
  }
  button {
    display: grid;
    flex: 1;
    align-content: start;
    padding: 6px 5px 3px;
  }
  button:hover,
  [aria-sort] button {
    color: var(--text);
  }
  [aria-sort] {
    position: relative;
  }
  [aria-sort] button::after {
    position: absolute;
    top: 1px;
    left: 8px;
    width: 8px;
    height: 4px;
    background: var(--accent);
    clip-path: polygon(50% 0, 100% 100%, 0 100%);
    content: '';
  }
  [aria-sort] button.right::after {
    right: 8px;
    left: auto;
  }
  [aria-sort='descending'] button::after {
    scale: 1 -1;
  }
  .kit-row {
    box-shadow: inset 0 -1px var(--grid);
    cursor: default;
  }
  .kit-row:hover {
    background: var(--hover);
  }
  .kit-row[aria-selected='true'] {
    background: var(--accent-soft);
    box-shadow: inset 2px 0 var(--accent);
  }
  [role='gridcell'] {
    height: var(--row);
    padding: 0 5px;
  }
  [role='gridcell']:first-child,
  [role='columnheader']:first-child button {
    padding-left: 8px;
  }
  .custom {
    --control: 22px;
    line-height: 1.3;
    overflow: hidden;
    white-space: nowrap;
  }
</style>
