import type { Pixel } from '#core/pixel';
import type { Random } from '#core/random';
import type { GreyImage } from '#studies/paper/method/lines/ink';
import type { SheetPlan } from './plan';

type Size = Readonly<{ widthPx: number; heightPx: number }>;
/** From the paper to the image, and back. */
type Warp = Size & Readonly<{ place(pixel: Pixel): Pixel; source(pixel: Pixel): Pixel }>;

const TABLE_PX = 40;
const GRAIN_TABLE = 65_521;

function warpOf(plan: SheetPlan, { widthPx, heightPx }: Size): Warp {
  const shifted = (by: Pixel) => (pixel: Pixel) => ({ x: pixel.x + by.x, y: pixel.y + by.y });
  if (plan.scanning === 'keystone') return keystoned(plan.keystone, { widthPx, heightPx });
  if (plan.scanning === 'joined') {
    const { at, alongMm, downMm } = plan.joint;
    const [x, y] = [alongMm, downMm].map((mm) => Math.round((mm * plan.dpi) / 25.4));
    const past = (by: Pixel) => (pixel: Pixel) =>
      pixel.x < at * widthPx ? pixel : shifted(by)(pixel);
    return { widthPx, heightPx, place: past({ x, y }), source: past({ x: -x, y: -y }) };
  }
  const { from, to } = plan.scanning === 'piece' ? plan.piece : { from: 0, to: 1 };
  const x = Math.round(from * widthPx);
  const [place, source] = [shifted({ x: -x, y: 0 }), shifted({ x, y: 0 })];
  return { widthPx: Math.round(to * widthPx) - x, heightPx, place, source };
}

/** A projective map about the centre, with some of the table in view. */
function keystoned({ down, across }: SheetPlan['keystone'], paper: Size): Warp {
  const [widthPx, heightPx] = [paper.widthPx, paper.heightPx].map(
    (px) => Math.round(1.03 * px) + 2 * TABLE_PX,
  );
  const project = (from: Size, to: Size, sign: number) => (pixel: Pixel) => {
    const [x, y] = [pixel.x - from.widthPx / 2, pixel.y - from.heightPx / 2];
    const depth = 1 + sign * ((across * x) / paper.widthPx + (down * y) / paper.heightPx);
    return { x: to.widthPx / 2 + x / depth, y: to.heightPx / 2 + y / depth };
  };
  const image = { widthPx, heightPx };
  return { ...image, place: project(paper, image, -1), source: project(image, paper, 1) };
}

/** The image that a scanner or phone gives of a light-on-dark sheet, and where its pixels go. */
export function scan(plan: SheetPlan, paper: GreyImage, random: Random) {
  const warp = warpOf(plan, paper);
  const { widthPx, heightPx } = warp;
  const runsLeft = plan.facing === 'mirrored' || plan.facing === 'upside-down';
  const runsUp = plan.facing === 'flipped' || plan.facing === 'upside-down';
  const faced = ({ x, y }: Pixel): Pixel => ({
    x: runsLeft ? widthPx - 1 - x : x,
    y: runsUp ? heightPx - 1 - y : y,
  });
  const isPhoto = plan.scanning === 'keystone';
  const [tableGrey, shading] = [random.uniform(60, 190), random.uniform(-0.4, 0.4)];
  const grain = Float32Array.from({ length: GRAIN_TABLE + widthPx }, () =>
    random.normal(0, plan.grainGrey),
  );
  const soft = blurred(paper);
  const greys = new Uint8ClampedArray(widthPx * heightPx);
  for (let y = 0; y < heightPx; y++) {
    const shift = Math.floor(random.uniform(0, GRAIN_TABLE));
    for (let x = 0; x < widthPx; x++) {
      const found = greyAt(soft, warp.source(faced({ x, y })), !isPhoto);
      const grey = found < 0 ? tableGrey : plan.isDarkOnLight ? 265 - found : found;
      const light = isPhoto ? 0.9 + shading * (x / widthPx - 0.5) : 1;
      greys[y * widthPx + x] = light * grey + grain[shift + x];
    }
  }
  const image: GreyImage = { widthPx, heightPx, pixels: new Uint8Array(greys.buffer) };
  return { image, runsLeft, place: (pixel: Pixel) => faced(warp.place(pixel)) };
}

/** Beyond the paper it is -1, or the grey of the nearest edge. */
function greyAt({ pixels, widthPx, heightPx }: GreyImage, at: Pixel, isEndless: boolean): number {
  const x = Math.min(widthPx - 1.001, Math.max(0, at.x));
  const y = Math.min(heightPx - 1.001, Math.max(0, at.y));
  if (!isEndless && (x !== at.x || y !== at.y)) return -1;
  const [right, down, first] = [x % 1, y % 1, Math.floor(y) * widthPx + Math.floor(x)];
  const upper = pixels[first] * (1 - right) + pixels[first + 1] * right;
  const lower = pixels[first + widthPx] * (1 - right) + pixels[first + widthPx + 1] * right;
  return upper * (1 - down) + lower * down;
}

export function blurred(image: GreyImage): GreyImage {
  const greys = new Uint8ClampedArray(image.pixels);
  for (const step of [1, image.widthPx]) {
    const sharp = greys.slice();
    for (let at = step; at < greys.length - step; at++) {
      greys[at] = 0.56 * sharp[at] + 0.22 * (sharp[at - step] + sharp[at + step]);
    }
  }
  return { ...image, pixels: new Uint8Array(greys.buffer) };
}
