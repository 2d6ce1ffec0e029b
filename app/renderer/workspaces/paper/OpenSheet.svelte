<!-- One sheet in the three panes. It is mounted afresh for each sheet. -->
<script lang="ts">
  import { untrack, type Snippet } from 'svelte';
  import { live } from '#page/api/live.svelte';
  import { selection, type Stored } from '#page/state/index';
  import { Panes } from '#page/ui/index';
  import type { Sheet } from '#studies/paper/collections';
  import type { ListedEnvelope } from '#studies/paper/envelopes/envelopes';
  import type { ListedTracing } from '#studies/paper/tracings/tracings';
  import Inspector from './Inspector.svelte';
  import QuakeList from './QuakeList.svelte';
  import SheetPane from './SheetPane.svelte';
  import { Desk } from './desk.svelte';
  import { EnvelopeEditor } from './envelope/editor.svelte';
  import { follow, type Opened } from './opened';
  import { PickTool } from './picks/pick-tool.svelte';
  import type { Quake } from './quakes';
  import { SpanTool } from './span/span-tool.svelte';
  import { TimeTool } from './time/time-tool.svelte';
  import type { Tools } from './tools';
  import { tracedSamples } from './tracing/traced-samples.svelte';
  import { TracingEditor } from './tracing/tracing-editor.svelte';

  type Props = {
    sheet: Stored<Sheet>;
    envelopes: Stored<ListedEnvelope[]>;
    tracings: ListedTracing[];
    opened: Opened;
    onopen: (opened: Opened) => void;
    /** The list of sheets. */
    children: Snippet;
  };
  const { sheet, envelopes, tracings, opened, onopen, children }: Props = $props();

  const stored = untrack(() => sheet);
  const sheetId = stored.value().id;
  const { envelopeId, tracingId } = $derived(opened);
  const dating = live('sheets.dating', () => ({ id: sheetId }));
  const events = live('sheets.events', () => ({ id: sheetId }));
  const traced = tracedSamples(() => tracings.find(({ id }) => id === tracingId));
  const desk = new Desk({
    sheet: stored,
    dating: { value: () => dating.value, isLoading: () => dating.isLoading },
    events: { value: () => events.value ?? [], isLoading: () => events.isLoading },
  });

  const open = (next: Opened): void => onopen({ ...next, sheetId });
  const time = new TimeTool(desk, () => open({ mode: 'time' }));
  const picks = new PickTool(desk);
  const spans = {
    envelope: new SpanTool(desk, 'envelope', (envelopeId) =>
      open({ mode: 'envelope', envelopeId }),
    ),
    trace: new SpanTool(
      desk,
      'trace',
      (tracingId) => open({ mode: 'trace', tracingId }),
      () => tracings.find((one) => one.sheetId === sheetId && one.isWhole)?.id,
    ),
  };
  const envelope = $derived.by(() => {
    if (!envelopeId) return undefined;
    const own = follow(() => envelopes.value(), envelopeId);
    return untrack(() => new EnvelopeEditor(own, envelopes.isLoading, () => desk.sheet.recording));
  });
  const tracing = $derived.by(() => {
    if (!tracingId) return undefined;
    return new TracingEditor(
      desk,
      follow(() => tracings, tracingId),
      traced,
    );
  });

  const tools: Tools = $derived.by(() => {
    const mode = opened.mode ?? (desk.dating === null ? 'time' : 'picks');
    if (envelope || tracing) return { mode, envelope, tracing };
    if (mode === 'time') return { mode, time };
    if (!desk.dating) return { mode };
    return mode === 'picks' ? { mode, picks } : { mode, span: spans[mode] };
  });

  /** Stays with the tool in hand, and opens what that tool has already made of the earthquake. */
  function go(quake: Quake): void {
    const eventId = quake.event?.eventId;
    const madeOf = (
      list: { id: string; sheetId: string; eventId: string | null }[],
    ): string | undefined =>
      list.find((one) => one.sheetId === sheetId && one.eventId === eventId)?.id;
    if (tools.mode === 'envelope')
      open({ mode: 'envelope', envelopeId: madeOf(envelopes.value()) });
    else if (tracing?.listed.isWhole) tracing.attend(quake);
    else if (tools.mode === 'trace') open({ mode: 'trace', tracingId: madeOf(tracings) });
    else open({ mode: 'picks' });
    desk.goTo(quake);
  }

  // A sheet opens at the selected event, and attends to any that is selected later.
  let hasOpened = false;
  let attendedId: string | null = null;
  $effect(() => {
    if (!desk.map || !events.value) return;
    const { eventId } = selection;
    const [quake] = untrack(() => desk.quakes.filter(({ event }) => event?.eventId === eventId));
    untrack(() => {
      if (quake && !hasOpened && !envelopeId && !tracingId) desk.goTo(quake);
      else if (quake && eventId !== attendedId) desk.attend(quake.fromUs);
    });
    [hasOpened, attendedId] = [true, eventId];
  });
</script>

<Panes id="paper" listWidth={210} inspectorWidth={280}>
  {#snippet list()}
    {@render children()}
    {#if desk.dating}<QuakeList {desk} ongo={go} />{/if}
  {/snippet}
  <SheetPane {desk} {tools} onopen={open} />
  {#snippet inspector()}<Inspector {desk} {tools} />{/snippet}
</Panes>
