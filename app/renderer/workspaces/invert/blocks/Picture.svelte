<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { Position } from '#core/geodesy';
  import type { SolvedBlocks } from '#core/solved-model';
  import type { Text } from '#core/text';
  import { Cut } from '#figures/blocks/cut';
  import { QUANTITIES } from '#figures/blocks/quantities';
  import { resultLayers } from '#figures/blocks/result';
  import { live } from '#page/api/live.svelte';
  import { selectionLayer } from '#page/plots/map/index';
  import { selection } from '#page/state/index';
  import type { Desk } from '../desk.svelte';
  import CutFigure from './CutFigure.svelte';
  import { titleOf } from './cuts';

  type Props = {
    id: string;
    desk: Desk;
    title: Text;
    model: SolvedBlocks;
    /** Whose events and rays to draw. */
    runId: string;
    values: (number | null)[];
    range: [number, number];
    /** Where the same events lay in another model. */
    before: readonly Position[];
    notes: Text[];
    actions?: Snippet;
  };
  const { id, desk, title, model, runId, values, range, before, notes, actions }: Props = $props();

  const look = $derived(desk.viewpoint);
  const quantity = $derived(QUANTITIES[look.quantity]);
  const cut = $derived(new Cut(model, look.axis, look.atKm[look.axis]));
  const events = live('inversions.hypocentres', () => (look.hasEvents ? { id: runId } : null));
  const rays = live('inversions.rays', () =>
    look.hasRays ? { id: runId, wave: quantity.speeds[0] === 'vp' ? 'P' : 'S' } : null,
  );

  const layers = $derived(
    resultLayers(
      model,
      cut,
      { quantity, values, range },
      { events: events.value ?? [], before, rays: rays.isLoading ? [] : rays.value },
    ),
  );
  const chosen = $derived(events.value?.find((one) => one.id === selection.eventId));
</script>

{#key look.axis}
  <CutFigure
    {id}
    title={titleOf(title, cut)}
    {cut}
    {notes}
    {actions}
    layers={[...layers, selectionLayer(chosen)]}
    stations={desk.stations}
  />
{/key}
