import { cornersOf, moved } from '#core/affine';
import { distancePx, type Pixel } from '#core/pixel';
import { Random } from '#core/random';
import type { GreyImage } from '#studies/paper/method/lines/ink';
import type { Placed } from '#studies/paper/method/stitch/arrange';
import { boxOf } from '#studies/paper/method/stitch/piece';

export type Cut = {
  /** Shares of the sheet's width and height. */
  across?: number[];
  down?: number[];
  turnDeg?: number;
  /** Pixels of the piece for one of the sheet. */
  zoom?: number;
  gamma?: number;
  gain?: number;
  noiseGrey?: number;
};

/** Part of a sheet as a scanner gives it, with noise of its own. `source` is the truth. */
export function scanPiece(sheet: GreyImage, dpi: number | null, cut: Cut, seed: number) {
  const { across = [0, 1], down = [0, 1], turnDeg = 0, zoom = 1 } = cut;
  const { gamma = 1, gain = 1, noiseGrey = 4 } = cut;
  const [left, right] = across.map((share) => Math.round(share * sheet.widthPx));
  const [top, bottom] = down.map((share) => Math.round(share * sheet.heightPx));
  const [cos, sin] = [Math.cos, Math.sin].map((of) => of((turnDeg * Math.PI) / 180) / zoom);
  const sides = [right - left, bottom - top].map((px) => Math.round(px * zoom));
  const [widthPx, heightPx] = Math.abs(sin) > Math.abs(cos) ? sides.reverse() : sides;
  const source = ({ x, y }: Pixel): Pixel => {
    const [u, v] = [x - (widthPx - 1) / 2, y - (heightPx - 1) / 2];
    return {
      x: (left + right - 1) / 2 + cos * u - sin * v,
      y: (top + bottom - 1) / 2 + sin * u + cos * v,
    };
  };
  const random = new Random(seed);
  const tones = Float32Array.from({ length: 256 }, (_, grey) => 255 * gain * (grey / 255) ** gamma);
  const noise = Float32Array.from({ length: 50_000 + widthPx }, () => random.normal(0, noiseGrey));
  const LID = 245;
  const toneAt = (x: number, y: number) =>
    x < 0 || y < 0 || x >= sheet.widthPx || y >= sheet.heightPx
      ? LID
      : tones[sheet.pixels[y * sheet.widthPx + x]];
  const greys = new Uint8ClampedArray(widthPx * heightPx);
  for (let row = 0; row < heightPx; row++) {
    const [start, first] = [source({ x: 0, y: row }), Math.floor(random.uniform(0, 50_000))];
    for (let column = 0; column < widthPx; column++) {
      const x = start.x + cos * column;
      const y = start.y + sin * column;
      const i = Math.floor(x);
      const j = Math.floor(y);
      const upper = toneAt(i, j) * (i + 1 - x) + toneAt(i + 1, j) * (x - i);
      const lower = toneAt(i, j + 1) * (i + 1 - x) + toneAt(i + 1, j + 1) * (x - i);
      greys[row * widthPx + column] = upper * (j + 1 - y) + lower * (y - j) + noise[first + column];
    }
  }
  const pixels = new Uint8Array(greys.buffer);
  return { name: `piece-${seed}`, widthPx, heightPx, pixels, dpi: dpi && dpi * zoom, source };
}

/** At the corners of any piece, against where the scanner put them. */
export function worstMissPx(pieces: ReturnType<typeof scanPiece>[], placed: Placed[]) {
  const missesPx = placed.flatMap(({ move }, at) =>
    cornersOf(boxOf(pieces[at])).map((corner) =>
      distancePx(pieces[0].source(moved(move, corner)), pieces[at].source(corner)),
    ),
  );
  return Math.max(...missesPx);
}

/** Two cuts of a sheet, in any order and lying any way. A negative overlap is a gap. */
export function twoCuts(seed: number, overlap: number): Cut[] {
  const random = new Random(seed);
  const side = random.uniform() < 0.7 ? 'across' : 'down';
  const middle = random.uniform(0.4, 0.6);
  // A sheet is far longer than it is high.
  const half = (side === 'down' ? 2 : 1) * (overlap / 2);
  const mostTurnDeg = side === 'down' ? 0.5 : 2;
  const spans = [
    [0, middle + half],
    [middle - half, 1],
  ];
  return (random.uniform() < 0.5 ? spans : spans.reverse()).map((span, at) => ({
    [side]: span,
    turnDeg: at * (random.uniform(-mostTurnDeg, mostTurnDeg) + random.choice([0, 0, 180, 90])),
    gamma: random.uniform(0.8, 1.25),
    gain: random.uniform(0.75, 1.05),
    noiseGrey: random.uniform(2, 8),
  }));
}
