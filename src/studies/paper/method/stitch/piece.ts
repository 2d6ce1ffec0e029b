import {
  chained,
  inverse,
  movedBox,
  scaling,
  shift,
  turning,
  type Affine,
  type Box,
} from '#core/affine';
import { clamp } from '#core/statistics';
import type { GreyImage } from '../lines/ink';
import { lineAngleRad } from './line-angle';

/** One scan of part of a sheet. Its pixels count from the centre of the top left one. */
export type Piece = GreyImage & Readonly<{ name: string; dpi: number | null }>;

/** Fine enough to tell one line's wiggles from its neighbour's, and coarse enough to calm the grain. */
const MATCHING_DPI = 200;
/** A resolution may be missing, or be that of a film. An A3 scan has 8 million cells. */
const [FEWEST_CELLS, MOST_CELLS] = [1e6, 8e6];

/**
 * A piece as it is matched. Its level frame has the lines running along x, in cells that are of one
 * size on the paper for all pieces. Two such frames differ by a shift, and perhaps half a turn.
 */
export type LevelPiece = Readonly<{
  reduced: GreyImage;
  /** From the level frame to the reduced image, and to the piece itself. */
  toReduced: Affine;
  toPiece: Affine;
  /** Around the piece, in the level frame. */
  box: Box;
}>;

export function levelPieces(pieces: readonly Piece[]): LevelPiece[] {
  const [{ dpi, pixels }] = pieces;
  const [leastPx, mostPx] = [MOST_CELLS, FEWEST_CELLS].map((cells) =>
    Math.sqrt(pixels.length / cells),
  );
  const cellPx = Math.max(1, Math.round(clamp((dpi ?? 0) / MATCHING_DPI, leastPx, mostPx)));
  return pieces.map((piece) => {
    const ownCellPx = dpi && piece.dpi ? (cellPx * piece.dpi) / dpi : cellPx;
    const factor = Math.max(1, Math.round(ownCellPx));
    const reduced = reducedBy(piece, factor);
    const toReduced = scaling(ownCellPx / factor);
    const toPiece = chained(scaling(ownCellPx), shift((factor - 1) / 2, (factor - 1) / 2));
    return tilted({ reduced, toReduced, toPiece }, lineAngleRad(reduced));
  });
}

/** The same piece, in a frame that is turned clockwise on it. */
export function tilted(piece: Omit<LevelPiece, 'box'>, angleRad: number): LevelPiece {
  const [toReduced, toPiece] = [piece.toReduced, piece.toPiece].map((to) =>
    chained(turning(angleRad), to),
  );
  return { ...piece, toReduced, toPiece, box: movedBox(inverse(toReduced), boxOf(piece.reduced)) };
}

/** Through the centres of the outermost pixels. */
export function boxOf({ widthPx, heightPx }: Omit<GreyImage, 'pixels'>): Box {
  return { left: 0, top: 0, right: widthPx - 1, bottom: heightPx - 1 };
}

/** Between pixels, linearly. The place must lie within `boxOf`. */
export function greyAt({ pixels, widthPx, heightPx }: GreyImage, x: number, y: number): number {
  const column = Math.min(x | 0, widthPx - 2);
  const row = Math.min(y | 0, heightPx - 2);
  const at = row * widthPx + column;
  const across = x - column;
  const upper = pixels[at] + across * (pixels[at + 1] - pixels[at]);
  const lower = pixels[at + widthPx] + across * (pixels[at + widthPx + 1] - pixels[at + widthPx]);
  return upper + (y - row) * (lower - upper);
}

function reducedBy(image: GreyImage, factor: number): GreyImage {
  if (factor === 1) return image;
  const [widthPx, heightPx] = [image.widthPx, image.heightPx].map((px) => Math.floor(px / factor));
  const [pixels, sums] = [new Uint8Array(widthPx * heightPx), new Uint32Array(widthPx)];
  for (let y = 0; y < heightPx; y++) {
    sums.fill(0);
    for (let row = y * factor; row < (y + 1) * factor; row++) {
      for (let x = 0, from = row * image.widthPx; x < widthPx; x++) {
        for (let step = 0; step < factor; step++) sums[x] += image.pixels[from++];
      }
    }
    for (let x = 0; x < widthPx; x++) pixels[y * widthPx + x] = sums[x] / factor ** 2 + 0.5;
  }
  return { widthPx, heightPx, pixels };
}
