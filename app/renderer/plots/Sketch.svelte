<script lang="ts">
  import type { Snippet } from 'svelte';
  import type { HTMLCanvasAttributes } from 'svelte/elements';
  import type { Text } from '#core/text';
  import type { Note } from '#figures/artwork';
  import type { Size } from '#figures/map/frame';
  import { CanvasPen, SvgPen, type Pen } from '#figures/pen';
  import { colours } from '../state/index';
  import type { Table } from '../ui/save';
  import Canvas from './Canvas.svelte';
  import Figure from './Figure.svelte';

  /** A figure that is drawn with a pen, and so also saves as SVG. */
  type Props = Omit<HTMLCanvasAttributes, 'title'> & {
    title: Text;
    draw(pen: Pen, size: Size): void;
    table?: () => Table;
    notes?: readonly Note[];
    actions?: Snippet;
  };
  const { title, draw, table, notes, actions, ...attributes }: Props = $props();

  let size: Size = { width: 0, height: 0 };

  function svg(): string {
    const pen = new SvgPen();
    draw(pen, size);
    return pen.document(size, colours().font);
  }
</script>

<Figure {title} {table} {svg} {notes} {actions}>
  <Canvas
    label={title}
    draw={(context, width, height) =>
      draw(new CanvasPen(context, colours().font), (size = { width, height }))}
    {...attributes}
  />
</Figure>
