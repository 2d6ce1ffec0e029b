<script lang="ts">
  import { figureFields, onArrival } from '#page/state/index';
  import ArchiveView from './archive/ArchiveView.svelte';
  import CassetteView from './cassettes/CassetteView.svelte';
  import ContinuousView from './continuous/ContinuousView.svelte';
  import { desk, VIEWS } from './desk.svelte';
  import EventView from './event/EventView.svelte';
  import ResponseView from './responses/ResponseView.svelte';

  const COMPONENTS = {
    event: EventView,
    continuous: ContinuousView,
    archive: ArchiveView,
    cassettes: CassetteView,
    responses: ResponseView,
  };
  figureFields('records', desk);
  const View = $derived(COMPONENTS[desk.view]);

  onArrival('records', ({ view, recordId, cassetteId }) => {
    desk.view = VIEWS.find((one) => one === view) ?? 'event';
    desk.recordId = recordId?.toString() ?? desk.recordId;
    desk.cassetteId = cassetteId?.toString() ?? desk.cassetteId;
  });
</script>

<View />
