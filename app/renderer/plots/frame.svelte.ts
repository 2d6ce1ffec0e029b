import { getContext, onDestroy, setContext } from 'svelte';
import type { Artwork } from '#figures/artwork';
import type { Table } from '../ui/save';

/** What a Figure shares with the pictures inside it. */
export class Frame {
  readonly tables = new Set<() => Table>();
  readonly artworks = new Set<() => Artwork>();

  /** For as long as the calling component lives. */
  offerTable(table: () => Table): void {
    this.tables.add(table);
    onDestroy(() => this.tables.delete(table));
  }

  offerArtwork(artwork: () => Artwork): void {
    this.artworks.add(artwork);
    onDestroy(() => this.artworks.delete(artwork));
  }
}

export function provideFrame(): Frame {
  return setContext(Frame, new Frame());
}

export function useFrame(): Frame {
  return getContext<Frame | undefined>(Frame) ?? new Frame();
}
