<script lang="ts">
  import { bestOf } from '#campaign/location/method/sifting';
  import { periodsOver } from '#campaign/network/method/periods';
  import { widened } from '#core/spans';
  import { foldCode } from '#core/station';
  import { call } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import {
    readingMarker,
    WaveformView,
    type Lane,
    type TimeSpan,
  } from '#page/plots/waveform/index';
  import { goTo, useActions } from '#page/state/index';
  import { Badge, Button, EmptyState, ProblemList, Spacer, Toolbar } from '#page/ui/index';
  import type { Polarity } from '#studies/mechanisms/method/rays';
  import type { SphereRay } from '#studies/mechanisms/method/sphere';
  import { EventMedia } from '../records/event/event-media.svelte';
  import { channelLanes } from '../records/traces/channel-lanes';
  import { liveSamples } from '../records/traces/samples.svelte';
  import { words } from './messages';

  const { ray }: { ray: SphereRay } = $props();

  const [RECORD_VIEW_S, PAPER_VIEW_S] = [0.6, 3];

  const { eventId, station } = $derived(ray);
  const isHere = (one: { station: string }): boolean => foldCode(one.station) === foldCode(station);
  const review = live('events.get', () => ({ id: eventId }));
  const media = new EventMedia(
    () => eventId,
    () => undefined,
  );

  const picks = $derived(
    review.value?.readings.filter((one) => one.phase === 'P' && isHere(one)) ?? [],
  );
  const pick = $derived(bestOf(picks.filter(({ polarity }) => polarity)) ?? bestOf(picks));
  const isReversed = $derived(
    periodsOver(review.value?.readings ?? [], review.value?.periods ?? []).filter(
      (period) => period.isReversed && isHere(period),
    ).length %
      2 ===
      1,
  );
  const sensors = $derived(media.sensors.filter(isHere));
  const recorded = $derived(sensors.filter(({ strip }) => !strip));
  // Unfiltered, since a filter may turn a first swing.
  const samples = liveSamples(() => ({
    stretches: recorded.map(({ recordIds, fromUs, toUs }) => ({
      recordIds,
      fromUs,
      toUs,
      backAzimuthDeg: null,
    })),
    processing: { output: 'counts', filter: null },
    stamps: recorded.map(({ stamp }) => stamp),
  }));
  const lanes = $derived.by((): Lane[] => {
    const markers = pick ? [readingMarker('P', pick)] : [];
    return sensors.flatMap(({ key, strip, recordIds }): Lane[] => {
      if (!strip) {
        const verticals = channelLanes(samples.byRecord[recordIds[0]]).slice(0, 1);
        return verticals.map((lane) => ({ ...lane, id: key, markers }));
      }
      const [label, shown] = [
        `${station} ${strip.component}`,
        media.pictures.stripOf(strip.pieces),
      ];
      return [{ id: key, label, traces: [], strip: shown, unit: 'mm', markers }];
    });
  });
  const pickUs = $derived(pick?.timeUs);
  const reachS = $derived(recorded.length > 0 ? RECORD_VIEW_S : PAPER_VIEW_S);
  let view: TimeSpan | null = $derived(
    pickUs === undefined ? null : widened({ fromUs: pickUs, toUs: pickUs }, reachS),
  );

  const setting = (polarity: Polarity | null, keys: string) => ({
    label: words[polarity ?? 'unread'],
    keys,
    polarity,
    run: () => call('mechanisms.setPolarity', { eventId, station, polarity }),
  });
  const settings = [setting('up', 'U'), setting('down', 'D'), setting(null, 'X')];
  useActions(words.firstMotion, settings);
</script>

<Toolbar title={words.onset(station, eventId)}>
  {#if isReversed}<Badge kind="warning" label={words.reversed} />{/if}
  <Spacer />
  {#each settings as { polarity, ...action } (polarity)}
    <Button {...action} pressed={!!pick && (pick.polarity ?? null) === polarity} />
  {/each}
  <Button label={words.stationPage} kind="quiet" run={() => goTo('locate', { view: 'network' })} />
</Toolbar>
{#if samples.problem}
  <ProblemList problems={[samples.problem]} kind="danger" />
{:else if lanes.length > 0}
  <div class="fill">
    <WaveformView label={words.onset(station, eventId)} {lanes} limits={sensors[0]} bind:view />
  </div>
{:else if !samples.isLoading && !review.isLoading}
  <EmptyState title={words.noRecord} />
{/if}
