<script lang="ts">
  import RadioTower from '@lucide/svelte/icons/radio-tower';
  import Upload from '@lucide/svelte/icons/upload';
  import type { EventRow } from '#campaign/location/event-list';
  import { live } from '#page/api/live.svelte';
  import { words } from '#page/messages/campaign';
  import { markFiguresStale } from '#page/plots/index';
  import { eventLayer, locatedEvents, MapFigure, stationLayer } from '#page/plots/map/index';
  import { chooseAndImport, selection } from '#page/state/index';
  import { Button, EmptyState } from '#page/ui/index';

  /** Without `rows`, it shows the stations alone. */
  const { rows }: { rows?: readonly EventRow[] } = $props();

  const stations = live('stations.list', () => ({}));

  const events = $derived(locatedEvents(rows?.filter(({ status }) => status !== 'rejected') ?? []));
  const places = $derived([...(stations.value ?? []), ...events]);
  const layers = $derived([
    ...(events.length > 0 ? [eventLayer(events)] : []),
    stationLayer(stations.value ?? [], { selectedCode: selection.stationCode }),
  ]);

  markFiguresStale(() => rows?.some(({ isStale }) => isStale));
</script>

{#if places.length > 0}
  <MapFigure id="network" title={words.network} {layers} fitTo={places} />
{:else if stations.value && rows}
  <EmptyState icon={Upload} title={words.dropTitle} hint={words.dropHint}>
    <Button label={words.chooseFiles} kind="primary" run={chooseAndImport} />
  </EmptyState>
{:else if stations.value}
  <EmptyState icon={RadioTower} title={words.network} hint={words.mapHint} />
{/if}
