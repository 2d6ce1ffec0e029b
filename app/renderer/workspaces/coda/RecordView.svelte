<script lang="ts">
  import { centreHz } from '#campaign/event-records/method/band';
  import type { EventRecord } from '#campaign/event-records/method/plan';
  import { attempt } from '#core/problem';
  import { verbatim } from '#core/text';
  import { addSeconds } from '#core/time';
  import { codesOf } from '#core/trace';
  import Notice from '#page/measuring/Notice.svelte';
  import Tiles from '#page/measuring/Tiles.svelte';
  import { arrivalMarkers } from '#page/measuring/arrival-markers';
  import { Figure, Plot } from '#page/plots/index';
  import { WaveformView, type Lane } from '#page/plots/waveform/index';
  import { colours, kept } from '#page/state/index';
  import { Button, Tabs } from '#page/ui/index';
  import { bandLabel, methodNote, studyNotes } from '#studies/coda/figures/notes';
  import { bandColour, envelopePlot, frequencyPlot } from '#studies/coda/figures/plots';
  import { decaysOf } from '#studies/coda/method/band-means';
  import { ChannelCoda } from '#studies/coda/method/channel-coda';
  import type { RecordCoda } from '#studies/coda/method/measure';
  import type { Averaging, CodaSettings } from '#studies/coda/method/settings';
  import FitTable from './FitTable.svelte';
  import { words } from './messages';

  type Props = {
    record: EventRecord;
    measured: RecordCoda;
    settings: CodaSettings;
    averaging: Averaging;
    windowS: number;
  };
  const { record, measured, settings, averaging, windowS }: Props = $props();

  const wantedChannel = kept('coda.channel', '');
  const aloneHz = kept<number | null>('coda.aloneHz', null);
  /** So that the coda shows beside the direct S wave. */
  const gain = kept('coda.gain', 4);
  const channelOf = (id: string): string => codesOf(id).channel;
  const id = $derived(
    record.channelIds.find((each) => channelOf(each) === wantedChannel.value) ??
      record.channelIds[0],
  );
  const coda = $derived(attempt(() => new ChannelCoda(record, id, settings)));
  const bands = $derived.by(() => {
    const { value } = coda;
    return settings.bands.flatMap((band, index) =>
      value && attempt(() => value.filtered(band)).value
        ? [{ band, index, fit: attempt(() => value.fit(band, windowS)) }]
        : [],
    );
  });

  const alone = $derived(bands.filter(({ band }) => centreHz(band) === aloneHz.value));
  const lanes: Lane[] = $derived.by(() => {
    const { arrivals } = record;
    const at = (lapseS: number): number => addSeconds(arrivals.originUs, lapseS);
    const { value } = coda;
    const traces = record.traces.filter((trace) => trace.id === id);
    return [
      { id, label: channelOf(id), traces, markers: arrivalMarkers(arrivals) },
      ...bands.map(({ band, index, fit }) => ({
        id: `${id} ${index}`,
        label: bandLabel(centreHz(band)),
        colour: bandColour(index),
        traces: [{ ...value!.trace, samples: value!.filtered(band).power.filtered }],
        shades: fit.value
          ? [
              {
                fromUs: at(fit.value.estimate.fromS),
                toUs: at(fit.value.estimate.toS),
                colour: colours().muted,
              },
            ]
          : [],
      })),
    ];
  });
</script>

<Notice problems={[...(coda.problem ? [coda.problem] : []), ...measured.notes]} />
<Tiles rows={[6, 7, 5.4]} columns={[3, 2]} wide="both">
  <Figure id="bands" title={words.bands}>
    {#snippet actions()}
      <Tabs
        label={words.channel}
        options={record.channelIds
          .map(channelOf)
          .map((value) => ({ value, label: verbatim(value) }))}
        bind:value={() => channelOf(id), (next) => (wantedChannel.value = next)}
      />
    {/snippet}
    {#key `${record.event} ${id}`}<WaveformView
        label={words.bands}
        {lanes}
        bind:gain={gain.value}
      />{/key}
  </Figure>
  <Figure id="envelopes" title={words.envelopes}>
    {#snippet actions()}{#if alone.length > 0}<Button
          label={words.allBands}
          kind="quiet"
          run={() => (aloneHz.value = null)}
        />{/if}{/snippet}
    {#if coda.value}<Plot
        {...envelopePlot(coda.value, settings.method, windowS, alone.length > 0 ? alone : bands)}
        notes={[channelOf(id), methodNote(settings), `${windowS} s`]}
      />{/if}
  </Figure>
  <Figure id="record-q" title={words.qAgainstFrequency}>
    <Plot
      {...frequencyPlot(
        decaysOf(measured, windowS),
        averaging,
        studyNotes(settings, averaging, windowS),
      )}
    />
  </Figure>
  <FitTable {id} {measured} {settings} {windowS} bind:selected={aloneHz.value} />
</Tiles>
