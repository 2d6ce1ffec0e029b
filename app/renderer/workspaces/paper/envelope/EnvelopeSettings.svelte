<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import RefreshCw from '@lucide/svelte/icons/refresh-cw';
  import Trash from '@lucide/svelte/icons/trash-2';
  import { attempt } from '#core/problem';
  import { verbatim } from '#core/text';
  import { secondsBetween } from '#core/time';
  import { call, download } from '#page/api/client';
  import { live } from '#page/api/live.svelte';
  import { formatTime, selection, t, useActions } from '#page/state/index';
  import {
    Button,
    IconButton,
    NumberField,
    ProblemList,
    Readout,
    Section,
    Select,
    TimeField,
  } from '#page/ui/index';
  import {
    doubtsAbout,
    markTimeFromS,
    measureEnvelope,
  } from '#studies/paper/method/hand-envelope/hand-envelope';
  import { enveloping } from '../messages/paper';
  import type { EnvelopeEditor } from './editor.svelte';

  const { editor }: { editor: EnvelopeEditor } = $props();

  /** A list of all events would be useless in a large catalogue. */
  const MOST_EVENTS = 500;
  const STEPS = [10, 5, 2, 1, 0.5, 0.25].map((value) => ({ value, label: verbatim(`${value} s`) }));

  const events = live('events.list', () => ({}));
  const { envelope, recording, frame } = $derived(editor);
  const { id, eventId, markUs, originUs, sReadingUs } = $derived(envelope);
  const measured = $derived(attempt(() => measureEnvelope(envelope, recording)).value);
  const doubts = $derived(attempt(() => doubtsAbout(envelope, recording, sReadingUs)).value ?? []);

  /** Those nearest the mark in time, or else nearest the event chosen elsewhere in the window. */
  const eventOptions = $derived.by(() => {
    const all = events.value ?? [];
    const aimUs = markUs ?? all.find((event) => event.id === selection.eventId)?.timeUs ?? 0;
    const later = all.findIndex(({ timeUs }) => timeUs === null || timeUs >= aimUs);
    const first = Math.min(
      (later < 0 ? all.length : later) - MOST_EVENTS / 2,
      all.length - MOST_EVENTS,
    );
    const isNear = (index: number): boolean =>
      index >= first && index < Math.max(first, 0) + MOST_EVENTS;
    const options = all
      .filter((event, index) => isNear(index) || event.id === eventId)
      .map((event) => ({
        value: event.id as string | null,
        label: verbatim(`${event.id} · ${formatTime(event.timeUs, 0)}`),
      }));
    return [{ value: null, label: enveloping.noEvent }, ...options];
  });

  const save = {
    label: enveloping.export,
    icon: Download,
    enabled: () => measured !== undefined,
    run: () => download('envelopes.export', { id }),
  };
  const remove = {
    label: enveloping.remove,
    icon: Trash,
    run: () => call('envelopes.remove', { id }),
  };
  const recompute = {
    label: enveloping.recompute,
    icon: RefreshCw,
    enabled: () => envelope.isStale,
    run: () => call('envelopes.refresh', {}),
  };
  useActions(enveloping.title, [save, recompute, remove]);

  function tie(eventId: string | null): Promise<void> {
    selection.eventId = eventId ?? selection.eventId;
    return call('envelopes.tie', { id, eventId });
  }
</script>

<Section title={enveloping.title}>
  {#snippet actions()}
    <IconButton {...save} />
    <IconButton {...remove} />
  {/snippet}
  {#if envelope.isStale}
    <div class="stale">
      <span>{t(enveloping.relocated)}</span><Button {...recompute} kind="primary" />
    </div>
  {/if}
  {#if envelope.twinWarning}<ProblemList problems={[envelope.twinWarning]} kind="warning" />{/if}
  <Select stacked label={enveloping.event} options={eventOptions} value={eventId} onchange={tie} />
  <TimeField
    label={enveloping.originTime}
    nullable
    placeholder={enveloping.timePattern}
    value={originUs}
    onchange={(originUs) => editor.edit({ originUs })}
  />
  <TimeField
    label={enveloping.markTime}
    hint={enveloping.markTimeHint}
    nullable
    placeholder={enveloping.timePattern}
    value={markUs}
    onchange={(markUs) => editor.edit({ markUs })}
  />
  {#if markUs === null && frame && sReadingUs !== null}
    <Button
      label={enveloping.dateFromS}
      run={() =>
        editor.edit({ markUs: markTimeFromS(frame, envelope.points.start[0], sReadingUs) })}
    />
  {/if}
  <NumberField
    label={enveloping.minutesApart}
    unit="min"
    integer
    min={1}
    max={120}
    value={envelope.minutesApart}
    onchange={(minutesApart) => editor.edit({ minutesApart })}
  />
  <Select
    label={enveloping.sampleStep}
    options={STEPS}
    value={envelope.stepS}
    onchange={(stepS) => editor.edit({ stepS })}
  />
  {#if measured}
    <Readout label={enveloping.sArrival} value={formatTime(measured.sUs, 3).slice(11)} unit="UTC" />
    <Readout
      label={enveloping.sTravel}
      unit="s"
      decimals={2}
      value={originUs === null ? null : secondsBetween(originUs, measured.sUs)}
    />
    <Readout label={enveloping.sAmplitude} unit="mm" decimals={1} value={measured.sAmplitudeMm} />
  {/if}
  {#if doubts.length > 0}<ProblemList problems={doubts} kind="warning" />{/if}
</Section>

<style>
  .stale {
    display: flex;
    gap: 8px;
    align-items: center;
    justify-content: space-between;
    color: var(--warning);
  }
</style>
