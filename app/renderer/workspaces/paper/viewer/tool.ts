import type { Pixel } from '#core/pixel';
import type { Spot } from './view';

export type Drag = Readonly<{ move(by: Pixel): void; drop(): unknown }>;

/** What the pointer does on a scan besides panning. `reachPx` is a fingertip, in scan pixels. */
export type SheetTool = Readonly<{
  /** Whether a click would put something down. */
  isPlacing: boolean;
  /** What the magnifier shows while the pointer is away. */
  focus: Pixel | null;
  /** Null leaves the drag to pan the scan. */
  grab(at: Pixel, reachPx: number): Drag | null;
  click(at: Pixel, reachPx: number): unknown;
  /** Such as the time and deflection under the pointer. */
  describe(at: Pixel): string | null;
}>;

export const ARROWS = {
  ArrowLeft: { x: -1, y: 0, symbol: '←' },
  ArrowRight: { x: 1, y: 0, symbol: '→' },
  ArrowUp: { x: 0, y: -1, symbol: '↑' },
  ArrowDown: { x: 0, y: 1, symbol: '↓' },
} satisfies Record<string, Spot & { symbol: string }>;
export const ARROW_KEYS = Object.keys(ARROWS) as (keyof typeof ARROWS)[];
