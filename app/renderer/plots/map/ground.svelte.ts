import { untrack } from 'svelte';
import { SvelteMap } from 'svelte/reactivity';
import { Relief, unpackGrid, type ElevationGrid } from '#core/elevation';
import { InputError } from '#core/problem';
import type { Shape } from '#core/shape';
import type { OwnGround } from '#figures/map/geography';
import { call, fetchBytes } from '../../api/client';
import { live } from '../../api/live.svelte';
import { showProblem } from '../../state/index';

type Tile = Readonly<{ id: string; coarsening: number }>;

/** Both by the hash of their file, so they hold in any campaign. Null is on its way. */
const shapesById = new SvelteMap<string, Shape[] | null>();
const gridsByKey = new SvelteMap<string, ElevationGrid | null>();

/** All maps share one, and with it the shading that has been done. */
let shared: Relief | undefined;

const keyOf = ({ id, coarsening }: Tile): string => `${id} ${coarsening}`;

async function fetchShapes(id: string): Promise<void> {
  shapesById.set(id, null);
  // A campaign that closes meanwhile gives none, and the next map asks again.
  const shapes = await call('overlays.shapes', { id }).catch(() => []);
  if (shapes.length > 0) shapesById.set(id, shapes);
  else shapesById.delete(id);
}

async function fetchGrid({ id, coarsening }: Tile): Promise<void> {
  const key = keyOf({ id, coarsening });
  gridsByKey.set(key, null);
  try {
    const grid = unpackGrid(await fetchBytes('relief.grid', { id, coarsening }));
    if (gridsByKey.has(key)) gridsByKey.set(key, grid);
  } catch (error) {
    gridsByKey.delete(key);
    // Any other refusal means that the tile or its campaign has gone meanwhile.
    if (!(error instanceof InputError) || /^(dem|hgt)-/.test(error.problem.code))
      showProblem(error);
  }
}

function reliefOf(grids: readonly ElevationGrid[]): Relief | undefined {
  const isSame =
    shared?.grids.length === grids.length && shared.grids.every((one) => grids.includes(one));
  if (!isSame) shared = grids.length > 0 ? new Relief(grids) : undefined;
  return shared;
}

/** The campaign's overlays, relief and places. Call it while a component initialises. */
export function ownGround(): () => OwnGround {
  const answer = live('maps.ground', () => ({}));
  // As text, so that a change elsewhere in the campaign redraws nothing.
  const written = $derived(JSON.stringify(answer.value ?? null));
  const stored: typeof answer.value = $derived(JSON.parse(written) ?? undefined);
  const overlays = $derived((stored?.overlays ?? []).filter(({ isShown }) => isShown));
  const tiles = $derived((stored?.tiles ?? []).filter(({ isShown }) => isShown));
  $effect(() => {
    for (const { id } of overlays) untrack(() => shapesById.has(id) || fetchShapes(id));
  });
  $effect(() => {
    if (!stored) return;
    const wanted = new Map(tiles.map((tile) => [keyOf(tile), tile]));
    untrack(() => {
      for (const key of [...gridsByKey.keys()]) if (!wanted.has(key)) gridsByKey.delete(key);
      for (const [key, tile] of wanted) if (!gridsByKey.has(key)) void fetchGrid(tile);
    });
  });
  const ground = $derived<OwnGround>(
    stored
      ? {
          ...stored,
          relief: reliefOf(tiles.flatMap((tile) => gridsByKey.get(keyOf(tile)) ?? [])),
          overlays: overlays.flatMap(({ id, name, colour }) => {
            const shapes = shapesById.get(id);
            return shapes ? { name, colour, shapes } : [];
          }),
        }
      : { hasTowns: false, hasLocator: false },
  );
  return () => ground;
}
