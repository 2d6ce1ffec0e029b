import { utcOfClock } from '#core/clock';
import type { Pixel } from '#core/pixel';
import { InputError } from '#core/problem';
import type { TimeSpan } from '#core/spans';
import { clamp } from '#core/statistics';
import { addSeconds, formatIso, secondsBetween, type TimeUs } from '#core/time';
import { pixelOn, placeOf, type Axes, type Place } from '../geometry/axes';
import { bestOf, interpolate, intervalOf, wholeNumbers } from '../geometry/series';
import { splineThrough } from '../geometry/spline';
import { problems } from '../messages';
import { FLAT, toFlat, toScan, type Flattening } from './flattening';
import type { SheetLayout, TimeMark } from './layout';
import { scaleOf } from './scale';
import type { Recording } from './sheet';
import { arcShiftMm, stylusInTime, type Stylus } from './stylus';

export type SheetPoint = Readonly<{ timeUs: TimeUs; deflectionMm: number; line: number }>;

/**
 * Turns pixels into corrected UTC and deflection and back, anywhere on a dated sheet. The helix is
 * unrolled into one long line, and time is interpolated between the marks along it.
 */
export class SheetMap {
  /** From the beginning of the first line to the end of the last. */
  readonly span: TimeSpan;
  /** In order of time. */
  readonly marks: readonly TimeMark[];
  /** The mean over the sheet. */
  readonly pixelsPerS: number;
  readonly pixelsPerMm: number;
  readonly stylus: Stylus;
  private readonly axes: Axes;
  private readonly flattening: Flattening;
  private readonly marksUs: TimeUs[];
  private readonly baselines: { u: number[]; v: number[] }[];
  /** Between seconds after the first mark and pixels along the unrolled helix. */
  private readonly travelPxAfter: (seconds: number) => number;
  private readonly secondsAt: (travelPx: number) => number;

  constructor(
    readonly layout: SheetLayout,
    recording: Recording,
  ) {
    this.stylus = stylusInTime(recording.stylus, layout.along);
    this.pixelsPerMm = scaleOf(layout.minutePx, recording).pixelsPerMm;
    const { along, up, lines, turnPx } = layout;
    this.axes = { along, across: up };
    this.flattening = layout.flattening ?? FLAT;
    this.baselines = lines.map(({ baseline }) => {
      const places = baseline.map((pixel) => this.placeOf(pixel)).sort((a, b) => a.u - b.u);
      return { u: places.map(({ u }) => u), v: places.map(({ v }) => v) };
    });
    const onUtc = (mark: TimeMark): TimeMark => ({
      ...mark,
      timeUs: utcOfClock(mark.timeUs, recording.clockChecks),
    });
    const marks = lines
      .flatMap((line, at) =>
        line.marks.map((mark) => ({ mark: onUtc(mark), px: at * turnPx + this.placeOf(mark).u })),
      )
      .sort((one, other) => one.mark.timeUs - other.mark.timeUs);
    if (marks.length < 2) throw new InputError(problems.noMarks);
    const astray = marks.find(
      ({ mark, px }, at) =>
        at > 0 && (px <= marks[at - 1].px || mark.timeUs === marks[at - 1].mark.timeUs),
    );
    if (astray) throw new InputError(problems.marksOutOfOrder(formatIso(astray.mark.timeUs, 0)));
    this.marks = marks.map(({ mark }) => mark);
    this.marksUs = this.marks.map(({ timeUs }) => timeUs);
    const markTravelPx = marks.map(({ px }) => px);
    const markS = this.marks.map(({ timeUs }) => secondsBetween(this.marks[0].timeUs, timeUs));
    this.pixelsPerS = (markTravelPx.at(-1)! - markTravelPx[0]) / markS.at(-1)!;
    this.travelPxAfter = splineThrough(markS, markTravelPx);
    this.secondsAt = splineThrough(markTravelPx, markS);
    this.span = {
      fromUs: this.timeAfter(this.baselines[0].u[0]),
      toUs: this.timeAfter((lines.length - 1) * turnPx + this.baselines.at(-1)!.u.at(-1)!),
    };
  }

  /** Throws unless the stretch runs forward and lies on the sheet. */
  require({ fromUs, toUs }: TimeSpan): void {
    if (toUs < fromUs) throw new InputError(problems.emptyStretch);
    // The ends of the lines are known to a few pixels.
    const slackUs = addSeconds(0, (3 * this.layout.strokeWidthPx) / this.pixelsPerS);
    const off = [fromUs, toUs].find(
      (us) => us < this.span.fromUs - slackUs || us > this.span.toUs + slackUs,
    );
    if (off === undefined) return;
    const [asked, first, last] = [off, this.span.fromUs, this.span.toUs].map((us) =>
      formatIso(us, 0),
    );
    throw new InputError(problems.notOnSheet(asked, first, last));
  }

  /** The first mark, for a time before them all. */
  markBefore(timeUs: TimeUs): TimeMark {
    const at = intervalOf(this.marksUs, timeUs);
    return this.marks[this.marksUs[at + 1] <= timeUs ? at + 1 : at];
  }

  /** The pixel at a place on the flat paper, measured along `along` and `up`. */
  pixelOn(u: number, v: number): Pixel {
    return toScan(this.flattening, pixelOn(this.axes, u, v));
  }

  placeOf(pixel: Pixel): Place {
    return placeOf(this.axes, toFlat(this.flattening, pixel));
  }

  lineAt(timeUs: TimeUs): number {
    return this.restAt(timeUs).line;
  }

  /** Where the tip is. NaN beyond the reach of the stylus. */
  pixelAt(timeUs: TimeUs, deflectionMm = 0): Pixel {
    const { u, v } = this.restAt(timeUs);
    const tipU = this.onPaper(u + this.arcPx(deflectionMm));
    return this.pixelOn(tipU, v + deflectionMm * this.pixelsPerMm);
  }

  /**
   * When, and with what deflection, the pen was at a pixel while it drew `line`: by default the
   * line whose baseline is nearest. Null beyond the reach of the stylus.
   */
  penAt(pixel: Pixel, line = this.nearestLine(pixel)): SheetPoint | null {
    const { u, v } = this.placeOf(pixel);
    const { turnPx } = this.layout;
    const deflectionFrom = (restU: number): number =>
      (v - this.restV(line, restU)) / this.pixelsPerMm;
    const arcPx = this.arcPx(deflectionFrom(u));
    if (Number.isNaN(arcPx)) return null;
    const deflectionMm = deflectionFrom(u - arcPx);
    return {
      timeUs: this.timeAfter(line * turnPx + u - this.arcPx(deflectionMm)),
      deflectionMm,
      line,
    };
  }

  /** As `penAt`, for the turn of the drum that passes the pixel closest to a time. */
  penNear(pixel: Pixel, timeUs: TimeUs): SheetPoint | null {
    const { u, line } = this.restAt(timeUs);
    const turns = Math.round((u - this.placeOf(pixel).u) / this.layout.turnPx);
    return this.penAt(pixel, clamp(line + turns, 0, this.baselines.length - 1));
  }

  nearestLine(pixel: Pixel): number {
    const { u, v } = this.placeOf(pixel);
    return bestOf(
      wholeNumbers(0, this.baselines.length - 1),
      (line) => -Math.abs(v - this.restV(line, u)),
    );
  }

  /** How far above a pixel a line's baseline passes. */
  baselineAbovePx(pixel: Pixel, line: number): number {
    const { u, v } = this.placeOf(pixel);
    return this.restV(line, u) - v;
  }

  /** The pen at rest, measured along `along` and `up`. */
  restAt(timeUs: TimeUs): Place & { line: number } {
    const { cutPx, turnPx } = this.layout;
    const afterS = secondsBetween(this.marks[0].timeUs, timeUs);
    const travelPx = this.travelPxAfter(afterS);
    const line = clamp(Math.floor((travelPx - cutPx) / turnPx), 0, this.baselines.length - 1);
    const u = travelPx - line * turnPx;
    return { u, v: this.restV(line, u), line };
  }

  arcPx(deflectionMm: number): number {
    return arcShiftMm(deflectionMm, this.stylus) * this.pixelsPerMm;
  }

  /** A swing that crosses the cut edge goes on at the other end of the sheet. */
  onPaper(u: number): number {
    const { cutPx, turnPx } = this.layout;
    if (u < cutPx) return u + turnPx;
    return u >= cutPx + turnPx ? u - turnPx : u;
  }

  private restV(line: number, u: number): number {
    return interpolate(this.baselines[line].u, this.baselines[line].v, u);
  }

  private timeAfter(travelPx: number): TimeUs {
    return addSeconds(this.marks[0].timeUs, this.secondsAt(travelPx));
  }
}
