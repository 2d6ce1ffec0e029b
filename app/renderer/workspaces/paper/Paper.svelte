<script lang="ts">
  import ImagePlus from '@lucide/svelte/icons/image-plus';
  import ScrollText from '@lucide/svelte/icons/scroll-text';
  import { untrack } from 'svelte';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/paper';
  import { chooseAndImport, onArrival, selection } from '#page/state/index';
  import { Button, EmptyState, Panes, ProblemList } from '#page/ui/index';
  import { Desk } from './desk.svelte';
  import { EnvelopeEditor } from './envelope/editor.svelte';
  import EnvelopeSettings from './envelope/EnvelopeSettings.svelte';
  import PointSettings from './envelope/PointSettings.svelte';
  import SheetList from './SheetList.svelte';
  import SheetSettings from './SheetSettings.svelte';
  import SheetPane from './SheetPane.svelte';
  import PictureSettings from './viewer/PictureSettings.svelte';

  const storedSheets = live('sheets.list', () => ({}));
  const storedEnvelopes = live('envelopes.list', () => ({}));
  const sheets = $derived(storedSheets.value ?? []);
  const envelopes = $derived(storedEnvelopes.value ?? []);

  let opened = $state.raw<{ sheetId?: string; envelopeId?: string }>({});
  const sheetId = $derived((sheets.find(({ id }) => id === opened.sheetId) ?? sheets.at(-1))?.id);
  const envelopeId = $derived(
    envelopes.find((one) => one.id === opened.envelopeId && one.sheetId === sheetId)?.id,
  );

  /** Follows a record through changes, and keeps its last state once it is removed. */
  function follow<Item extends { id: string }>(list: () => Item[], id: string): () => Item {
    let last: Item;
    return () => (last = list().find((item) => item.id === id) ?? last);
  }

  const desk = $derived.by(() => {
    if (!sheetId) return null;
    const sheet = follow(() => sheets, sheetId);
    return untrack(() => new Desk(sheet, () => storedSheets.isLoading));
  });
  const editor = $derived.by(() => {
    if (!desk || !envelopeId) return null;
    const [envelope, on] = [follow(() => envelopes, envelopeId), desk];
    return untrack(
      () =>
        new EnvelopeEditor(
          envelope,
          () => storedEnvelopes.isLoading,
          () => on.sheet.recording,
        ),
    );
  });

  function open(sheetId: string, envelopeId?: string): void {
    opened = { sheetId, envelopeId };
    selection.eventId = envelopes.find(({ id }) => id === envelopeId)?.eventId ?? selection.eventId;
  }

  /** The selected event's envelope, or else the latest work on the newest sheet. */
  function resume(): void {
    const newestFirst = [...envelopes].reverse();
    const envelope =
      newestFirst.find(({ eventId }) => eventId !== null && eventId === selection.eventId) ??
      newestFirst.find((one) => one.sheetId === sheetId);
    opened = { sheetId: envelope?.sheetId ?? sheetId, envelopeId: envelope?.id };
  }

  let sheetCount: number | undefined;
  $effect(() => {
    if (!storedSheets.value || !storedEnvelopes.value) return;
    const hasNewSheet = sheets.length > (sheetCount ?? Infinity);
    sheetCount = sheets.length;
    untrack(() => {
      if (hasNewSheet) opened = { sheetId: sheets.at(-1)?.id };
      else if (!opened.sheetId) resume();
    });
  });

  onArrival('paper', ({ sheetId, envelopeId }) => open(String(sheetId), envelopeId?.toString()));
</script>

{#if desk}
  <Panes id="paper" listWidth={210} inspectorWidth={280}>
    {#snippet list()}
      <SheetList {sheets} {envelopes} sheetId={desk.sheet.id} {envelopeId} onopen={open} />
    {/snippet}
    {#key desk}
      <SheetPane {desk} {editor} onbegin={(id) => open(desk.sheet.id, id)} />
    {/key}
    {#snippet inspector()}
      <div class="scroll">
        {#if editor}<EnvelopeSettings {editor} />{/if}
        {#if editor?.focus}<PointSettings {editor} pixel={editor.focus} />{/if}
        <SheetSettings sheet={desk.sheet} onchange={desk.calibrate} />
        <PictureSettings display={desk.sheet.display} onchange={desk.show} />
      </div>
    {/snippet}
  </Panes>
{:else if storedSheets.problem}
  <ProblemList problems={[storedSheets.problem]} kind="danger" />
{:else if storedSheets.value}
  <EmptyState icon={ScrollText} title={words.noSheets} hint={words.noSheetsHint}>
    <Button label={words.addScans} icon={ImagePlus} kind="primary" run={() => chooseAndImport()} />
  </EmptyState>
{/if}
