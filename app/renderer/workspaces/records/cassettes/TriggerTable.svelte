<script lang="ts">
  import { secondsBetween } from '#core/time';
  import { words as archive } from '#page/messages/records/archive';
  import { words } from '#page/messages/records/cassettes';
  import { words as shared } from '#page/messages/records/workspace';
  import { selection, t } from '#page/state/index';
  import { DataTable, type Column } from '#page/ui/index';
  import { desk } from '../desk.svelte';
  import type { RecordRow } from '../types';

  type Props = {
    triggers: RecordRow[];
    selected: string | null;
    onselect: (row: RecordRow) => unknown;
  };
  const { triggers, selected, onselect }: Props = $props();

  function remarksOn({ isNoise, isClipped, isClockUntrusted }: RecordRow): string {
    const said = [
      isNoise && words.noise,
      isClipped && shared.clipped,
      isClockUntrusted && shared.noTimeControl,
    ];
    return said.flatMap((one) => (one ? t(one) : [])).join(', ');
  }

  const columns: Column<RecordRow>[] = [
    { id: 'start', label: archive.start, value: (row) => row.fromUs, time: true, width: 164 },
    {
      id: 'length_s',
      label: archive.length,
      unit: 's',
      value: (row) => secondsBetween(row.fromUs, row.toUs),
      decimals: 0,
      width: 80,
    },
    {
      id: 'clock_s',
      label: words.clock,
      unit: 's',
      value: (row) => row.clockCorrectionS,
      decimals: 3,
      width: 74,
    },
    { id: 'mends', label: words.mends, value: (row) => row.mendCount, decimals: 0, width: 90 },
    {
      id: 'event',
      label: shared.event,
      value: (row) => row.eventIds.join(', '),
      width: 80,
      align: 'center',
    },
    { id: 'remarks', label: words.remarks, value: remarksOn, width: 170 },
  ];

  function open({ eventIds: [eventId], station }: RecordRow): void {
    if (eventId !== undefined)
      [selection.eventId, selection.stationCode, desk.view] = [eventId, station, 'event'];
  }
</script>

<div class="triggers">
  <DataTable
    label={words.triggers}
    rows={triggers}
    {columns}
    keyOf={(row) => row.id}
    isMuted={(row) => row.isNoise}
    {selected}
    {onselect}
    onopen={open}
  />
</div>

<style>
  .triggers {
    display: flex;
    flex: 0 0 32%;
    flex-direction: column;
    min-height: 0;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
</style>
