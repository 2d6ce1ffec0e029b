import type { Pixel } from '#page/plots/map/index';

/** A point that can be dragged. */
export type Handle<Frame> = Readonly<{
  pixel: Pixel;
  drag(to: Pixel, frame: Frame): unknown;
  drop?(): unknown;
}>;

const GRIP_PX = 7;
const DRAG_PX = 4;

export function grabbed<One extends { pixel: Pixel }>(
  handles: readonly One[],
  { x, y }: Pixel,
): One | undefined {
  return handles.find(({ pixel }) => Math.hypot(pixel.x - x, pixel.y - y) <= GRIP_PX);
}

/** A click that slips a little must change nothing. */
function isDrag(from: Pixel, to: Pixel): boolean {
  return Math.hypot(to.x - from.x, to.y - from.y) > DRAG_PX;
}

/** Follows one handle from the press to the release. */
export class Grip<Frame> {
  #held: { handle: Handle<Frame>; from: Pixel; hasMoved: boolean } | null = null;

  /** True if there is a handle to take. */
  take(handle: Handle<Frame> | undefined, from: Pixel): boolean {
    this.#held = handle ? { handle, from, hasMoved: false } : null;
    return handle !== undefined;
  }

  move(pixel: Pixel, frame: Frame): void {
    if (!this.#held) return;
    this.#held.hasMoved ||= isDrag(this.#held.from, pixel);
    if (this.#held.hasMoved) this.#held.handle.drag(pixel, frame);
  }

  release(): void {
    if (this.#held?.hasMoved) this.#held.handle.drop?.();
    this.#held = null;
  }
}
