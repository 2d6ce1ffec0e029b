<!-- One record, a day at a time if it is longer. -->
<script lang="ts">
  import { verbatim } from '#core/text';
  import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
  import { words } from '#page/messages/records/archive';
  import type { TimeSpan } from '#page/plots/waveform/index';
  import { colours, formatDuration, formatTime } from '#page/state/index';
  import { Select, TimeField } from '#page/ui/index';
  import { desk } from '../desk.svelte';
  import { channelLanes } from '../traces/channel-lanes';
  import DisplayBar from '../traces/DisplayBar.svelte';
  import { liveSamples } from '../traces/samples.svelte';
  import TraceFigure from '../traces/TraceFigure.svelte';
  import type { RecordDetail } from '../types';

  type Props = { detail: RecordDetail; view?: TimeSpan | null };
  let { detail, view = $bindable(null) }: Props = $props();

  const LENGTHS_S = [600, 3600, 21_600, 86_400];
  const MEND_REACH_US = 20_000;

  let lengthS = $state(86_400);
  let startUs = $state<TimeUs | null>(null);
  let pressedId = $state<string>();

  const { record, records, sensor } = $derived(detail);
  const isLong = $derived(secondsBetween(sensor.fromUs, sensor.toUs) > LENGTHS_S[0]);
  const stretch = $derived.by(() => {
    const isInside = startUs !== null && startUs > sensor.fromUs && startUs < sensor.toUs;
    const fromUs = isInside && isLong ? startUs! : sensor.fromUs;
    return {
      recordIds: sensor.recordIds,
      fromUs,
      toUs: Math.min(sensor.toUs, addSeconds(fromUs, lengthS)),
    };
  });
  const samples = liveSamples(() => ({
    stretches: [stretch],
    processing: desk.processing,
    withUnmended: true,
    stamps: [sensor.stamp],
  }));
  const shown = $derived(samples.byRecord[record.id]);
  const lanes = $derived(
    channelLanes(shown).map((lane) => {
      const own =
        records.find(({ channels }) => channels.some(({ id }) => id === lane.id)) ?? record;
      const storedId = own.channels.find(({ id }) => id === lane.id)?.storedId;
      const mends = (own.mends ?? [])
        .filter(({ channel }) => channel === storedId)
        .map(({ timeUs, values }) => {
          const atUs = addSeconds(timeUs, own.clockCorrectionS ?? 0);
          return {
            fromUs: atUs - MEND_REACH_US,
            toUs: addSeconds(atUs, values.length / lane.traces[0].samplingRateHz) + MEND_REACH_US,
            colour: colours().warning,
          };
        });
      return { ...lane, shades: [...(lane.shades ?? []), ...mends] };
    }),
  );

  // A view that was set from outside, such as to a mend, may lie in another stretch.
  $effect(() => {
    const isOutside = view && (view.toUs < stretch.fromUs || view.fromUs > stretch.toUs);
    if (view && isOutside && view.fromUs > sensor.fromUs && view.fromUs < sensor.toUs)
      startUs = view.fromUs;
  });

  function showFor(wantedS: number): void {
    [startUs, lengthS, view] = [view?.fromUs ?? stretch.fromUs, wantedS, null];
  }
</script>

<DisplayBar stretches={[stretch]} channels={lanes.map(({ id }) => id)} />
{#if isLong}
  <div class="stretch row">
    <TimeField
      inline
      label={words.from}
      value={stretch.fromUs}
      onchange={(typed) => ([startUs, view] = [typed, null])}
    />
    <Select
      inline
      label={words.length}
      options={LENGTHS_S.map((value) => ({
        value,
        label: verbatim(formatDuration(value).replace(' 0 min', '')),
      }))}
      value={lengthS}
      onchange={showFor}
    />
  </div>
{/if}
<TraceFigure
  id="record-traces"
  label={verbatim(`${record.station} · ${formatTime(stretch.fromUs, 0)}`)}
  {lanes}
  analysed={lanes}
  analysedId={pressedId}
  problems={samples.problem ? [samples.problem] : (shown?.problems ?? [])}
  isLoading={samples.isLoading}
  bind:view
  onpress={({ laneId }) => (pressedId = laneId)}
/>

<style>
  .stretch {
    flex: none;
    gap: 16px;
    padding: 6px 12px;
    border-bottom: 1px solid var(--line);
  }
</style>
