import { scaled, type Pixel } from '#core/pixel';
import { clamp, median, roundTo } from '#core/statistics';
import { pixelOn } from '../geometry/axes';
import { interpolate, wholeNumbers } from '../geometry/series';
import type { FoundLine } from '../lines/lines';
import { toScan } from '../sheet/flattening';
import { seamU, type MarkedSurvey } from '../sheet/survey';
import { DrumSpeed } from './drum-speed';
import { countMinutes, withUsualLength, type CountedMark } from './minutes';
import { inTimeOrder, sightingsOf, type Sense } from './sense';

/** Fewer points would miss the bends of the paper, and more would be tedious to correct. */
const BASELINE_PIECES = 24;

export type HelixMark = CountedMark & Readonly<{ isSeen: boolean }>;

/** The surveyed lines joined into one. Here `u` grows with time, and lines are in order of time. */
export class Helix {
  readonly turnPx: number;
  readonly cutU: number;
  /** Every minute that the scan shows, seen or not. */
  readonly marks: HelixMark[];
  private readonly lines: FoundLine[];

  constructor(
    private readonly survey: MarkedSurvey,
    readonly sense: Sense,
    /** To within half a minute. */
    roughTurnPx: number,
  ) {
    const { minutePx, lengthPx } = survey.marks;
    const sightings = withUsualLength(sightingsOf(survey, sense), lengthPx);
    this.lines = inTimeOrder(survey.lines, sense);
    const seen = countMinutes(sightings, minutePx, roughTurnPx);
    const drum = seen.length < 2 ? null : new DrumSpeed(seen, minutePx, roughTurnPx);
    this.turnPx = drum?.turnPx ?? roughTurnPx;
    this.cutU = (sense.time * (survey.firstU + survey.lastU) - this.turnPx) / 2;
    this.marks = drum ? this.withHiddenMarks(drum) : [];
  }

  /** On the flat paper. */
  restAt(line: number, u: number): Pixel {
    const { axes, centresU } = this.survey;
    const surveyU = this.sense.time * u;
    return pixelOn(axes, surveyU, interpolate(centresU, this.lines[line].restV, surveyU));
  }

  /** On the scan. */
  pixelAt(line: number, u: number): Pixel {
    const { x, y } = toScan(this.survey.flattening, this.restAt(line, u));
    return { x: roundTo(x, 2), y: roundTo(y, 2) };
  }

  baselines(): Pixel[][] {
    const { survey } = this;
    return this.lines.map((_, line) => {
      const [firstU, lastU] = this.endsOf(line);
      const share = (lastU - firstU) / (survey.lastU - survey.firstU);
      const pieces = Math.max(1, Math.round(BASELINE_PIECES * share));
      const even = wholeNumbers(0, pieces).map((at) => firstU + ((lastU - firstU) * at) / pieces);
      // A point on each side of a seam shows its step.
      const besideSeams = survey.flattening.seams
        .flatMap((seam) => {
          const asidePx = survey.spacingPx + Math.hypot(seam.shift.x, seam.shift.y);
          return [-asidePx, asidePx].map((px) => this.sense.time * seamU(survey, seam) + px);
        })
        .filter((u) => u > firstU && u < lastU);
      return [...even, ...besideSeams].sort((a, b) => a - b).map((u) => this.pixelAt(line, u));
    });
  }

  /** The lines slope against the paper by one spacing in each turn. */
  paperAxes(): { along: Pixel; up: Pixel } {
    const { axes, centresU, spacingPx } = this.survey;
    const { time, lines } = this.sense;
    const [early, late] = [0.15, 0.85].map((part) => Math.floor(part * centresU.length));
    const rise = median(this.lines.map(({ restV }) => restV[late] - restV[early]));
    const pitch = (time * lines * spacingPx) / this.turnPx;
    const slope = rise / (centresU[late] - centresU[early]) - pitch;
    const length = Math.hypot(1, slope);
    const isUpsideDown = time < 0 && lines < 0;
    return {
      along: scaled(pixelOn(axes, 1, slope), time / length),
      up: scaled(pixelOn(axes, -slope, 1), (isUpsideDown ? 1 : -1) / length),
    };
  }

  private endsOf(line: number): [number, number] {
    const { time } = this.sense;
    const ends = ({ firstU, lastU }: Pick<FoundLine, 'firstU' | 'lastU'>): number[] =>
      time > 0 ? [firstU, lastU] : [-lastU, -firstU];
    const [own, usual] = [ends(this.lines[line]), ends(this.survey)];
    const leanPx = this.leanPx(line);
    return [
      line === 0 ? own[0] : usual[0] + leanPx,
      line === this.lines.length - 1 ? own[1] : usual[1] + leanPx,
    ];
  }

  /** The cut is square to the paper, and so leans against the lines. */
  private leanPx(line: number): number {
    return ((line - (this.lines.length - 1) / 2) * this.survey.spacingPx ** 2) / this.turnPx;
  }

  private withHiddenMarks(drum: DrumSpeed<CountedMark>): HelixMark[] {
    const { turnPx, cutU } = this;
    const { strokeWidthPx } = this.survey;
    const { lengthPx, minutePx } = this.survey.marks;
    const last = this.lines.length - 1;
    const firstPx = this.endsOf(0)[0] - strokeWidthPx;
    const lastPx = last * turnPx + this.endsOf(last)[1];
    const [early, late] = [drum.marks[0], drum.marks.at(-1)!];
    const byMinute = new Map(drum.marks.map((mark) => [mark.minute, mark]));
    return wholeNumbers(
      early.minute - Math.ceil((drum.travelPx(early) - firstPx) / minutePx),
      late.minute + Math.ceil((lastPx - drum.travelPx(late)) / minutePx),
    ).flatMap((minute): HelixMark[] => {
      const mark = byMinute.get(minute);
      if (mark) return [{ ...mark, isSeen: true }];
      const px = drum.pxAt(minute);
      if (px < firstPx || px > lastPx) return [];
      const turns = (px - cutU) / turnPx;
      const line = clamp(Math.floor(turns - this.leanPx(turns) / turnPx), 0, last);
      const u = drum.pxAt(minute, line) - line * turnPx;
      const [firstU, lastU] = this.endsOf(line);
      // A piece does not show the whole turn.
      const isShown = u > firstU - lengthPx && u < lastU + lengthPx;
      return isShown ? [{ minute, line, u, lengthPx, isSeen: false }] : [];
    });
  }
}
