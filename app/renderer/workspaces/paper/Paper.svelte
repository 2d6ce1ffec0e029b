<script lang="ts">
  import ImagePlus from '@lucide/svelte/icons/image-plus';
  import ScrollText from '@lucide/svelte/icons/scroll-text';
  import { untrack } from 'svelte';
  import { live } from '#page/api/live.svelte';
  import { chooseAndImport, onArrival, selection } from '#page/state/index';
  import { Button, EmptyState, ProblemList } from '#page/ui/index';
  import DrawerDialog from './drawer/DrawerDialog.svelte';
  import { drawer, readDrawer } from './drawer/drawer.svelte';
  import OpenSheet from './OpenSheet.svelte';
  import SheetList from './SheetList.svelte';
  import { words } from './messages/paper';
  import { follow, type Opened } from './opened';
  import StitchDialog from './stitch/StitchDialog.svelte';
  import { stitchRequest } from './stitch/stitch-request.svelte';

  const storedSheets = live('sheets.list', () => ({}));
  const storedEnvelopes = live('envelopes.list', () => ({}));
  const storedTracings = live('tracings.list', () => ({}));
  const archived = live('archive.list', () => ({ medium: 'paper' as const }));
  const holding = live('sheets.holding', () => ({ eventId: selection.eventId }));
  const sheets = $derived(storedSheets.value ?? []);
  const envelopes = $derived(storedEnvelopes.value ?? []);
  const tracings = $derived(storedTracings.value ?? []);

  let wanted = $state.raw<Opened>({});
  const sheetId = $derived(
    wanted.sheetId && (sheets.find(({ id }) => id === wanted.sheetId) ?? sheets.at(-1))?.id,
  );
  const opened: Opened = $derived.by(() => {
    const onSheet = (list: { id: string; sheetId: string }[], id?: string): string | undefined =>
      list.find((one) => one.id === id && one.sheetId === sheetId)?.id;
    const [envelopeId, tracingId] = [
      onSheet(envelopes, wanted.envelopeId),
      onSheet(tracings, wanted.tracingId),
    ];
    return { sheetId, mode: wanted.mode, envelopeId, tracingId };
  });

  function open(next: Opened): void {
    wanted = next;
    const item =
      envelopes.find(({ id }) => id === next.envelopeId) ??
      tracings.find(({ id }) => id === next.tracingId);
    selection.eventId = item?.eventId ?? selection.eventId;
  }

  /** The selected event's envelope or sheet, or else the latest work on the newest sheet. */
  function resume(): void {
    const newestFirst = [...envelopes].reverse();
    const [own, newest] = [holding.value?.[0], sheets.at(-1)?.id];
    const envelope =
      newestFirst.find(({ eventId }) => eventId !== null && eventId === selection.eventId) ??
      newestFirst.find((one) => own === undefined && one.sheetId === newest);
    wanted = envelope
      ? { sheetId: envelope.sheetId, mode: 'envelope', envelopeId: envelope.id }
      : { sheetId: own ?? newest };
  }

  let sheetCount: number | undefined;
  $effect(() => {
    if (!storedSheets.value || !storedEnvelopes.value || !(holding.value ?? holding.problem))
      return;
    const hasNewSheet = sheets.length > (sheetCount ?? Infinity);
    sheetCount = sheets.length;
    untrack(() => {
      if (hasNewSheet) wanted = { sheetId: sheets.at(-1)?.id };
      else if (!wanted.sheetId) resume();
    });
  });

  onArrival('paper', ({ sheetId, envelopeId, job }) => {
    open({
      sheetId: String(sheetId),
      envelopeId: envelopeId?.toString(),
      mode: envelopeId ? 'envelope' : undefined,
    });
    if (job === 'read') void readDrawer();
  });
</script>

{#if sheetId}
  {#key sheetId}
    <OpenSheet
      sheet={{ value: follow(() => sheets, sheetId), isLoading: () => storedSheets.isLoading }}
      envelopes={{ value: () => envelopes, isLoading: () => storedEnvelopes.isLoading }}
      {tracings}
      {opened}
      onopen={open}
    >
      <SheetList
        sheets={archived.value ?? []}
        {envelopes}
        {tracings}
        holding={holding.value ?? []}
        {opened}
        onopen={open}
      />
    </OpenSheet>
  {/key}
  {#if drawer.isOpen}<DrawerDialog onopen={open} />{/if}
  {#if stitchRequest.isOpen}<StitchDialog {sheets} openId={sheetId} />{/if}
{:else if storedSheets.problem}
  <ProblemList problems={[storedSheets.problem]} kind="danger" />
{:else if storedSheets.value?.length === 0}
  <EmptyState icon={ScrollText} title={words.noSheets} hint={words.noSheetsHint}>
    <Button label={words.addScans} icon={ImagePlus} kind="primary" run={() => chooseAndImport()} />
  </EmptyState>
{/if}
