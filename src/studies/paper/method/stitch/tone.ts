import { moved } from '#core/affine';
import type { Pixel } from '#core/pixel';
import { clamp, mean, sampleDeviation } from '#core/statistics';
import type { GreyImage } from '../lines/ink';
import type { Join } from './join';

const RADIUS_PX = 12;

/** Takes a piece's grey to the first piece's: gain × grey + offset. */
export type Tone = Readonly<{ gain: number; offset: number }>;

export const SAME_TONE: Tone = { gain: 1, offset: 0 };

/** Gives `moving` the mean and contrast of `fixed` around their ties, where both show the paper. */
export function toneBetween(fixed: GreyImage, moving: GreyImage, join: Join, ofFixed: Tone): Tone {
  const [wanted, given]: number[][] = [[], []];
  for (const { moving: centre } of join.ties) {
    for (let y = centre.y - RADIUS_PX; y <= centre.y + RADIUS_PX; y++) {
      for (let x = centre.x - RADIUS_PX; x <= centre.x + RADIUS_PX; x++) {
        wanted.push(ofFixed.gain * nearestGrey(fixed, moved(join.move, { x, y })) + ofFixed.offset);
        given.push(nearestGrey(moving, { x, y }));
      }
    }
  }
  const gain = sampleDeviation(wanted)! / sampleDeviation(given)!;
  return { gain, offset: mean(wanted) - gain * mean(given) };
}

/** Not between pixels, which would lower the contrast of one piece alone. */
function nearestGrey({ pixels, widthPx, heightPx }: GreyImage, { x, y }: Pixel): number {
  return pixels[
    clamp(Math.round(y), 0, heightPx - 1) * widthPx + clamp(Math.round(x), 0, widthPx - 1)
  ];
}
