<script lang="ts">
  import Gauge from '@lucide/svelte/icons/gauge';
  import Plus from '@lucide/svelte/icons/plus';
  import Trash from '@lucide/svelte/icons/trash-2';
  import type { CommandInput } from '#commands/index';
  import { MOTIONS, type Motion } from '#core/response';
  import { sensorId } from '#core/trace';
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/records/responses';
  import { outputs, words as shared } from '#page/messages/records/workspace';
  import { Figure, Plot } from '#page/plots/index';
  import { chooseAndImport, formatTime, t } from '#page/state/index';
  import {
    Button,
    DataTable,
    EmptyState,
    IconButton,
    Panes,
    Section,
    Select,
    TextField,
    type Column,
  } from '#page/ui/index';
  import type { EpochRow } from '../types';
  import ViewBar from '../ViewBar.svelte';
  import EpochFields from './EpochFields.svelte';
  import NewEpochDialog from './NewEpochDialog.svelte';
  import SensorFields from './SensorFields.svelte';

  const UNITS = { displacement: 'm', velocity: '(m/s)', acceleration: '(m/s²)' };
  const MOST_NAMED = 6;

  let chosenKey = $state<string | null>(null);
  let motion = $state<Motion>('velocity');
  let isAdding = $state(false);

  const keyOf = ({ id, startUs, index }: Pick<EpochRow, 'id' | 'startUs' | 'index'>): string =>
    `${id ?? index} ${startUs}`;
  const listed = live('responses.list', () => ({}));
  const rows = $derived(
    [...(listed.value?.epochs ?? [])].sort((one, other) => keyOf(one).localeCompare(keyOf(other))),
  );
  const missing = $derived(listed.value?.missing ?? []);
  const epoch = $derived(
    rows.find((one) => keyOf(one) === chosenKey) ??
      rows.filter(({ id }) => id === chosenKey).at(-1) ??
      rows.at(0),
  );
  const key = $derived(epoch && { station: epoch.station, index: epoch.index });
  const curve = live('responses.curve', () => (key ? { ...key, motion } : null));
  const points = $derived(curve.value ?? []);

  const columns: Column<EpochRow>[] = [
    {
      id: 'channel',
      label: shared.channel,
      value: (row) => row.id ?? t(words.unnamed),
      width: 130,
    },
    {
      id: 'from',
      label: words.from,
      value: (row) => row.startUs,
      time: true,
      format: (row) => formatTime(row.startUs).slice(0, 10),
      width: 90,
    },
  ];
  const frequency = { label: shared.frequency, unit: 'Hz', scale: 'log' } as const;

  async function revise(patch: Partial<CommandInput<'responses.put'>>): Promise<void> {
    const { id, startUs, endUs, index } = epoch!;
    const input = { channels: [id ?? ''], startUs, endUs, replacing: key, ...patch };
    await call('responses.put', input);
    chosenKey = keyOf({ id: input.channels[0], startUs: input.startUs, index });
  }

  const add = { label: words.typeConstants, icon: Plus, run: () => (isAdding = true) };
</script>

<Panes id="records.responses" listWidth={244} inspectorWidth={288}>
  {#snippet list()}
    <DataTable
      label={words.epochs}
      {rows}
      {columns}
      {keyOf}
      bind:selected={() => (epoch ? keyOf(epoch) : null), (one) => (chosenKey = one ?? null)}
    />
  {/snippet}

  <ViewBar><Button {...add} /></ViewBar>
  {#if epoch}
    <Figure title={words.gainOf(epoch.id ?? t(words.unnamed))}>
      {#snippet actions()}
        <Select
          bare
          inline
          label={words.motion}
          options={MOTIONS.map((value) => ({ value, label: outputs[value] }))}
          bind:value={motion}
        />
      {/snippet}
      <Plot
        x={frequency}
        y={{ label: words.gain, unit: `${t(shared.counts)}/${UNITS[motion]}`, scale: 'log' }}
        series={[
          {
            label: words.gain,
            kind: 'line',
            points: points.map((one) => ({ x: one.frequencyHz, y: one.amplitude })),
          },
        ]}
      />
    </Figure>
    <Figure title={words.phase} height={240}>
      <Plot
        x={frequency}
        y={{ label: words.phase, unit: '°', min: -180, max: 180, step: 90 }}
        series={[
          {
            label: words.phase,
            kind: 'scatter',
            size: 1.5,
            points: points.map((one) => ({ x: one.frequencyHz, y: one.phaseDeg })),
          },
        ]}
      />
    </Figure>
  {:else if listed.value}
    <EmptyState icon={Gauge} title={words.noResponses} hint={words.noResponsesHint}>
      <Button label={shared.importFiles} kind="primary" run={chooseAndImport} />
    </EmptyState>
  {/if}

  {#snippet inspector()}
    {#if missing.length > 0}
      <Section title={words.missing(missing.length)}>
        <p class="muted">
          {missing.slice(0, MOST_NAMED).join(', ')}{missing.length > MOST_NAMED ? ', …' : ''}
        </p>
      </Section>
    {/if}
    {#if epoch?.cassetteId !== undefined}
      <Section title={words.epoch}><p class="muted">{t(words.fromCard)}</p></Section>
    {:else if epoch && key}
      <Section title={words.epoch}>
        {#snippet actions()}<IconButton
            label={words.remove}
            icon={Trash}
            run={() => call('responses.remove', key)}
          />{/snippet}
        <TextField
          label={shared.channel}
          placeholder="XX.ARL..EHZ"
          value={epoch.id ?? ''}
          onchange={(id) => revise({ channels: [id.trim()] })}
        />
        <EpochFields startUs={epoch.startUs} endUs={epoch.endUs} onchange={revise} />
      </Section>
      <Section title={words.sensor}>
        {#if epoch.constants}
          <SensorFields
            constants={epoch.constants}
            onchange={(constants) => revise({ constants })}
          />
        {:else}
          <p class="muted">{epoch.sensor ?? ''} {t(words.fromFile)}</p>
        {/if}
      </Section>
    {/if}
  {/snippet}
</Panes>

{#if isAdding}
  <NewEpochDialog
    channels={missing.length > 0
      ? missing.filter((id) => sensorId(id) === sensorId(missing[0]))
      : epoch?.id
        ? [epoch.id]
        : []}
    like={epoch?.constants}
    onclose={(added) => ([isAdding, chosenKey] = [false, added ?? chosenKey])}
  />
{/if}
