import { z } from 'zod';
import { difference, distancePx, dot, pixelSchema, scaled, type Pixel } from '#core/pixel';

/** A place on the cut edge where lines begin, and the step from there to where they end. */
export const wrapSchema = z.object({ edge: pixelSchema, turn: pixelSchema });
export type Roll = z.infer<typeof wrapSchema> & Readonly<{ around: Pixel }>;

function lessTurns(
  pixel: Pixel,
  from: Pixel,
  turn: Pixel,
  whole: (turns: number) => number,
): Pixel {
  return difference(
    pixel,
    scaled(turn, whole(dot(difference(pixel, from), turn) / dot(turn, turn))),
  );
}

/** Where a pixel would lie if its line went on past the cut edge, within half a turn of `around`. */
export function unrolled(pixel: Pixel, roll?: Roll): Pixel {
  return roll ? lessTurns(pixel, roll.around, roll.turn, Math.round) : pixel;
}

/** Back onto the paper. */
export function rolledUp(pixel: Pixel, roll?: Roll): Pixel {
  return roll ? lessTurns(pixel, roll.edge, roll.turn, Math.floor) : pixel;
}

/** Parts a polyline wherever it leaps from one end of the sheet to the other. */
export function withinTurn(pixels: readonly Pixel[], turnPx: number): Pixel[][] {
  const paths: Pixel[][] = [];
  pixels.forEach((pixel, at) => {
    if (at > 0 && distancePx(pixel, pixels[at - 1]) < turnPx / 2) paths.at(-1)!.push(pixel);
    else paths.push([pixel]);
  });
  return paths;
}
