<script lang="ts">
  import Radar from '@lucide/svelte/icons/radar';
  import { triggerSettingsSchema } from '#campaign/records/method/picking/trigger';
  import { startJob } from '#page/api/jobs.svelte';
  import { words } from '#page/messages/records/archive';
  import { words as shared } from '#page/messages/records/workspace';
  import { kept, notify, selection, t } from '#page/state/index';
  import {
    Button,
    Checkbox,
    DataTable,
    flagColumn,
    NumberField,
    Section,
    type Column,
    type SavedColumn,
  } from '#page/ui/index';
  import { desk, keptDetections } from '../desk.svelte';
  import type { Detection } from '../types';

  const { onshow }: { onshow: (detection: Detection) => unknown } = $props();

  const detections = keptDetections();
  const usual = $state(triggerSettingsSchema.parse({}));
  const settings = kept('records.trigger', usual).value;
  const rejectedUs = kept<readonly number[]>('records.rejectedUs', []);
  const wanted = $derived(
    (detections.value ?? []).filter(
      ({ timeUs, eventId }) => eventId === null && !rejectedUs.value.includes(timeUs),
    ),
  );

  const columns: Column<Detection>[] = [
    {
      id: 'time',
      label: shared.time,
      value: (row) => row.timeUs,
      time: true,
      decimals: 0,
      width: 138,
    },
    { id: 'stations', label: words.stationCount, value: (row) => row.triggers.length, width: 40 },
    { id: 'event', label: shared.event, value: (row) => row.eventId, cell: verdict, width: 80 },
  ];

  async function search(): Promise<void> {
    const found = await startJob(words.searching, 'records.detect', { settings });
    if (found) [detections.value, rejectedUs.value] = [found, []];
  }

  async function makeEvents(): Promise<void> {
    const asked = wanted;
    const ids = await startJob(words.makingEvents, 'records.makeEvents', { detections: asked });
    if (!ids) return;
    detections.value = (detections.value ?? []).map((one) => ({
      ...one,
      eventId: ids[asked.indexOf(one)] ?? one.eventId,
    }));
    const review = () => ([selection.eventId, desk.view] = [ids[0], 'event']);
    notify(words.madeEvents(ids.length), {
      kind: 'good',
      offer: { label: words.review, run: review },
    });
  }

  const alsoSaved: SavedColumn<Detection>[] = [
    flagColumn(
      words.isNew,
      ({ eventId, timeUs }) => eventId === null && !rejectedUs.value.includes(timeUs),
    ),
  ];
</script>

{#snippet verdict({ timeUs, eventId }: Detection)}
  {#if eventId !== null}
    {eventId}
  {:else}
    <Checkbox
      label={words.isNew}
      value={!rejectedUs.value.includes(timeUs)}
      onchange={(isKept) =>
        (rejectedUs.value = isKept
          ? rejectedUs.value.filter((one) => one !== timeUs)
          : [...rejectedUs.value, timeUs])}
    />
  {/if}
{/snippet}

<Section title={words.trigger}>
  <NumberField label={shared.lowCorner} unit="Hz" above={0} bind:value={settings.lowHz} />
  <NumberField label={shared.highCorner} unit="Hz" above={0} bind:value={settings.highHz} />
  <NumberField
    label={words.shortWindow}
    unit="s"
    min={0.05}
    max={30}
    step={0.1}
    bind:value={settings.shortS}
  />
  <NumberField label={words.longWindow} unit="s" min={1} max={300} bind:value={settings.longS} />
  <NumberField label={words.ratio} hint={words.ratioHint} above={1} bind:value={settings.onRatio} />
  <NumberField label={words.fewestStations} min={1} integer bind:value={settings.fewestStations} />
  <NumberField
    label={words.within}
    unit="s"
    above={0}
    max={120}
    bind:value={settings.coincidenceS}
  />
  <div class="row">
    <Button
      label={words.search}
      icon={Radar}
      kind={wanted.length > 0 ? 'plain' : 'primary'}
      submits
      run={search}
    />
    {#if wanted.length > 0}<Button
        label={words.makeEvents(wanted.length)}
        kind="primary"
        run={makeEvents}
      />{/if}
  </div>
</Section>
{#if detections.value}
  <DataTable
    label={words.detections}
    rows={detections.value}
    {columns}
    {alsoSaved}
    keyOf={(row) => row.timeUs}
    onselect={onshow}
  >
    {#snippet empty()}{t(words.noDetections)}{/snippet}
  </DataTable>
{/if}
