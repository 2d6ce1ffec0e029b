import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import type { Shape } from '#core/shape';
import type { Layer } from '#figures/map/layer';
import { overlayLayer } from '#figures/map/overlay-layer';
import { call } from '../../api/client';
import { live } from '../../api/live.svelte';

/** By the hash of their file, so they hold in any campaign. Null is on its way. */
const shapesById = new SvelteMap<string, Shape[] | null>();

async function fetchShapes(id: string): Promise<void> {
  shapesById.set(id, null);
  // A campaign that closes meanwhile gives none, and the next map asks again.
  const shapes = await call('overlays.shapes', { id }).catch(() => []);
  if (shapes.length > 0) shapesById.set(id, shapes);
  else shapesById.delete(id);
}

/** The layers of the user's own GeoJSON. Call it while a component initialises. */
export function overlayLayers(): () => Layer[] {
  const overlays = live('overlays.list', () => ({}));
  const shown = $derived((overlays.value ?? []).filter(({ isShown }) => isShown));
  $effect(() => {
    for (const { id } of shown) untrack(() => shapesById.has(id) || fetchShapes(id));
  });
  const layers = $derived(
    shown.flatMap(({ id, name, colour }) => {
      const shapes = shapesById.get(id);
      return shapes ? overlayLayer({ name, colour, shapes }) : [];
    }),
  );
  return () => layers;
}
