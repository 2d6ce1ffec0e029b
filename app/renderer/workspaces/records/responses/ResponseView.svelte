<script lang="ts">
  import Gauge from '@lucide/svelte/icons/gauge';
  import Plus from '@lucide/svelte/icons/plus';
  import { MOTIONS, type Motion } from '#core/response';
  import { sensorId } from '#core/trace';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/records/responses';
  import { outputs, words as shared } from '#page/messages/records/workspace';
  import { Figure, Plot } from '#page/plots/index';
  import { chooseAndImport, figureState, formatTime, t } from '#page/state/index';
  import {
    Button,
    DataTable,
    EmptyState,
    Panes,
    Section,
    Select,
    type Column,
  } from '#page/ui/index';
  import type { EpochRow } from '../types';
  import ViewBar from '../ViewBar.svelte';
  import EpochEditor from './EpochEditor.svelte';
  import NewEpochDialog from './NewEpochDialog.svelte';

  const UNITS = { displacement: 'm', velocity: '(m/s)', acceleration: '(m/s²)' };
  const MOST_NAMED = 6;

  let chosenKey = $state<string | null>(null);
  let motion = $state<Motion>('velocity');
  let isAdding = $state(false);
  figureState(
    'responses.chosenKey',
    () => chosenKey,
    (value) => (chosenKey = value),
  );
  figureState(
    'responses.motion',
    () => motion,
    (value) => (motion = value),
  );

  const keyOf = ({ station, index }: EpochRow): string => `${station} ${index}`;
  const listed = live('responses.list', () => ({}));
  const rows = $derived(
    [...(listed.value?.epochs ?? [])].sort(
      (one, other) =>
        (one.id ?? '').localeCompare(other.id ?? '') ||
        (one.startUs ?? -1e17) - (other.startUs ?? -1e17),
    ),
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
    <Figure id="gain" title={words.gainOf(epoch.id ?? t(words.unnamed))}>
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
    <Figure id="phase" title={words.phase} height={240}>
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
    {#if epoch}
      {#key keyOf(epoch)}<EpochEditor
          stored={epoch}
          others={rows.filter((one) => one !== epoch)}
          onrename={(id) => (chosenKey = id)}
        />{/key}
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
