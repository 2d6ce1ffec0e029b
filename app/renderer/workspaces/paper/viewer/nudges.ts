import type { Pixel } from '#core/pixel';
import type { Action } from '#page/state/index';
import { enveloping } from '../messages/paper';
import { ARROW_KEYS, ARROWS } from './tool';
import { movedOnScreen } from './view';
import type { Viewport } from './viewport.svelte';

/** The arrow keys move the chosen point by a pixel of the scan, and with Shift by ten. */
export function nudgeActions(
  viewport: Viewport,
  chosen: () => Pixel | null,
  moveTo: (pixel: Pixel) => unknown,
): Action[] {
  return [1, 10].flatMap((pixels) =>
    ARROW_KEYS.map((key) => ({
      label: enveloping.nudge(ARROWS[key].symbol, pixels),
      keys: pixels === 1 ? key : `Shift+${key}`,
      enabled: () => chosen() !== null,
      run() {
        const by = { x: ARROWS[key].x * pixels, y: ARROWS[key].y * pixels };
        return moveTo(movedOnScreen({ ...viewport.view, scale: 1 }, chosen()!, by));
      },
    })),
  );
}
