import type { Text } from '#core/text';
import type { Size } from './map/frame';
import type { Pen } from './pen';

/** In the units of the axes. An absent limit fits the data. */
export type Limits = Readonly<{ xMin?: number; xMax?: number; yMin?: number; yMax?: number }>;

/** What a user chose for one picture of a saved figure. `hidden` holds ids of its layers. */
export type Choices = Readonly<{ hidden: readonly string[]; limits: Limits }>;

export const NO_CHOICES: Choices = { hidden: [], limits: {} };

/** The stretch of one axis that a picture shows. */
export type Span = Readonly<{
  label: Text;
  unit?: string;
  min: number;
  max: number;
  scale?: 'linear' | 'log' | 'time';
  /** The user has panned or zoomed to it, so a saved figure starts with it as its limits. */
  isMoved?: boolean;
}>;

/** To between a hundredth and a thousandth of the span. */
export function roundedOn({ scale, min, max }: Span, value: number): number {
  const power = Math.floor(Math.log10(scale === 'log' ? value : max - min)) - 2;
  return Number.isFinite(power) ? Number(`${Math.round(value / 10 ** power)}e${power}`) : value;
}

/** A picture that can draw itself at any size, which is all that saving it needs. */
export type Artwork = Readonly<{
  draw(pen: Pen, size: Size, choices: Choices): void;
  /** What can be left out. The ids are stored with a saved figure. */
  layers?(): { id: string; label: Text }[];
  axes?(): Readonly<{ x: Span; y?: Span }>;
  /** The height that suits its data. */
  heightFor?(widthPx: number, choices: Choices): number;
  /** Its method, window and fitted values. */
  notes?(): readonly Note[];
}>;

/** A short phrase. A plain string reads the same in every language. */
export type Note = Text | string;

/** Nearly 4 by 3 in one column, and lower across a page. */
export function usualHeightPx(widthPx: number): number {
  return Math.round(130 + 0.34 * widthPx);
}
