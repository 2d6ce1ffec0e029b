import { getContext, onDestroy, setContext } from 'svelte';
import { devicePixelRatio } from 'svelte/reactivity/window';
import type { Table } from '../ui/save';

/** What a Figure shares with the pictures inside it. */
export class Frame {
  /** Set for the instant in which the figure is copied for print. */
  printRatio = $state<number | null>(null);
  readonly tables = new Set<() => Table>();

  /** For as long as the calling component lives. */
  offerTable(table: () => Table): void {
    this.tables.add(table);
    onDestroy(() => this.tables.delete(table));
  }

  get pixelRatio(): number {
    return this.printRatio ?? devicePixelRatio.current ?? 1;
  }
}

export function provideFrame(): Frame {
  return setContext(Frame, new Frame());
}

export function useFrame(): Frame {
  return getContext<Frame | undefined>(Frame) ?? new Frame();
}
