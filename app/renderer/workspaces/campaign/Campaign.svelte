<script lang="ts">
  import Download from '@lucide/svelte/icons/download';
  import { saveFile } from '#page/api/client';
  import { startJob } from '#page/api/jobs.svelte';
  import { live } from '#page/api/live.svelte';
  import { words as archive } from '#page/messages/archive';
  import { words as bulletin } from '#page/messages/bulletin';
  import { words } from '#page/messages/campaign';
  import { words as figures } from '#page/messages/figures';
  import { kept, notify, onArrival, useActions } from '#page/state/index';
  import { Menu, Spacer, Tabs, Toolbar } from '#page/ui/index';
  import { joinTexts } from '#core/text';
  import Archive from './archive/Archive.svelte';
  import Bulletin from './Bulletin.svelte';
  import Figures from './Figures.svelte';
  import Overview from './Overview.svelte';
  import Readings from './Readings.svelte';
  import Stations from './Stations.svelte';

  const campaign = live('campaign.current', () => ({}));
  const formats = live('export.formats', () => ({}));

  const view = kept('campaign.view', 'overview');
  onArrival('campaign', (target) => (view.value = String(target.view ?? view.value)));

  const views = $derived([
    { value: 'overview', label: words.overview },
    { value: 'stations', label: words.stations, count: campaign.value?.counts.stations },
    { value: 'archive', label: archive.archive },
    { value: 'readings', label: words.readings, count: campaign.value?.counts.picks },
    { value: 'bulletin', label: bulletin.bulletin },
    { value: 'figures', label: figures.figures },
  ]);

  const exports = $derived(
    (formats.value ?? []).map(({ id, title, fileName, mediaType, isPossible }) => ({
      label: title,
      enabled: () => isPossible,
      async run() {
        const written = await startJob(words.export, 'export.text', { format: id });
        if (!written) return;
        saveFile(new Blob([written.content], { type: mediaType }), fileName);
        const losses = written.warnings.map(({ text }) => text);
        if (losses.length > 0) notify(joinTexts(losses), { kind: 'warning' });
      },
    })),
  );

  useActions(words.campaign, [
    { label: words.typeStations, run: () => (view.value = 'stations') },
    { label: words.typeReadings, run: () => (view.value = 'readings') },
    { label: archive.chart, run: () => (view.value = 'archive') },
    { label: bulletin.bulletin, run: () => (view.value = 'bulletin') },
    { label: figures.keptFigures, run: () => (view.value = 'figures') },
  ]);
</script>

<div class="workspace fill">
  <Toolbar>
    <Tabs label={words.campaign} options={views} bind:value={view.value} />
    <Spacer />
    <Menu label={words.export} icon={Download} items={exports} />
  </Toolbar>
  {#if view.value === 'stations'}
    <Stations />
  {:else if view.value === 'readings'}
    <Readings />
  {:else if view.value === 'archive'}
    <Archive />
  {:else if view.value === 'bulletin'}
    <Bulletin />
  {:else if view.value === 'figures'}
    <Figures />
  {:else if campaign.value}
    <Overview campaign={campaign.value} />
  {/if}
</div>

<style>
  .workspace {
    display: flex;
    flex-direction: column;
    height: 100%;
  }
</style>
