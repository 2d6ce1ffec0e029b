<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLCanvasAttributes } from 'svelte/elements';
  import type { Text } from '#core/text';
  import type { Artwork, Note } from '#figures/artwork';
  import type { Size } from '#figures/map/frame';
  import { CanvasPen, type Pen } from '#figures/pen';
  import { colours } from '../state/index';
  import type { Table } from '../ui/save';
  import Canvas from './Canvas.svelte';
  import Figure from './Figure.svelte';

  /** A figure that is drawn with a pen. */
  type Props = Omit<HTMLCanvasAttributes, 'id' | 'title'> & {
    id: string;
    title: Text;
    draw(pen: Pen, size: Size): void;
    table?: () => Table;
    notes?: readonly Note[];
    /** The height that suits it in a figure for print. */
    heightFor?: Artwork['heightFor'];
    actions?: Snippet;
  };
  const { id, title, draw, table, notes, heightFor, actions, ...attributes }: Props = $props();
</script>

<Figure {id} {title} {table} artwork={{ draw, heightFor }} {notes} {actions}>
  <Canvas
    label={title}
    draw={(context, width, height) =>
      draw(new CanvasPen(context, colours().font), { width, height })}
    {...attributes}
  />
</Figure>
