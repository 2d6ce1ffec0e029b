<script lang="ts">
  import AudioWaveform from '@lucide/svelte/icons/audio-waveform';
  import Import from '@lucide/svelte/icons/import';
  import { ALL_TIME } from '#core/paper';
  import { spansWithin, totalSeconds } from '#core/spans';
  import { clamp } from '#core/statistics';
  import { live } from '#page/api/live.svelte';
  import { words as archive } from '#page/messages/records/archive';
  import { words } from '#page/messages/records/continuous';
  import { words as shared } from '#page/messages/records/workspace';
  import { chooseAndImport, formatTime, useActions } from '#page/state/index';
  import { Button, DataTable, EmptyState, Panes, type Column } from '#page/ui/index';
  import { sensorLabel } from '../sensor-label';
  import type { ContinuousSensor } from '../types';
  import ViewBar from '../ViewBar.svelte';
  import Detections from './Detections.svelte';
  import Helicorder from './Helicorder.svelte';
  import Lanes from './Lanes.svelte';
  import { keptPlace } from './place.svelte';
  import PlaceBar from './PlaceBar.svelte';
  import Search from './Search.svelte';
  import Timeline from './Timeline.svelte';

  const place = keptPlace();
  const listed = live('continuous.sensors', () => ({}));
  const sensors = $derived(listed.value ?? []);
  const sensor = $derived(sensors.find((one) => one.sensor === place.sensor) ?? sensors.at(0));
  const events = live('continuous.eventTimes', () => ({}));
  let laneGain = $state(1);

  $effect.pre(() => {
    if (listed.value)
      place.recorded = spansWithin(
        sensors.flatMap(({ spans }) => spans),
        ALL_TIME,
      );
  });

  const columns: Column<ContinuousSensor>[] = [
    {
      id: 'sensor',
      label: archive.sensor,
      value: (one) => one.sensor,
      format: (one) => sensorLabel(one.sensor),
      width: 96,
    },
    {
      ...{ id: 'recorded', label: words.recorded, unit: '%', decimals: 0, width: 84 },
      value: ({ spans }) => (100 * totalSeconds(spans)) / totalSeconds([place.whole]),
    },
  ];

  function amplify(factor: number): void {
    if (place.picture === 'helicorder') place.gain = clamp(factor * place.gain, 1e-3, 1e3);
    else laneGain = clamp(factor * laneGain, 0.1, 1e6);
  }

  useActions(shared.waveforms, [
    { label: shared.taller, keys: ']', run: () => amplify(2) },
    { label: shared.lower, keys: '[', run: () => amplify(0.5) },
  ]);
</script>

<Panes id="records.continuous" listWidth={190} inspectorWidth={344}>
  {#snippet list()}
    <DataTable
      label={words.sensors}
      rows={sensors}
      {columns}
      keyOf={(one) => one.sensor}
      bind:selected={() => sensor?.sensor ?? null, (id) => (place.sensor = id ?? null)}
    />
  {/snippet}

  <ViewBar><Button label={shared.importFiles} icon={Import} run={chooseAndImport} /></ViewBar>
  {#if sensor}
    <PlaceBar {place} />
    <Timeline {place} {sensors} eventsUs={events.value ?? []} />
    {#if place.picture === 'helicorder'}
      <Helicorder {place} {sensor} />
      <Lanes
        id="close-up"
        {place}
        title={words.closeUp(sensor.station)}
        rows={sensor.channels.map((channel) => ({ sensor, channel }))}
        height={190}
      />
    {:else}
      <Lanes
        id="stations"
        {place}
        title={words.stationsAt(formatTime(place.view.fromUs, 0))}
        rows={sensors.map((one) => ({
          sensor: one,
          channel: one.channels[place.component] ?? one.channels[0],
        }))}
        active={sensor.sensor}
        bind:gain={laneGain}
      />
    {/if}
  {:else if listed.value}
    <EmptyState icon={AudioWaveform} title={archive.noRecords} hint={archive.noRecordsHint}>
      <Button label={shared.importFiles} kind="primary" run={chooseAndImport} />
    </EmptyState>
  {/if}

  {#snippet inspector()}
    <Search />
    <Detections {place} />
  {/snippet}
</Panes>
