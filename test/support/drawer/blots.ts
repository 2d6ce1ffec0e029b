import { distancePx, type Pixel } from '#core/pixel';
import type { Random } from '#core/random';
import type { GreyImage } from '#studies/paper/method/lines/ink';
import { INK_GREY } from './pen';

/** Spoils a light-on-dark sheet about a place, and gives the test of which pixels it covers. */
type Blot = (
  sheet: GreyImage,
  at: Pixel,
  pixelsPerMm: number,
  random: Random,
) => (pixel: Pixel) => boolean;

/** Moves each pixel within `reachPx` towards `grey`, by the share that `shareAt` gives. */
function blend(
  { pixels, widthPx, heightPx }: GreyImage,
  centre: Pixel,
  reachPx: number,
  grey: number,
  shareAt: (x: number, y: number) => number,
): void {
  const from = (middle: number): number => Math.max(0, Math.ceil(middle - reachPx));
  for (let y = from(centre.y); y < Math.min(heightPx, centre.y + reachPx); y++) {
    for (let x = from(centre.x); x < Math.min(widthPx, centre.x + reachPx); x++) {
      pixels[y * widthPx + x] += (grey - pixels[y * widthPx + x]) * shareAt(x, y);
    }
  }
}

function turned(centre: Pixel, angleRad: number): (x: number, y: number) => [number, number] {
  const [cosine, sine] = [Math.cos(angleRad), Math.sin(angleRad)];
  return (x, y) => [
    (x - centre.x) * cosine + (y - centre.y) * sine,
    (y - centre.y) * cosine - (x - centre.x) * sine,
  ];
}

/** An oval of ridges, a whorl or an arch, that fades to its rim and may be smeared. */
const fingerprint: Blot = (sheet, at, pixelsPerMm, random) => {
  const longPx = random.uniform(5, 11) * pixelsPerMm;
  const shortPx = longPx * random.uniform(0.6, 0.85);
  const centre = { x: at.x, y: at.y + random.uniform(-0.5, 0.5) * shortPx };
  const local = turned(centre, random.uniform(0, Math.PI));
  const ridgePx = random.uniform(0.35, 0.6) * pixelsPerMm;
  const corePx = random.choice([0, 0.4, 1.2]) * longPx;
  const [strength, smear] = [random.uniform(0.35, 0.9), random.choice([0, 0, 0.3, 0.7])];
  const radiusAt = (u: number, v: number): number => Math.hypot(u / longPx, v / shortPx);
  blend(sheet, centre, longPx, INK_GREY, (x, y) => {
    const [u, v] = local(x, y);
    const ridges = Math.hypot(0.8 * (u - corePx), v) / ridgePx + 0.3 * Math.sin(u / ridgePx / 2);
    const ridge = Math.min(1, Math.max(0, 0.5 + 1.5 * Math.sin(2 * Math.PI * ridges)));
    const fade = Math.min(1, Math.max(0, 1.6 * (1 - radiusAt(u, v) ** 2)));
    return strength * fade * (smear + (1 - smear) * ridge);
  });
  return ({ x, y }) => radiusAt(...local(x, y)) < 1;
};

/** A strip across the lines, from milky to all but opaque. */
const tape: Blot = (sheet, at, pixelsPerMm, random) => {
  const [halfWidthPx, halfLengthPx] = [random.uniform(3, 9), random.uniform(12, 40)].map(
    (mm) => mm * pixelsPerMm,
  );
  const local = turned(at, random.uniform(-0.5, 0.5));
  const [grey, opacity] = [random.uniform(95, 200), random.uniform(0.4, 0.92)];
  const covers = (x: number, y: number): boolean => {
    const [u, v] = local(x, y);
    return Math.abs(u) < halfWidthPx && Math.abs(v) < halfLengthPx;
  };
  blend(sheet, at, halfWidthPx + halfLengthPx, grey, (x, y) => (covers(x, y) ? opacity : 0));
  return ({ x, y }) => covers(x, y);
};

/** A word of joined, slanting loops, a few of them tall. */
const handwriting: Blot = (sheet, at, pixelsPerMm, random) => {
  const letterPx = random.uniform(1.8, 4) * pixelsPerMm;
  const radiusPx = random.uniform(0.07, 0.2) * pixelsPerMm;
  const [slant, climb] = [random.uniform(0, 0.5), random.uniform(-0.25, 0.25)];
  const letters = Array.from({ length: Math.floor(random.uniform(4, 10)) }, () => ({
    height: random.choice([1, 1, 1, 2.1, -1.3]) * random.uniform(0.8, 1.2),
    loop: random.uniform(-0.1, 0.4),
  }));
  const [footPx, grey] = [at.y + random.uniform(-0.3, 1.2) * letterPx, random.uniform(170, 240)];
  const path = letters.flatMap(({ height, loop }, letter) =>
    Array.from({ length: 600 }, (_, step) => {
      const angle = (2 * Math.PI * step) / 600;
      const up = (height * (1 - Math.cos(angle))) / 2;
      const along = 0.7 * (letter + step / 600 - letters.length / 2) + loop * Math.sin(angle);
      return {
        x: at.x + (along + slant * up) * letterPx,
        y: footPx - (up + climb * along) * letterPx,
      };
    }),
  );
  for (const point of path) {
    blend(sheet, point, radiusPx + 1, grey, (x, y) =>
      Math.min(0.6, Math.max(0, 0.3 * (radiusPx + 0.5 - distancePx(point, { x, y })))),
    );
  }
  const outline = path.filter((_, step) => step % 10 === 0);
  return (pixel) => outline.some((point) => distancePx(point, pixel) < radiusPx + letterPx / 10);
};

export const BLOTS = { fingerprint, tape, handwriting };
