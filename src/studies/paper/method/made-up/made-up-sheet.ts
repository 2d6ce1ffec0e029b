import { distancePx, MM_PER_INCH, type Pixel } from '#core/pixel';
import { Random } from '#core/random';
import { secondsBetween, type TimeUs } from '#core/time';
import { arcShiftMm, type Stylus } from '../sheet/stylus';
import { DRUM_RATE_HZ, drumDeflectionMm, timeMarks, type DrumEvent } from './drum-record';
import { Soot } from './soot';

/** At this speed the tip leaves a stroke of about half the contrast. */
const FAINT_MM_PER_S = 120;
const WANDER_PERIOD_S = 437;

export type SheetDesign = Readonly<{
  seed: number;
  dpi: number;
  /** One turn of the drum. */
  lineLengthMm: number;
  lineCount: number;
  lineSpacingMm: number;
  /** Bare soot above the first line and below the last. */
  marginMm: number;
  paperSpeedMmPerMin: number;
  /** The drum's speed swings by this fraction. */
  speedWander: number;
  /** Clockwise on the scan. */
  tiltDeg: number;
  stylus: Stylus;
  penWidthMm: number;
  /** How far a time mark lifts the pen. */
  markHeightMm: number;
  /** When the first line begins, at the cut edge. */
  startUs: TimeUs;
  events: readonly DrumEvent[];
  /** Adds motion of any other kind to the samples, which are at `DRUM_RATE_HZ`. */
  addMotion?(deflectionMm: Float32Array): void;
  /** RMS of the ground noise. */
  noiseMm: number;
  /** In levels of 255. */
  blotchGrey: number;
  grainGrey: number;
  blemishCount: number;
}>;

/** A short smoked drum record with no earthquake, to vary from. */
export const PLAIN_SHEET: SheetDesign = {
  seed: 1,
  dpi: 600,
  lineLengthMm: 600,
  lineCount: 12,
  lineSpacingMm: 2.4,
  marginMm: 8,
  paperSpeedMmPerMin: 60,
  speedWander: 0.006,
  tiltDeg: 0.3,
  stylus: { lengthMm: 125, pivot: 'right', pivotOffsetMm: 0 },
  penWidthMm: 0.11,
  markHeightMm: 0.6,
  startUs: 0,
  events: [],
  noiseMm: 0.025,
  blotchGrey: 18,
  grainGrey: 5,
  blemishCount: 200,
};

/** Where a made-up drum puts its pen: helix, uneven speed, arc and the scan's tilt. */
export class DrumLayout {
  readonly widthPx: number;
  readonly heightPx: number;
  readonly pixelsPerMm: number;
  readonly durationS: number;
  private readonly paperHeightMm: number;
  private readonly cosine: number;
  private readonly sine: number;

  constructor(private readonly design: SheetDesign) {
    const { lineLengthMm, lineCount, lineSpacingMm, marginMm, tiltDeg } = design;
    this.pixelsPerMm = design.dpi / MM_PER_INCH;
    this.durationS = (60 * lineLengthMm * lineCount) / design.paperSpeedMmPerMin;
    this.paperHeightMm = lineCount * lineSpacingMm + 2 * marginMm;
    this.cosine = Math.cos((tiltDeg * Math.PI) / 180);
    this.sine = Math.sin((tiltDeg * Math.PI) / 180);
    const spanPx = (mainMm: number, crossMm: number): number =>
      Math.ceil((mainMm * this.cosine + crossMm * Math.abs(this.sine)) * this.pixelsPerMm);
    this.widthPx = spanPx(lineLengthMm + 10, this.paperHeightMm);
    this.heightPx = spanPx(this.paperHeightMm, lineLengthMm);
  }

  pixelAt(timeUs: TimeUs, deflectionMm = 0): Pixel {
    return this.pixelAfter(secondsBetween(this.design.startUs, timeUs), deflectionMm);
  }

  pixelAfter(elapsedS: number, deflectionMm: number): Pixel {
    const { lineLengthMm, lineSpacingMm, marginMm, paperSpeedMmPerMin, speedWander } = this.design;
    const rate = (2 * Math.PI) / WANDER_PERIOD_S;
    const drumS = elapsedS + (speedWander * Math.sin(rate * elapsedS)) / rate;
    const travelMm = (drumS * paperSpeedMmPerMin) / 60;
    const tipMm = travelMm + arcShiftMm(deflectionMm, this.design.stylus);
    const x = tipMm - (Math.floor(tipMm / lineLengthMm) + 0.5) * lineLengthMm;
    const restMm = marginMm + (travelMm / lineLengthMm) * lineSpacingMm;
    const y = restMm - deflectionMm - this.paperHeightMm / 2;
    return {
      x: this.widthPx / 2 + (x * this.cosine - y * this.sine) * this.pixelsPerMm,
      y: this.heightPx / 2 + (x * this.sine + y * this.cosine) * this.pixelsPerMm,
    };
  }
}

export type MadeUpSheet = Readonly<{
  widthPx: number;
  heightPx: number;
  /** 8-bit grey, in rows from the top. */
  pixels: Uint8Array;
  /** Where each minute mark begins, on the baseline. */
  marks: (Pixel & { timeUs: TimeUs })[];
  /** The true motion of the pen, from which `extremesOfRecord` gives the true envelope. */
  record: Readonly<{ startUs: TimeUs; deflectionMm: Float32Array }>;
}>;

/** Draws a smoked sheet, and gives the truth behind it. The same design gives the same sheet. */
export function makeUpSheet(design: SheetDesign): MadeUpSheet {
  const { startUs, noiseMm, events } = design;
  const layout = new DrumLayout(design);
  const { widthPx, heightPx, pixelsPerMm, durationS } = layout;
  const random = new Random(design.seed);
  const deflectionMm = drumDeflectionMm({ startUs, durationS, noiseMm }, events, random);
  design.addMotion?.(deflectionMm);

  const marks = timeMarks(startUs, durationS);
  const penMm = deflectionMm.slice();
  for (const { timeUs, lengthS } of marks) {
    const first = Math.round(secondsBetween(startUs, timeUs) * DRUM_RATE_HZ);
    const during = penMm.subarray(first, first + lengthS * DRUM_RATE_HZ);
    for (let index = 0; index < during.length; index++) during[index] += design.markHeightMm;
  }

  const soot = new Soot(widthPx, heightPx);
  scratchTrace(soot, layout, penMm, design.penWidthMm);
  soot.blemish(design.blemishCount, pixelsPerMm, random);
  return {
    widthPx,
    heightPx,
    pixels: soot.develop({ ...design, pixelsPerMm }, random),
    marks: marks.map(({ timeUs }) => ({ timeUs, ...layout.pixelAt(timeUs) })),
    record: { startUs, deflectionMm },
  };
}

function scratchTrace(
  soot: Soot,
  layout: DrumLayout,
  penMm: Float32Array,
  penWidthMm: number,
): void {
  const { pixelsPerMm, widthPx } = layout;
  let [last, from] = [0, layout.pixelAfter(0, penMm[0])];
  for (let index = 1; index < penMm.length; index++) {
    // A resting pen moves a fraction of a pixel a sample, so such samples are drawn together.
    const isSlow = (at: number): boolean => Math.abs(penMm[at] - penMm[last]) * pixelsPerMm < 0.7;
    if (index - last < 12 && isSlow(index) && isSlow(index + 1)) continue;
    const to = layout.pixelAfter(index / DRUM_RATE_HZ, penMm[index]);
    const speedMmPerS = (distancePx(from, to) / pixelsPerMm / (index - last)) * DRUM_RATE_HZ;
    const strength = 0.2 + 0.62 / (1 + speedMmPerS / FAINT_MM_PER_S);
    const crossesCut = Math.abs(to.x - from.x) > widthPx / 2;
    if (!crossesCut) soot.stroke(from, to, penWidthMm * pixelsPerMm, strength);
    last = index;
    from = to;
  }
}
