<!-- One input floats over the current cell, so focus survives scrolling through any number of rows. -->
<script lang="ts">
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { tick } from 'svelte';
  import type { Text } from '#core/text';
  import { common } from '../messages/common';
  import { notify, t } from '../state/index';
  import { readBlock, writeBlock, type CellError, type GridColumn } from './grid';
  import IconButton from './IconButton.svelte';
  import { columnTemplate, ROW_PX, RowWindow } from './row-window.svelte';

  type Props = {
    label: Text;
    columns: readonly GridColumn[];
    rows: string[][];
    onchange?: (rows: string[][]) => unknown;
    errors?: readonly CellError[];
    fit?: boolean;
  };
  let { label, columns, rows = $bindable(), onchange, errors = [], fit }: Props = $props();

  const view = new RowWindow();
  let input: HTMLInputElement;
  let wanted = $state.raw({ row: 0, column: 0 });
  let draft = $state<string | null>(null);

  // The row past the last is blank, and becomes real when it is typed in.
  const at = $derived({
    row: Math.min(wanted.row, rows.length),
    column: Math.min(wanted.column, columns.length - 1),
  });
  const stored = $derived(rows[at.row]?.[at.column] ?? '');
  const widthsPx = $derived(columns.map(({ width }) => width ?? 70));
  const gutterPx = $derived(14 + 7 * String(rows.length).length);
  const errorAt = $derived(new Map(errors.map((one) => [`${one.row} ${one.column}`, one])));
  const errorHere = $derived(errorAt.get(`${at.row} ${at.column}`));
  const errorShown = $derived(errorHere ?? errors.at(0));

  function change(next: string[][]): void {
    draft = null;
    rows = next;
    onchange?.(next);
  }

  function commit(): void {
    const typed = draft?.trim() ?? stored;
    draft = null;
    if (typed !== stored) change(writeBlock(rows, [[typed]], at, columns.length));
  }

  async function moveTo(row: number, column: number): Promise<void> {
    commit();
    wanted = {
      row: Math.max(0, Math.min(rows.length, row)),
      column: Math.max(0, Math.min(columns.length - 1, column)),
    };
    await tick();
    view.reveal(at.row);
    input.focus();
    input.select();
    input.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  }

  function destination({ key, shiftKey }: KeyboardEvent): [number, number] | undefined {
    const { row, column } = at;
    const step = shiftKey ? -1 : 1;
    if (key === 'Enter') return [row + step, column];
    if (key === 'Tab') {
      const next = row * columns.length + column + step;
      const isLeaving = next < 0 || (row === rows.length && !draft && !shiftKey && column > 0);
      return isLeaving ? undefined : [Math.floor(next / columns.length), next % columns.length];
    }
    if (shiftKey) return undefined;
    if (key === 'ArrowLeft' && input.selectionStart === 0) return [row, column - 1];
    if (key === 'ArrowRight' && input.selectionEnd === input.value.length) return [row, column + 1];
    const page = view.rowsPerPage;
    const down = { ArrowUp: -1, ArrowDown: 1, PageUp: -page, PageDown: page }[key];
    return down ? [row + down, column] : undefined;
  }

  function onkeydown(event: KeyboardEvent): void {
    const next = destination(event);
    if (next) void moveTo(...next);
    else if (event.key === 'Escape' && draft !== null) draft = null;
    else return;
    event.preventDefault();
  }

  function onpaste(event: ClipboardEvent): void {
    const block = readBlock(event.clipboardData?.getData('text/plain') ?? '', at.column === 0);
    const width = block.reduce((widest, cells) => Math.max(widest, cells.length), 0);
    if (block.length <= 1 && width <= 1) return;
    event.preventDefault();
    const room = columns.length - at.column;
    if (width > room) return notify(common.pasteTooWide(width, room), { kind: 'warning' });
    change(writeBlock(rows, block, at, columns.length));
    void moveTo(at.row, at.column);
  }

  function replaceRow(count: number, ...inserted: string[][]): Promise<void> {
    change([...rows.slice(0, at.row), ...inserted, ...rows.slice(at.row + count)]);
    return moveTo(at.row, at.column);
  }

  function pick(event: MouseEvent, row: number, column: number): void {
    event.preventDefault();
    void moveTo(row, column);
  }
</script>

<div
  class={['kit-table', { fit }]}
  style:--columns="{gutterPx}px {columnTemplate(widthsPx)}"
  style:--least="{widthsPx.reduce((sum, width) => sum + width, gutterPx)}px"
  style:--row="{ROW_PX}px"
>
  <div class="scroll" {@attach view.watch}>
    <div role="grid" aria-label={t(label)} aria-rowcount={rows.length + 2}>
      <div class="kit-head" role="row" aria-rowindex={1}>
        <div role="columnheader" class="numeric">#</div>
        {#each columns as { label: name, unit, numeric }, column (column)}
          <div role="columnheader" class={['clipped', { numeric }]} title={t(name)}>
            {t(name)}
            {#if unit}<small>{unit}</small>{/if}
          </div>
        {/each}
      </div>
      <div class="kit-body" role="rowgroup" style:height="{(rows.length + 1) * ROW_PX}px">
        {#each view.indices(rows.length + 1) as row (row)}
          <div class="kit-row" role="row" aria-rowindex={row + 2} style:top="{row * ROW_PX}px">
            <div role="rowheader" class={{ current: row === at.row }}>
              {row < rows.length ? row + 1 : '+'}
            </div>
            {#each columns as { numeric }, column (column)}
              {@const error = errorAt.get(`${row} ${column}`)}
              <div
                role="gridcell"
                tabindex="-1"
                class={['clipped', { numeric }]}
                aria-invalid={error && true}
                title={error && t(error.text)}
                onmousedown={(event) => pick(event, row, column)}
              >
                {rows[row]?.[column] ?? ''}
              </div>
            {/each}
          </div>
        {/each}
      </div>
    </div>
    <div class="kit-body">
      <div class="kit-row editor" style:bottom="{(rows.length - at.row) * ROW_PX}px">
        <input
          bind:this={input}
          class={{ numeric: columns[at.column].numeric }}
          style:grid-column={at.column + 2}
          aria-label="{t(columns[at.column].label)}, {t(common.rowNumber(at.row + 1))}"
          aria-invalid={errorHere && true}
          data-settled={draft === null || undefined}
          autocomplete="off"
          spellcheck="false"
          value={draft ?? stored}
          oninput={() => (draft = input.value)}
          onfocus={() => input.select()}
          onblur={commit}
          {onkeydown}
          {onpaste}
        />
      </div>
    </div>
  </div>
  <div class="kit-foot row">
    {#if errorShown}
      <button
        type="button"
        class="error fill"
        onclick={() => moveTo(errorShown.row, errorShown.column)}
      >
        {t(common.rowNumber(errorShown.row + 1))}: {t(errorShown.text)}
      </button>
    {:else}
      <span class="fill clipped">{t(common.gridHint)}</span>
    {/if}
    <IconButton
      label={common.addRow}
      icon={Plus}
      repeats
      run={() =>
        replaceRow(
          0,
          columns.map(() => ''),
        )}
    />
    <IconButton
      label={common.deleteRow}
      icon={Trash}
      repeats
      disabled={at.row === rows.length}
      run={() => replaceRow(1)}
    />
  </div>
</div>

<style>
  [role='columnheader'] {
    padding: 6px 6px 3px;
  }
  [role='gridcell'],
  [role='rowheader'] {
    padding: 0 6px;
    box-shadow: inset -1px -1px var(--grid);
    cursor: cell;
  }
  [role='rowheader'] {
    background: var(--bg);
    color: var(--muted);
    font-size: 11px;
    text-align: right;
    cursor: default;
  }
  [role='rowheader'].current {
    background: var(--accent-soft);
    color: var(--accent);
  }
  [role='gridcell'][aria-invalid] {
    background: color-mix(in srgb, currentColor 10%, transparent);
    color: var(--danger);
    box-shadow: inset 0 -2px var(--danger);
  }
  .numeric {
    text-align: right;
  }
  .editor {
    pointer-events: none;
  }
  input {
    width: 100%;
    height: var(--row);
    padding: 0 6px;
    border: 0;
    outline-offset: -2px;
    background: var(--raised);
    pointer-events: auto;
  }
  input:not(:focus) {
    opacity: 0;
  }
  input[aria-invalid] {
    outline-color: var(--danger);
  }
  .error {
    padding: 3px 0;
    color: var(--danger);
    text-align: left;
  }
</style>
