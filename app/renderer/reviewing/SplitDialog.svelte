<script lang="ts">
  import { call } from '../api/client';
  import { live } from '../api/live.svelte';
  import { common } from '../messages/common';
  import { words } from '../messages/review';
  import { formatTime, notify, selection, t } from '../state/index';
  import { Button, Checkbox, DataTable, Dialog, type Column } from '../ui/index';

  const { id, onclose }: { id: string; onclose: () => unknown } = $props();

  const found = live('events.get', () => ({ id }));
  let ticked = $state.raw<Readonly<Record<number, boolean>>>({});
  const rows = $derived(
    (found.value?.readings ?? []).map((reading, index) => {
      const arrival = found.value?.arrivals.find((one) => one.reading === index);
      const isMoved = ticked[index] ?? (!!reading.isExcluded || arrival?.weight === 0);
      return { ...reading, index, isMoved, residualS: arrival?.residualS };
    }),
  );
  type Row = (typeof rows)[number];
  const indices = $derived(rows.flatMap(({ index, isMoved }) => (isMoved ? index : [])));

  async function split(): Promise<void> {
    const made = await call('events.split', { id, indices });
    const offer = { label: words.show, run: () => (selection.eventId = made.id) };
    notify(words.wasSplit(made.id), { offer });
    onclose();
  }

  const columns: Column<Row>[] = [
    {
      id: 'moved',
      label: words.move,
      value: (row) => Number(row.isMoved),
      cell: tick,
      align: 'left',
    },
    { id: 'station', label: words.station, value: (row) => row.station },
    { id: 'phase', label: words.phase, value: (row) => row.phase },
    {
      id: 'time',
      label: words.time,
      value: (row) => row.timeUs,
      time: true,
      format: (row) => formatTime(row.timeUs).slice(11),
      width: 92,
    },
    {
      id: 'residual_s',
      label: words.residual,
      unit: 's',
      value: (row) => row.residualS,
      decimals: 2,
      width: 76,
    },
  ];
</script>

{#snippet tick({ index, station, phase, isMoved }: Row)}
  <Checkbox
    bare
    label={words.moveReading(station, phase)}
    value={isMoved}
    onchange={(isTicked) => (ticked = { ...ticked, [index]: isTicked })}
  />
{/snippet}

<Dialog title={words.splitTitle(id)} height={560} {onclose}>
  <p class="muted">{t(words.splitHint)}</p>
  <DataTable
    label={words.readings}
    {rows}
    {columns}
    keyOf={({ index }) => index}
    sort={{ id: 'time', descending: false }}
  />
  {#snippet footer()}
    <Button label={common.cancel} run={onclose} />
    <Button
      kind="primary"
      label={words.moveCount(indices.length)}
      disabled={indices.length === 0 || indices.length === rows.length}
      run={split}
    />
  {/snippet}
</Dialog>
