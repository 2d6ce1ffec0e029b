<!-- Channels side by side in the window of time, with the events and their picks. -->
<script lang="ts">
  import { groupBy } from '#core/lists';
  import type { Text } from '#core/text';
  import { codesOf } from '#core/trace';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/records/continuous';
  import { WaveformView, type Lane, type Marker } from '#page/plots/waveform/index';
  import { colours, selection, t } from '#page/state/index';
  import type { ContinuousSensor } from '../types';
  import { eventLabel } from './event-label';
  import { liveOutline } from './outline.svelte';
  import PictureFrame from './PictureFrame.svelte';
  import type { Place } from './place.svelte';

  type Props = {
    id: string;
    place: Place;
    title: Text;
    rows: readonly { sensor: ContinuousSensor; channel: string }[];
    /** Marks that sensor's lane. */
    active?: string;
    height?: number;
    gain?: number;
  };
  let { id, place, title, rows, active, height, gain = $bindable(1) }: Props = $props();

  const STEPS = 6000;
  /** In a longer view, the names of phases and events would run into each other. */
  const LONGEST_LABELLED_US = 300e6;

  // More than is in view, between round times, so that most moves need nothing new.
  const loaded = $derived.by(() => {
    const { fromUs, toUs } = place.view;
    const halfUs = 0.5e6 * 2 ** Math.max(4, Math.ceil(Math.log2((toUs - fromUs) / 1e6)));
    const first = Math.floor(fromUs / halfUs - 0.5);
    return { fromUs: first * halfUs, toUs: (first + 4) * halfUs };
  });
  const outline = liveOutline(() => ({
    ...{ ...loaded, steps: STEPS, filter: place.band },
    channels: rows.map(({ channel }) => channel),
    stamps: rows.map(({ sensor }) => sensor.stamp),
  }));
  const marks = live('continuous.marks', () => loaded);
  const byChannel = $derived(groupBy(outline.value.traces, (trace) => trace.id));
  const isLabelled = $derived(place.view.toUs - place.view.fromUs <= LONGEST_LABELLED_US);

  const lanes = $derived(
    rows.map(({ sensor, channel }, at): Lane => {
      const { station, location, channel: code } = codesOf(channel);
      const traces = byChannel.get(channel) ?? [];
      return {
        id: channel,
        label: [station, location, code].filter(Boolean).join(' '),
        warning: traces.length === 0 && !outline.isLoading ? t(words.noRecord) : undefined,
        traces,
        isActive: sensor.sensor === active,
        markers: markersAt(station, at === 0),
      };
    }),
  );

  function markersAt(station: string, isTop: boolean): Marker[] {
    const { p, s, danger, accent } = colours();
    return (marks.value ?? []).flatMap((mark) => {
      const isSelected = mark.id === selection.eventId;
      const origin: Marker = {
        ...{
          id: mark.id,
          timeUs: mark.timeUs,
          kind: 'proposed',
          colour: isSelected ? accent : danger,
        },
        label: isTop && isLabelled ? eventLabel(mark) : '',
      };
      const own = mark.picks.filter((pick) => pick.station.toUpperCase() === station.toUpperCase());
      return [
        origin,
        ...own.map(({ phase, timeUs }) => ({
          ...{ id: mark.id, timeUs, isSelected, colour: phase === 'P' ? p : s },
          label: isLabelled ? phase : '',
        })),
      ];
    });
  }
</script>

<PictureFrame {id} {title} {outline} {height}>
  <WaveformView
    label={title}
    {lanes}
    limits={place.whole}
    bind:view={place.view}
    bind:gain
    onpress={({ laneId }, eventId) => {
      place.sensor = rows.find(({ channel }) => channel === laneId)?.sensor.sensor ?? place.sensor;
      selection.eventId = eventId ?? selection.eventId;
    }}
  />
</PictureFrame>
