<script lang="ts">
  import { untrack } from 'svelte';
  import { pickFault } from '#campaign/records/method/picking/doubts';
  import { pickKey } from '#campaign/records/method/same-pick';
  import { PICKED_PHASES, type PickedPhase, type Reading } from '#core/reading';
  import { widened } from '#core/spans';
  import { clamp, roundTo } from '#core/statistics';
  import { addSeconds, roundTime, type TimeUs } from '#core/time';
  import { live } from '#page/api/live.svelte';
  import { common } from '#page/messages/common';
  import { words as picking } from '#page/messages/picking';
  import { words } from '#page/messages/records/event';
  import { kinds, words as shared } from '#page/messages/records/workspace';
  import { words as reviewing } from '#page/messages/review';
  import { spanOfLanes, WaveformView, type LanePoint } from '#page/plots/waveform/index';
  import { wantedOnset } from '#page/reviewing/onsets.svelte';
  import {
    figureState,
    formatNumber,
    formatTime,
    goTo,
    notify,
    selection,
    t,
    useActions,
  } from '#page/state/index';
  import { pickingActions } from '#page/state/picking-keys';
  import { Tabs } from '#page/ui/index';
  import { desk, LAYOUTS, type Layout } from '../desk.svelte';
  import DisplayBar from '../traces/DisplayBar.svelte';
  import TraceFigure from '../traces/TraceFigure.svelte';
  import { channelLanes, type ChannelLane } from '../traces/channel-lanes';
  import { liveSamples } from '../traces/samples.svelte';
  import type { EventSensor } from '../types';
  import { arrivalsSpan, isAt, markersOn, PROPOSED } from './markers';
  import type { Picker, Spot } from './picker.svelte';
  import type { StripPictures } from './strip-pictures.svelte';

  type Props = { picker: Picker; sensors: EventSensor[]; pictures: StripPictures };
  const { picker, sensors, pictures }: Props = $props();

  const MOST_NEIGHBOURS = 6;
  const NEIGHBOUR_PX = 32;
  const ONSET_VIEW_S = 3;

  let view = $state.raw(untrack(() => arrivalsSpan(sensors)));
  let chosenKey = $state(untrack(() => sensors[0].key));
  /** The place of the one component that is shown; null for all three. */
  let component = $state<number | null>(null);
  let pressedId = $state<string>();
  let pointer: LanePoint | null = null;
  /** While one onset is enlarged, the view to go back to. */
  let left = $state.raw<{ view: typeof view } | null>(null);
  figureState(
    'traces.view',
    () => view,
    (value) => (view = value),
  );
  figureState(
    'traces.chosenKey',
    () => chosenKey,
    (value) => (chosenKey = value),
  );
  figureState(
    'traces.component',
    () => component,
    (value) => (component = value),
  );

  const recorded = $derived(sensors.filter(({ strip }) => !strip));
  const pieces = $derived(sensors.flatMap(({ strip }) => strip?.pieces ?? []));
  const usualLayout = $derived(
    desk.layout ?? (2 * recorded.length < sensors.length ? 'stack' : 'station'),
  );
  const layout = $derived(left ? 'station' : usualLayout);
  const isWhole = $derived(layout !== 'station');

  const stretches = $derived(
    recorded.map(({ recordIds, fromUs, toUs, backAzimuthDeg: towardDeg }) => ({
      recordIds,
      fromUs,
      toUs,
      backAzimuthDeg: desk.isRotated && towardDeg !== null ? roundTo(towardDeg, 1) : null,
    })),
  );
  const samples = liveSamples(() => ({
    // In a fixed order, since a pick may change which station is nearest.
    stretches: [...stretches].sort((one, other) =>
      one.recordIds[0].localeCompare(other.recordIds[0]),
    ),
    processing: desk.processing,
    stamps: recorded.map(({ stamp }) => stamp).sort(),
  }));
  const sp = live('crust.predictSp', () => ({ eventId: picker.eventId }));

  const current = $derived.by(() => {
    const atStation = sensors.filter(isAt(selection.stationCode ?? ''));
    const among = atStation.length > 0 ? atStation : sensors;
    return among.find(({ key }) => key === chosenKey) ?? among[0];
  });
  const lanesBySensor = $derived(
    sensors.map((sensor) =>
      lanesOf(sensor).map((lane) => ({
        ...lane,
        sensor,
        channel: lane.id,
        id: `${sensor.kind} ${lane.id}`,
        note: noteOf(sensor),
        position: sensor.distanceKm ?? undefined,
        markers: markersOn(lane.id, sensor, picker, sp.value ?? []),
      })),
    ),
  );
  const rank = $derived(sensors.indexOf(current));
  const own = $derived(lanesBySensor[rank]);
  const overview = $derived(
    lanesBySensor.flatMap((lanes, at) => {
      const lane = lanes[component ?? 0] ?? lanes.at(0);
      return lane
        ? [
            {
              ...lane,
              scaleGroup: undefined,
              unit: isWhole ? lane.strip && lane.unit : undefined,
              isActive: at === rank,
            },
          ]
        : [];
    }),
  );
  const neighbours = $derived.by(() => {
    const first = clamp(
      rank - MOST_NEIGHBOURS / 2,
      0,
      Math.max(0, overview.length - MOST_NEIGHBOURS),
    );
    return overview.slice(first, first + MOST_NEIGHBOURS);
  });
  const isPlaced = $derived(sensors.every(({ distanceKm }) => distanceKm !== null));
  const lanes = $derived(
    isWhole ? overview : component !== null && own[component] ? [own[component]] : own,
  );
  const limits = $derived(
    spanOfLanes(
      current.isClockUntrusted && !isWhole
        ? own
        : overview.filter(({ sensor }) => !sensor.isClockUntrusted),
    ),
  );
  const problems = $derived([
    ...(samples.problem
      ? [samples.problem]
      : (samples.byRecord[current.recordIds[0]]?.problems ?? [])),
    ...pictures.problemsOf(pieces),
  ]);

  function lanesOf({ key, station, strip, recordIds }: EventSensor): ChannelLane[] {
    if (!strip) return channelLanes(samples.byRecord[recordIds[0]]);
    const [label, shown] = [`${station} ${strip.component}`, pictures.stripOf(strip.pieces)];
    return [{ id: key, label, traces: [], strip: shown, unit: 'mm', isClipped: false }];
  }

  function noteOf({ distanceKm, kind, isClockUntrusted, isStale }: EventSensor): string {
    const parts = [
      distanceKm !== null && `${formatNumber(distanceKm, 1)} km`,
      kind !== 'digital' && t(kinds[kind]),
      isClockUntrusted && t(shared.noTimeControl),
      isStale && t(common.stale),
    ];
    return parts.filter(Boolean).join(' · ');
  }

  function choose(sensor: EventSensor | undefined): void {
    if (!sensor || sensor === current) return;
    [chosenKey, selection.stationCode, pointer] = [sensor.key, sensor.station, null];
    if (picker.selected && !isAt(sensor.station)(picker.selected)) picker.selectedKey = null;
  }

  /** Under the pointer, or else in the middle of the view. */
  function spot(): Spot | null {
    const lane =
      lanesBySensor.flat().find(({ id }) => id === pointer?.laneId) ?? own[component ?? 0];
    const span = view ?? limits;
    if (!lane || !span) return null;
    return { ...lane, timeUs: Math.round((span.fromUs + span.toUs) / 2), ...pointer };
  }

  function atSpot(act: (at: Spot) => unknown, needsRecorded = false): unknown {
    const at = spot();
    if (needsRecorded && desk.isRotated && !at?.sensor.strip) return notify(words.measureUnrotated);
    return at && act(at);
  }

  function place(phase: PickedPhase, onset?: Reading['onset']): unknown {
    return atSpot((at) => {
      const traces = lanesBySensor.flat().flatMap((lane) => lane.traces);
      const fault = phase !== 'amplitude' && !at.sensor.strip && pickFault(at, traces);
      if (fault) notify(fault.text, { kind: 'warning' });
      return picker.place(phase, at, onset);
    }, phase === 'amplitude');
  }

  function onpress(point: LanePoint, markerId: string | null): void {
    const { laneId } = point;
    choose(lanesBySensor.flat().find(({ id }) => id === laneId)?.sensor);
    [pressedId, pointer, picker.selectedKey] = [laneId, point, markerId];
    if (picker.tool) place(picker.tool);
  }

  function onmove(markerId: string, timeUs: TimeUs): unknown {
    const proposed = picker.proposals.find((one) => PROPOSED + pickKey(one) === markerId);
    const moving = proposed ?? picker.find(markerId);
    if (moving?.phase !== 'amplitude' || !moving.channel)
      return moving && picker.change({ timeUs: roundTime(timeUs, 3) }, moving);
    return atSpot(
      (at) => picker.place('amplitude', { ...at, channel: moving.channel!, timeUs }),
      true,
    );
  }

  function nudge(steps: number): unknown {
    const { selected, selectedKey, eventId } = picker;
    const { strip } = current;
    const stepS = strip
      ? Math.max(0.01, roundTo(1 / strip.pixelsPerS, 2))
      : 1 / (own[0]?.traces[0].samplingRateHz ?? 100);
    const timeUs = addSeconds(selected!.timeUs, steps * stepS);
    return picker.change({ timeUs }, selected, `nudge ${eventId} ${selectedKey}`);
  }

  function acceptAndAdvance(): unknown {
    const accepted = picker.accept(picker.proposals.filter(isAt(current.station)));
    choose(sensors[rank + 1]);
    return accepted;
  }

  function showOnset(key: string | null | undefined): void {
    const reading = picker.find(key ?? null);
    if (!reading) return;
    const there = sensors.filter(isAt(reading.station));
    const sensor = there.find(({ strip }) => !strip === !!reading.channel) ?? there.at(0);
    choose(sensor);
    [picker.selectedKey, pointer] = [key!, null];
    if (!sensor) return notify(reviewing.noRecord(reading.station));
    left ??= { view };
    view = widened({ fromUs: reading.timeUs, toUs: reading.timeUs }, ONSET_VIEW_S);
  }

  function showWorst(): void {
    const keys = picker.worstFirst;
    showOnset(keys[left ? (keys.indexOf(picker.selectedKey ?? '') + 1) % keys.length : 0]);
  }

  function letGo(): void {
    picker.selectedKey = picker.tool = null;
    if (left) [view, left] = [left.view, null];
  }

  const setLayout = (chosen: Layout) => ([desk.layout, left] = [chosen, null]);

  $effect(() => {
    const { of } = wantedOnset;
    const key = of?.eventId === picker.eventId && picker.keyAt(of.index);
    if (!key) return;
    wantedOnset.of = null;
    untrack(() => showOnset(key));
  });

  const showOnly = (at: number | null) => () => (component = at);
  useActions(picking.picking, () => [
    ...pickingActions({
      phases: PICKED_PHASES,
      place,
      selected: () => picker.selected,
      change: (patch) => picker.change(patch),
      nudge,
      remove: () => picker.remove(),
    }),
    {
      label: words.measurePhase,
      keys: 'Shift+A',
      enabled: () => !!picker.selected && picker.selected.phase !== 'amplitude' && !current.strip,
      run: () => atSpot((at) => picker.measurePhase(at), true),
    },
    { label: words.acceptAndAdvance, keys: 'Enter', run: acceptAndAdvance },
    { label: words.nextStation, keys: 'ArrowDown', run: () => choose(sensors[rank + 1]) },
    { label: words.previousStation, keys: 'ArrowUp', run: () => choose(sensors[rank - 1]) },
    { label: words.onlyVertical, keys: 'Z', run: showOnly(0) },
    { label: words.onlyNorth, keys: 'N', run: showOnly(1) },
    { label: words.onlyEast, keys: 'E', run: showOnly(2) },
    { label: words.allThree, keys: 'T', run: showOnly(null) },
    {
      label: words.nextLayout,
      keys: 'V',
      run: () => setLayout(LAYOUTS[(LAYOUTS.indexOf(layout) + 1) % LAYOUTS.length]),
    },
    { label: reviewing.worst, keys: 'W', run: showWorst },
    {
      label: reviewing.onset,
      keys: 'O',
      enabled: () => !!picker.selected,
      run: () => showOnset(picker.selectedKey),
    },
    {
      label: reviewing.openSheet,
      keys: 'Shift+O',
      enabled: () => !!current.strip,
      run: () => goTo('paper', { sheetId: current.strip!.sheetId }),
    },
    { label: words.deselect, keys: 'Escape', run: letGo },
  ]);

  const layouts = [
    { value: 'station', label: shared.station },
    { value: 'section', label: words.section },
    { value: 'stack', label: words.stack },
  ] as const;
  const onpointer = (point: LanePoint | null) => (pointer = point);
</script>

<DisplayBar
  {stretches}
  channels={current.strip ? [] : own.map(({ channel }) => channel)}
  canRotate={current.backAzimuthDeg !== null}
>
  <Tabs label={words.layout} options={layouts} bind:value={() => layout, setLayout} />
</DisplayBar>
<TraceFigure
  id="event-traces"
  label={words.titled(picker.eventId, formatTime(current.fromUs, 0).slice(0, 10))}
  {lanes}
  {limits}
  axis={layout === 'section' && isPlaced ? { label: words.distance, unit: 'km' } : undefined}
  analysed={current.strip ? [] : own}
  analysedId={pressedId}
  {problems}
  isLoading={samples.isLoading || !pictures.hasAll(pieces)}
  bind:view
  {onpointer}
  {onpress}
  {onmove}
/>
{#if !isWhole && desk.analysis === 'none' && overview.length > 1}
  <div class="neighbours" style:height="{24 + NEIGHBOUR_PX * neighbours.length}px">
    <WaveformView
      label={words.otherStations}
      lanes={neighbours}
      {limits}
      bind:view
      {onpointer}
      {onpress}
      {onmove}
    />
  </div>
{/if}

<style>
  .neighbours {
    flex: none;
    border-top: 1px solid var(--line);
    background: var(--surface);
  }
</style>
