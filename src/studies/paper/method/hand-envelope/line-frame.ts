import { difference, distancePx, dot, MM_PER_INCH, scaled, type Pixel } from '#core/pixel';
import { InputError } from '#core/problem';
import { pixelOn, placeOf, type Axes } from '../geometry/axes';
import { rolledUp, unrolled, type Roll } from '../geometry/wrap';
import type { Recording } from '../sheet/sheet';
import { arcShiftMm, stylusInTime, type Stylus } from '../sheet/stylus';
import { problems } from './messages';

/** Two points closer than this fix neither a direction nor a scale. */
const LEAST_SPAN_PX = 10;

export type LineLandmarks = Readonly<{
  baseline: readonly [Pixel, Pixel];
  /** Where two minute marks begin, in either order. */
  marks: readonly [Pixel, Pixel];
  minutesApart: number;
  /** For a stretch across the cut edge. The other landmarks are already unrolled. */
  roll?: Roll;
  /** Rough directions on the scan. They only settle the sense of each axis. */
  later: Pixel;
  upward: Pixel | null;
}>;

/** Seconds since the earlier minute mark, and deflection upward from the baseline. */
export type PenState = Readonly<{ timeS: number; deflectionMm: number }>;

/** Turns pixels into time and deflection along one straight stretch, however the scan lies. */
export class LineFrame {
  readonly pixelsPerMm: number;
  /** As measured between the marks. */
  readonly paperSpeedMmPerMin: number;
  private readonly origin: Pixel;
  /** Towards later time, and upward. */
  private readonly axes: Axes;
  private readonly firstMarkPx: number;
  private readonly pixelsPerS: number;
  private readonly stylus: Stylus;
  private readonly roll?: Roll;

  constructor(landmarks: LineLandmarks, { dpi, paperSpeedMmPerMin, stylus }: Recording) {
    const { baseline, marks, minutesApart, later, upward } = landmarks;
    const lengthPx = distancePx(...baseline);
    if (lengthPx < LEAST_SPAN_PX) throw new InputError(problems.shortBaseline);
    this.origin = baseline[0];
    const along = facing(scaled(difference(baseline[1], baseline[0]), 1 / lengthPx), later);
    const leftOfTime = { x: along.y, y: -along.x };
    this.axes = { along, across: upward ? facing(leftOfTime, upward) : leftOfTime };

    const [one, other] = marks.map((mark) => dot(difference(mark, this.origin), along));
    if (Math.abs(other - one) < LEAST_SPAN_PX) throw new InputError(problems.marksTogether);
    const minutePx = Math.abs(other - one) / minutesApart;
    this.firstMarkPx = Math.min(one, other);
    this.pixelsPerS = minutePx / 60;
    this.pixelsPerMm = dpi === null ? minutePx / paperSpeedMmPerMin : dpi / MM_PER_INCH;
    this.paperSpeedMmPerMin = minutePx / this.pixelsPerMm;
    this.stylus = stylusInTime(stylus, along);
    this.roll = landmarks.roll;
  }

  penAt(pixel: Pixel): PenState {
    const { u, v } = placeOf(this.axes, difference(unrolled(pixel, this.roll), this.origin));
    const deflectionMm = v / this.pixelsPerMm;
    const alongPx = u - this.arcPx(deflectionMm);
    return { timeS: (alongPx - this.firstMarkPx) / this.pixelsPerS, deflectionMm };
  }

  pixelOf({ timeS, deflectionMm }: PenState): Pixel {
    const alongPx = this.firstMarkPx + timeS * this.pixelsPerS + this.arcPx(deflectionMm);
    const { x, y } = pixelOn(this.axes, alongPx, deflectionMm * this.pixelsPerMm);
    return rolledUp({ x: this.origin.x + x, y: this.origin.y + y }, this.roll);
  }

  private arcPx(deflectionMm: number): number {
    const shiftMm = arcShiftMm(deflectionMm, this.stylus);
    if (Number.isNaN(shiftMm)) throw new InputError(problems.beyondStylus(deflectionMm));
    return shiftMm * this.pixelsPerMm;
  }
}

function facing(axis: Pixel, direction: Pixel): Pixel {
  return dot(axis, direction) < 0 ? scaled(axis, -1) : axis;
}
