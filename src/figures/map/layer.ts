import type { Position } from '#core/geodesy';
import type { Text } from '#core/text';
import type { Extent, MapFrame, Pixel, Size } from './frame';
import type { Box, Pen, Style } from '../pen';
import type { Room } from './room';

/** A map or a section: whatever puts a point of the Earth on a pixel. */
export type Frame = Size & {
  /** Where the data lie, within the margins. */
  inner: Box;
  extent(): Extent;
  pixelOf(position: Position): Pixel;
};

/** A frame that the user can move, which gives the view to change to. */
export type MovableFrame<View> = Frame & {
  panned(rightPx: number, downPx: number): View;
  zoomed(factor: number, anchor?: Pixel): View;
};

/** What lies under the pointer: the words of its tip, and what a click does. */
export type Hit = Readonly<{ label: string; pick?(): unknown }>;

export type LegendEntry = Readonly<
  { label: string } & (
    | { kind: 'ramp'; colourAt(fraction: number): string; ends: [string, string] }
    | { kind: 'sizes'; sizes: { label: string; radiusPx: number }[] }
    | { kind: 'dot' | 'line'; style: Style }
  )
>;

/** The numbers behind a picture. */
export type Numbers = { columns: string[]; rows: (string | number | null)[][] };

/** One thing on a picture. Later layers lie on top, and are asked first what was hit. */
export type Layer<In extends Frame = MapFrame> = Readonly<{
  /** With a name, it can be left out of a saved figure, together with all others of that name. */
  name?: Text;
  /** A ring or a handle, which no saved figure shows. */
  isScreenOnly?: true;
  /** It is no data, so labels may lie over it. */
  isGround?: true;
  draw(pen: Pen, frame: In): void;
  /** After all have drawn: for what goes in the margins, or wherever they have left room. */
  annotate?(pen: Pen, frame: In, room: Room): void;
  hit?(pixel: Pixel, frame: In): Hit | null;
  legend?(frame: In): LegendEntry[];
  numbers?(frame: In): Numbers;
}>;

/** Lets a view draw zones or sections. If `down` gives true, the drag is the tool's and not a pan. */
export type PointerTool<In extends Frame = MapFrame> = Readonly<{
  /** It only offers handles to drag, so the pointer keeps its usual shape. */
  isPassive?: boolean;
  down?(pixel: Pixel, frame: In, event: PointerEvent): boolean;
  move?(pixel: Pixel, frame: In, event: PointerEvent): void;
  up?(pixel: Pixel, frame: In, event: PointerEvent): void;
}>;

/** The greatest of 1, 2 and 5 times a power of ten that is no more than `limit`. */
export function roundStep(limit: number): number {
  const power = 10 ** Math.floor(Math.log10(limit));
  return power * ([5, 2].find((factor) => factor * power <= limit) ?? 1);
}

/** The multiples of `step` from `low` to `high`. */
export function multiples(step: number, low: number, high: number): number[] {
  const first = Math.ceil(low / step);
  const count = Math.max(0, Math.floor(high / step) - first + 1);
  return Array.from({ length: count }, (_, index) => Number(((first + index) * step).toFixed(9)));
}
