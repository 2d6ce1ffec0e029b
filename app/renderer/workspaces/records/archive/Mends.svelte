<script lang="ts">
  import type { WaveformRecord } from '#campaign/records/collections';
  import { DEFAULT_SPIKE_FACTOR } from '#campaign/records/method/spikes';
  import { addSeconds } from '#core/time';
  import { codesOf } from '#core/trace';
  import { call } from '#page/api/client';
  import { startJob } from '#page/api/jobs.svelte';
  import { words } from '#page/messages/records/archive';
  import { words as shared } from '#page/messages/records/workspace';
  import type { TimeSpan } from '#page/plots/waveform/index';
  import { formatTime, kept, notify, t } from '#page/state/index';
  import { Button, Checkbox, DataTable, NumberField, Section, type Column } from '#page/ui/index';

  type Props = { records: readonly WaveformRecord[]; onshow: (view: TimeSpan) => unknown };
  const { records, onshow }: Props = $props();

  const ids = $derived(records.map(({ id }) => id));
  const factor = kept('records.spikeFactor', DEFAULT_SPIKE_FACTOR);
  const rows = $derived(
    records
      .flatMap((record) =>
        (record.mends ?? []).map((mend, index) => ({
          ...mend,
          id: record.id,
          index,
          atUs: addSeconds(mend.timeUs, record.clockCorrectionS ?? 0),
          name: codesOf(record.channels.find(({ storedId }) => storedId === mend.channel)?.id ?? '')
            .channel,
        })),
      )
      .sort((one, other) => one.atUs - other.atUs),
  );
  type Row = (typeof rows)[number];

  const columns: Column<Row>[] = [
    {
      id: 'time',
      label: shared.time,
      value: (row) => row.atUs,
      time: true,
      format: (row) => formatTime(row.atUs).slice(11),
      width: 88,
    },
    { id: 'channel', label: shared.channel, value: (row) => row.name, width: 58 },
    { id: 'samples', label: words.sampleCount, value: (row) => row.values.length, width: 36 },
    {
      id: 'mended',
      label: words.verdict,
      value: (row) => Number(!row.isRejected),
      cell: verdict,
      width: 92,
      align: 'left',
    },
  ];

  async function despike(): Promise<void> {
    const count = await startJob(words.despiking, 'records.despike', {
      ids,
      factor: factor.value,
    });
    if (count === 0) notify(words.mendCount(0));
  }
</script>

{#snippet verdict({ id, index, isRejected }: Row)}
  <Checkbox
    label={words.mended}
    value={!isRejected}
    onchange={(isKept) => call('records.reviewMend', { id, index, isRejected: !isKept })}
  />
{/snippet}

<Section title={words.spikes}>
  <NumberField
    label={words.threshold}
    hint={words.thresholdHint}
    unit="×"
    min={3}
    max={1000}
    bind:value={factor.value}
  />
  <div class="row">
    <Button label={words.despike} run={despike} />
    {#if records.some(({ mends }) => mends)}
      <Button label={shared.takeBack} kind="quiet" run={() => call('records.dropMends', { ids })} />
    {/if}
  </div>
  {#if records.every(({ mends }) => mends?.length === 0)}<p class="muted">
      {t(words.mendCount(0))}
    </p>{/if}
</Section>
{#if rows.length > 0}
  <div class="mends">
    <DataTable
      label={words.spikes}
      {rows}
      {columns}
      keyOf={(row) => `${row.id} ${row.index}`}
      onselect={({ atUs }) => onshow({ fromUs: addSeconds(atUs, -1), toUs: addSeconds(atUs, 1) })}
    />
  </div>
{/if}

<style>
  .mends {
    display: flex;
    flex: 1 0 168px;
    flex-direction: column;
  }
</style>
