import { distancePx, type Pixel } from '#core/pixel';
import type { Random } from '#core/random';
import { secondsBetween, type TimeUs } from '#core/time';
import type { GreyImage } from '#studies/paper/method/lines/ink';
import { DRUM_RATE_HZ, timeMarks } from '#studies/paper/method/made-up/drum-record';
import type { DrumLayout } from '#studies/paper/method/made-up/made-up-sheet';
import { Soot } from '#studies/paper/method/made-up/soot';
import type { SheetPlan } from './plan';

export const INK_GREY = 232;
const BURST_WAVELENGTH_MM = 0.12;

/** The pen's deflection with its marks, and the samples at which it leaves no trace. */
export type Pen = Readonly<{ penMm: Float32Array; isLifted: Uint8Array }>;

export function markedPen(plan: SheetPlan, startUs: TimeUs, deflectionMm: Float32Array): Pen {
  const { mark, markHeightMm, markS } = plan;
  const [penMm, isLifted] = [deflectionMm.slice(), new Uint8Array(deflectionMm.length)];
  const burstSamples = (BURST_WAVELENGTH_MM / plan.speedMmPerMin) * 60 * DRUM_RATE_HZ;
  const put = (fromS: number, lengthS: number, heightMm: number): void => {
    const [first, count] = [fromS, lengthS].map((s) => Math.round(s * DRUM_RATE_HZ));
    for (let at = 0; at < count; at++) {
      const shape = mark === 'burst' ? Math.sin((2 * Math.PI * at) / burstSamples) : 1;
      if (mark === 'gap') isLifted[first + at] = 1;
      else penMm[first + at] += heightMm * shape;
    }
    if (mark === 'speck') isLifted[first] = isLifted[first + count] = 1;
  };
  const durationS = penMm.length / DRUM_RATE_HZ;
  const minutes = timeMarks(startUs, durationS).map(({ timeUs, lengthS }) => ({
    fromS: secondsBetween(startUs, timeUs),
    lengthS: lengthS * markS,
  }));
  for (const { fromS, lengthS } of minutes) put(fromS, lengthS, markHeightMm);
  for (let atS = minutes[0].fromS % 1; plan.hasTicks && atS < durationS; atS++) {
    const isInMark = minutes.some((one) => atS > one.fromS - 0.5 && atS < one.fromS + one.lengthS);
    if (!isInMark) put(atS, plan.tickS, plan.tickShare * markHeightMm);
  }
  return { penMm, isLifted };
}

/** The sheet as it comes off the drum, light on dark whatever its medium. */
export function drawSheet(plan: SheetPlan, drum: DrumLayout, pen: Pen, random: Random): GreyImage {
  const { widthPx, heightPx, pixelsPerMm } = drum;
  const soot = new Soot(widthPx, heightPx);
  const beam = plan.medium === 'light' ? new Beam(plan, drum) : null;
  const restingPxPerS = (plan.speedMmPerMin / 60) * pixelsPerMm;
  eachMove(drum, pen, (from, to, lengthS) => {
    if (beam) return beam.expose(from, to, lengthS * restingPxPerS);
    const slowness = 1 / (1 + distancePx(from, to) / lengthS / restingPxPerS / plan.faintAt);
    // A nib lays a thinner line as it goes faster. A stylus only scrapes less deep.
    const widthMm = plan.penWidthMm * (plan.medium === 'ink' ? 0.6 + 0.4 * slowness : 1);
    soot.stroke(from, to, widthMm * pixelsPerMm, 0.2 + 0.65 * slowness);
  });
  const areaCm2 = (widthPx * heightPx) / (10 * pixelsPerMm) ** 2;
  soot.blemish(plan.blemishesPerCm2 * areaCm2, pixelsPerMm, random);
  const pixels = soot.develop({ blotchGrey: plan.blotchGrey, grainGrey: 0, pixelsPerMm }, random);
  beam?.develop(pixels);
  return { widthPx, heightPx, pixels };
}

/** Samples of a resting pen, which are a fraction of a pixel apart, make one move. */
function eachMove(
  drum: DrumLayout,
  { penMm, isLifted }: Pen,
  draw: (from: Pixel, to: Pixel, lengthS: number) => void,
): void {
  let [last, from] = [0, drum.pixelAfter(0, penMm[0])];
  for (let at = 1; at < penMm.length; at++) {
    const isSlow = (index: number): boolean =>
      isLifted[index] === isLifted[at] &&
      Math.abs(penMm[index] - penMm[last]) * drum.pixelsPerMm < 0.7;
    if (at - last < 12 && isSlow(at) && isSlow(at + 1)) continue;
    const to = drum.pixelAfter(at / DRUM_RATE_HZ, penMm[at]);
    const crossesCut = Math.abs(to.x - from.x) > drum.widthPx / 2;
    if (!crossesCut && !isLifted[at]) draw(from, to, (at - last) / DRUM_RATE_HZ);
    [last, from] = [at, to];
  }
}

/** A Gaussian spot whose exposure adds up with the time that it dwells, and saturates. */
class Beam {
  private readonly exposure: Float32Array;
  private readonly sigmaPx: number;
  private readonly gain: number;

  constructor(
    { penWidthMm, faintAt }: SheetPlan,
    private readonly drum: DrumLayout,
  ) {
    this.exposure = new Float32Array(drum.widthPx * drum.heightPx);
    this.sigmaPx = Math.max(0.6, (penWidthMm * drum.pixelsPerMm) / 3.6);
    this.gain = (faintAt * Math.LN2) / (Math.sqrt(2 * Math.PI) * this.sigmaPx);
  }

  /** `paperPx` is how far the paper moves meanwhile. */
  expose(from: Pixel, to: Pixel, paperPx: number): void {
    const { exposure, sigmaPx } = this;
    const { widthPx, heightPx } = this.drum;
    const steps = Math.ceil(distancePx(from, to) / sigmaPx) || 1;
    const [dose, reach] = [(this.gain * paperPx) / steps, Math.ceil(3.2 * sigmaPx)];
    const bell = (offPx: number): number => Math.exp(-0.5 * (offPx / sigmaPx) ** 2);
    const across = new Float32Array(2 * reach + 1);
    for (let step = 0.5; step < steps; step++) {
      const x = from.x + ((to.x - from.x) * step) / steps;
      const y = from.y + ((to.y - from.y) * step) / steps;
      const [left, top] = [Math.round(x) - reach, Math.round(y) - reach];
      if (left < 0 || top < 0 || left + 2 * reach >= widthPx || top + 2 * reach >= heightPx)
        continue;
      for (let at = 0; at < across.length; at++) across[at] = bell(left + at - x);
      for (let row = top; row <= top + 2 * reach; row++) {
        const [first, weight] = [row * widthPx + left, dose * bell(row - y)];
        for (let at = 0; at < across.length; at++) exposure[first + at] += weight * across[at];
      }
    }
  }

  develop(pixels: Uint8Array): void {
    for (let at = 0; at < pixels.length; at++) {
      const dose = this.exposure[at];
      if (dose > 0) pixels[at] += (INK_GREY - pixels[at]) * (1 - Math.exp(-dose));
    }
  }
}
