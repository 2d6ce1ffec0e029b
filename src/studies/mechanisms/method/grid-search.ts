import { added, coupleOf, scaled, type DoubleCouple, type Vector } from '#core/double-couple';
import { RAD_PER_DEG } from '#core/geodesy';

const STEP_DEG = 5;
const RAKES = 360 / STEP_DEG;
const HALF = RAKES / 2;
/** The share of first motions that is expected to be misread. */
const MISREAD_SHARE = 0.1;
const LEAST_EXTRA_WRONG = 2;
const TABLE_STEPS = 2048;

/** A plane's normal, and its slip at rakes of 0° and 90°. */
type Plane = Readonly<{ normal: Vector; along: Vector; upDip: Vector }>;
type Grid = Readonly<{ planes: Plane[]; firstRakes: Uint8Array }>;

let grid: Grid | undefined;

/** Rings of equal dip, each with as many strikes as keep the normals evenly spread. */
function makeGrid(): Grid {
  const planes: Plane[] = [];
  for (let dipDeg = STEP_DEG / 2; dipDeg < 90; dipDeg += STEP_DEG) {
    const count = Math.round(RAKES * Math.sin(dipDeg * RAD_PER_DEG));
    for (let at = 0; at < count; at++) {
      const [level, steep] = [0, 90].map((rakeDeg) =>
        coupleOf({ strikeDeg: (360 * at) / count, dipDeg, rakeDeg }),
      );
      planes.push({ normal: level.normal, along: level.slip, upDip: steep.slip });
    }
  }
  // By y / (|x| + y) on the side of positive x, then of negative x. It spares an arctangent a ray.
  const firstRakes = Uint8Array.from({ length: 2 * TABLE_STEPS }, (_, at) => {
    const y = (2 * ((at % TABLE_STEPS) + 0.5)) / TABLE_STEPS - 1;
    const x = (at < TABLE_STEPS ? 1 : -1) * (1 - Math.abs(y));
    return Math.ceil((Math.atan2(y, x) / RAD_PER_DEG + 270) / STEP_DEG) % RAKES;
  });
  return { planes, firstRakes };
}

/**
 * Every orientation, of a grid about 5° apart, that fits the first motions in some trial. A trial
 * has one unit ray for each of `signs`, which is 1 for up and −1 for down.
 * Hardebeck and Shearer (2002), Bull. Seism. Soc. Am. 92, 2264.
 */
export function acceptableCouples(
  trials: readonly (readonly Vector[])[],
  signs: readonly number[],
  most: number,
): DoubleCouple[] {
  const { planes } = (grid ??= makeGrid());
  const wrong = new Int32Array(planes.length * RAKES);
  const isAccepted = new Uint8Array(wrong.length);
  const expected = MISREAD_SHARE * signs.length;
  for (const rays of trials) {
    const least = countWrong(grid, Float64Array.from(rays.flat()), signs, wrong);
    const extra = Math.max(LEAST_EXTRA_WRONG, Math.round(expected / 2));
    const allowed = Math.max(Math.round(expected), least + extra);
    for (let at = 0; at < wrong.length; at++) if (wrong[at] <= allowed) isAccepted[at] = 1;
  }
  const accepted: number[] = [];
  for (let at = 0; at < wrong.length; at++) if (isAccepted[at]) accepted.push(at);
  return evenSample(accepted, most).map((at) => {
    const { normal, along, upDip } = planes[Math.floor(at / RAKES)];
    const rake = (at % RAKES) * STEP_DEG * RAD_PER_DEG;
    return { normal, slip: added(scaled(along, Math.cos(rake)), upDip, Math.sin(rake)) };
  });
}

export function evenSample<Item>(items: readonly Item[], most: number): Item[] {
  const length = Math.min(most, items.length);
  return Array.from({ length }, (_, at) => items[Math.floor(((at + 0.5) * items.length) / length)]);
}

/**
 * Fills `wrong`, and gives its least. On one plane a ray is wrong for just half of the circle of
 * rakes, so it is enough to note where that half begins, and to sum over a sliding half.
 */
function countWrong(
  { planes, firstRakes }: Grid,
  rays: Float64Array,
  signs: readonly number[],
  wrong: Int32Array,
): number {
  const begun = new Int32Array(RAKES);
  let least = signs.length;
  for (let plane = 0; plane < planes.length; plane++) {
    const [nx, ny, nz] = planes[plane].normal;
    const [ax, ay] = planes[plane].along;
    const [ux, uy, uz] = planes[plane].upDip;
    begun.fill(0);
    for (let ray = 0; ray < signs.length; ray++) {
      const north = rays[3 * ray];
      const east = rays[3 * ray + 1];
      const down = rays[3 * ray + 2];
      const against = -signs[ray] * (north * nx + east * ny + down * nz);
      const x = against * (north * ax + east * ay);
      const y = against * (north * ux + east * uy + down * uz);
      const share = y / (Math.abs(x) + Math.abs(y) + 1e-300);
      const step = ((share + 1) * (TABLE_STEPS / 2 - 1e-6)) | 0;
      begun[firstRakes[step + TABLE_STEPS * Number(x < 0)]]++;
    }
    let count = 0;
    for (let rake = HALF; rake < RAKES; rake++) count += begun[rake];
    for (let rake = 0; rake < HALF; rake++) {
      count += begun[rake] - begun[rake + HALF];
      wrong[plane * RAKES + rake] = count;
      wrong[plane * RAKES + rake + HALF] = signs.length - count;
      least = Math.min(least, count, signs.length - count);
    }
  }
  return least;
}
