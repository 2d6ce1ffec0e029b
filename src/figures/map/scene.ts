import type { Text } from '#core/text';
import type { Artwork, Choices, Span } from '../artwork';
import { colours, isForPrint } from '../look';
import type { Pen } from '../pen';
import type { Extent, Size } from './frame';
import { gatherLabels, writeLabels } from './labels';
import type { Frame, Layer, LegendEntry } from './layer';
import { drawLegend, legendHeightPx } from './legend';
import { words } from './messages';
import { Room } from './room';
import { WatchedPen } from './watched-pen';

/** How a map or a section is laid on a rectangle. */
export type Framing<In extends Frame> = Readonly<{
  axes: Readonly<Record<'x' | 'y', Pick<Span, 'label' | 'unit'>>>;
  /** That of the data, with a margin. */
  extent(): Extent;
  /** The closest view that holds all of it. */
  frameOf(extent: Extent, size: Size): In;
  /** The height of a frame that it fills. */
  heightFor(extent: Extent, widthPx: number): number;
}>;

/** A map or a section, at no size yet. */
export type Scene<In extends Frame> = Readonly<{
  framing: Framing<In>;
  layers: readonly Layer<In>[];
  hasLegend: boolean;
}>;

const LEGEND_SIDE_PX = 2;
/** Of a saved figure, as shares of its width. */
const [LEAST_HEIGHT, GREATEST_HEIGHT] = [0.2, 1.25];
/** Enough for the title of a section's depths. */
const LEAST_HEIGHT_PX = 112;
/** It still holds a section's heading. */
const NARROWEST_PX = 310;
const NARROWING_PX = 10;

function legendOf<In extends Frame>({ layers, hasLegend }: Scene<In>, frame: In): LegendEntry[] {
  const entries = hasLegend ? layers.flatMap((layer) => layer.legend?.(frame) ?? []) : [];
  return [...new Map(entries.map((entry) => [entry.label, entry])).values()];
}

function legendPx<In extends Frame>(scene: Scene<In>, frame: In): number {
  return legendHeightPx(legendOf(scene, frame), frame.width - 2 * LEGEND_SIDE_PX);
}

/** The frame in a picture of that size, which leaves room under it for the legend. */
export function frameIn<In extends Frame>(
  scene: Scene<In>,
  size: Size,
  frameOf: (room: Size) => In = (room) => scene.framing.frameOf(scene.framing.extent(), room),
): In {
  const whole = frameOf(size);
  const height = Math.max(size.height - legendPx(scene, whole), size.height / 2);
  return height === size.height ? whole : frameOf({ width: size.width, height });
}

/** The layers, then what goes wherever they leave room, then the legend. */
export function drawScene<In extends Frame>(pen: Pen, frame: In, scene: Scene<In>): void {
  const layers = scene.layers.filter(({ isScreenOnly }) => !isScreenOnly);
  const room = new Room(frame.inner);
  const watched = new WatchedPen(pen, room);
  const labels = gatherLabels([pen, watched], () =>
    pen.clipped(frame.inner, () => {
      pen.shape({ fill: colours().surface }, (path) => path.rect(0, 0, frame.width, frame.height));
      for (const layer of layers) layer.draw(layer.isGround ? pen : watched, frame);
    }),
  );
  for (const layer of layers) layer.annotate?.(pen, frame, room);
  writeLabels(pen, room, labels);
  if (!isForPrint())
    pen.clipped(frame.inner, () => {
      for (const layer of scene.layers) if (layer.isScreenOnly) layer.draw(pen, frame);
    });
  const strip = { x: LEGEND_SIDE_PX, y: frame.height, width: frame.width - 2 * LEGEND_SIDE_PX };
  drawLegend(pen, strip, legendOf(scene, frame));
}

export function drawFitted<In extends Frame>(pen: Pen, size: Size, scene: Scene<In>): void {
  drawScene(pen, frameIn(scene, size), scene);
}

/** In the middle of its box, and no wider than its data need at that height. */
export function drawNarrowed<In extends Frame>(pen: Pen, size: Size, scene: Scene<In>): void {
  const { framing } = scene;
  let { width } = size;
  while (width > NARROWEST_PX && framing.heightFor(framing.extent(), width) > size.height)
    width -= NARROWING_PX;
  const box = { x: (size.width - width) / 2, y: 0, width, height: size.height };
  pen.within(box, () => drawFitted(pen, { width, height: size.height }, scene));
}

/** What the save dialog needs. `shown` is what the window shows of it, if the user has moved it. */
export function artworkOf<In extends Frame>(scene: Scene<In>, shown?: Extent): Artwork {
  const { framing } = scene;
  const chosen = ({ hidden }: Choices): Scene<In> => ({
    framing,
    layers: scene.layers.filter(({ name }) => !name || !hidden.includes(name.en)),
    hasLegend: scene.hasLegend && !hidden.includes(words.legend.en),
  });
  const extentOf = ({ limits }: Choices): Extent => {
    const given = Object.entries(limits).filter(([, limit]) => Number.isFinite(limit));
    return { ...framing.extent(), ...Object.fromEntries(given) };
  };
  return {
    draw(pen, size, choices) {
      const [kept, extent] = [chosen(choices), extentOf(choices)];
      drawScene(
        pen,
        frameIn(kept, size, (room) => framing.frameOf(extent, room)),
        kept,
      );
    },
    layers() {
      const names: Text[] = scene.layers.flatMap(({ name }) => name ?? []);
      if (scene.hasLegend) names.push(words.legend);
      return [...new Map(names.map((label) => [label.en, { id: label.en, label }])).values()];
    },
    axes() {
      const { xMin, xMax, yMin, yMax } = shown ?? framing.extent();
      const isMoved = Boolean(shown);
      return {
        x: { ...framing.axes.x, min: xMin, max: xMax, isMoved },
        y: { ...framing.axes.y, min: yMin, max: yMax, isMoved },
      };
    },
    heightFor(width, choices) {
      const extent = extentOf(choices);
      const leastPx = Math.max(LEAST_HEIGHT * width, LEAST_HEIGHT_PX);
      const wantedPx = Math.min(framing.heightFor(extent, width), GREATEST_HEIGHT * width);
      const height = Math.max(wantedPx, leastPx);
      return height + legendPx(chosen(choices), framing.frameOf(extent, { width, height }));
    },
  };
}
