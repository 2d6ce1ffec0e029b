import { CholeskyDecomposition, Matrix } from 'ml-matrix';
import { mean, median, sum } from '#core/statistics';
import { bestOf, wholeNumbers } from '../geometry/series';

/** Marks further away than these many add nothing. */
const NEIGHBOURS = 12;
const MARKS_TO_LEARN_FROM = 48;
/** A miss of this many standard deviations is a false mark, or one that an earthquake has bent. */
const OUTLIER = 4.5;
/** However steady the drum, a mark among its neighbours may miss by this much. */
const LEAST_MISS_PX = 0.8;
/** Wide priors on the drum's mean position and speed, in units of the wander's variance. */
const [OFFSET_PRIOR, SPEED_PRIOR] = [100, 1];

/** Where the pen was at a whole minute: `u` pixels along turn `line`. */
export type Travel = Readonly<{ minute: number; line: number; u: number }>;

/**
 * The wander is correlated over `memoryMin`. As shares of its variance, `jitter` is that of the
 * marks, and `slip` that of each turn, on paper that has shrunk unevenly or was cut askew.
 */
type Wander = Readonly<{ memoryMin: number; jitter: number; slip: number }>;
/** `line` is the same weighted sum of the marks' turns as `px` is of their travel. */
type Guess = Readonly<{ px: number; line: number; spread: number }>;
type Kriging = Readonly<{ weights: number[]; spread: number }>;

const WANDERS: Wander[] = [1.5, 2.2, 3.2, 4.6, 7].flatMap((memoryMin) =>
  [1e-6, 3e-5, 1e-3, 3e-2, 1].map((jitter) => ({ memoryMin, jitter, slip: 0 })),
);
const SLIPS = [0, 0.1, 30];

/**
 * The drum's travel as a steady run plus a smooth wander, by kriging with a Gaussian covariance.
 * How smooth it is comes from the sheet: the choice that best foretells each mark from the others.
 * A tenth of a period is a pixel or two, so a straight line across a hidden mark would not do.
 */
export class DrumSpeed<Mark extends Travel> {
  /** Without those that are out of step with their neighbours. */
  readonly marks: Mark[];
  private wander: Wander;
  /** Most marks have their neighbours in one of a few patterns. */
  private readonly solved = new Map<string, Kriging>();

  /** Needs two marks or more, in order of time. */
  constructor(
    seen: readonly Mark[],
    private readonly minutePx: number,
    /** One turn of the drum: a first estimate, which is then refined. */
    public turnPx: number,
  ) {
    this.marks = [...seen];
    this.wander = WANDERS[2];
    if (seen.length < 6) return;
    // A wrong turn or a false mark makes the drum seem rough, so each is judged again after the other.
    for (let round = 0; round < 3; round++) {
      this.turnPx += this.turnErrorPx();
      const slipping = SLIPS.map((slip) => ({ ...this.wander, slip }));
      const { slip } = this.likeliest(slipping, this.besideCut());
      const wanders = WANDERS.map((wander) => ({ ...wander, slip }));
      this.wander = this.likeliest(wanders, this.learningMarks());
      this.dropOutliers();
    }
  }

  travelPx({ line, u }: Travel): number {
    return line * this.turnPx + u;
  }

  /** Where a turn is not given, it is that of the nearest mark. */
  pxAt(minute: number, line?: number): number {
    return this.guess({ minute, line }, this.wander).px;
  }

  private learningMarks(): Mark[] {
    const every = Math.ceil(this.marks.length / MARKS_TO_LEARN_FROM);
    return this.marks.slice(1, -1).filter((_, at) => at % every === 0);
  }

  private besideCut(): Mark[] {
    return this.marks
      .slice(1, -1)
      .filter(({ line }, at) => this.marks[at].line !== line || this.marks[at + 2].line !== line)
      .slice(0, 2 * MARKS_TO_LEARN_FROM);
  }

  /** A wrong turn puts a step in the travel at every cut edge. */
  private turnErrorPx(): number {
    const errors = this.besideCut().flatMap((mark) => {
      const guess = this.guess(mark, { ...this.wander, slip: 0 });
      const leverage = guess.line - mark.line;
      return Math.abs(leverage) > 0.1 ? [(this.travelPx(mark) - guess.px) / leverage] : [];
    });
    return errors.length > 2 ? median(errors) : 0;
  }

  private likeliest(wanders: Wander[], marks: Mark[]): Wander {
    return bestOf(wanders, (wander) => {
      const misses = marks.map((mark) => this.travelPx(mark) - this.guess(mark, wander).px);
      return -mean(misses.map((missPx) => Math.log(0.1 + Math.abs(missPx))));
    });
  }

  private dropOutliers(): void {
    const { marks } = this;
    const check = (mark: Travel): { spread: number; score: number } => {
      const { px, spread } = this.guess(mark, this.wander);
      return { spread, score: Math.abs(this.travelPx(mark) - px) / spread };
    };
    const checks = marks.map(check);
    const limit = Math.max(
      // The median of |z| is 0.675 standard deviations.
      (OUTLIER * median(checks.map(({ score }) => score))) / 0.675,
      LEAST_MISS_PX / median(checks.map(({ spread }) => spread)),
    );
    const before = marks.length;
    while (marks.length > Math.max(5, 0.6 * before)) {
      const worst = bestOf(wholeNumbers(0, marks.length - 1), (at) => checks[at].score);
      if (checks[worst].score <= limit) break;
      marks.splice(worst, 1);
      checks.splice(worst, 1);
      for (const at of wholeNumbers(worst - NEIGHBOURS, worst + NEIGHBOURS)) {
        if (marks[at]) checks[at] = check(marks[at]);
      }
    }
  }

  /** From the nearest on, leaving out any at that very minute. */
  private nearest(minute: number): Mark[] {
    const { marks } = this;
    const next = marks.findIndex((mark) => mark.minute >= minute);
    let after = next < 0 ? marks.length : next;
    let before = after - 1;
    while (marks[after]?.minute === minute) after++;
    const near: Mark[] = [];
    while (near.length < NEIGHBOURS && (before >= 0 || after < marks.length)) {
      const isEarlier =
        after === marks.length ||
        (before >= 0 && minute - marks[before].minute <= marks[after].minute - minute);
      near.push(marks[isEarlier ? before-- : after++]);
    }
    return near;
  }

  private guess(
    { minute, line: ownLine }: { minute: number; line?: number },
    wander: Wander,
  ): Guess {
    const near = this.nearest(minute);
    const lags = near.map((mark) => mark.minute - minute);
    const steadyPx = this.travelPx(near[0]) - lags[0] * this.minutePx;
    const turns = near.map((mark) => mark.line - (ownLine ?? near[0].line));
    const key = [wander.memoryMin, wander.jitter, wander.slip, ...lags, ...turns].join();
    if (!this.solved.has(key)) this.solved.set(key, krige(lags, turns, wander));
    const { weights, spread } = this.solved.get(key)!;
    let [px, line] = [steadyPx, near[0].line];
    weights.forEach((weight, at) => {
      px += weight * (this.travelPx(near[at]) - steadyPx - lags[at] * this.minutePx);
      line += weight * (near[at].line - near[0].line);
    });
    return { px, line, spread };
  }
}

/** The weights of marks that are `lags` minutes and `turns` lines from the one to be guessed. */
function krige(lags: number[], turns: number[], { memoryMin, jitter, slip }: Wander): Kriging {
  const covariance = (one: number, other: number): number =>
    Math.exp(-0.5 * ((one - other) / memoryMin) ** 2) + OFFSET_PRIOR + SPEED_PRIOR * one * other;
  const among = lags.map((one, row) =>
    lags.map(
      (other, column) =>
        covariance(one, other) +
        (turns[row] === turns[column] ? slip : 0) +
        (row === column ? jitter : 0),
    ),
  );
  const towards = lags.map((lag, at) => covariance(lag, 0) + (turns[at] === 0 ? slip : 0));
  const weights = new CholeskyDecomposition(among).solve(Matrix.columnVector(towards)).to1DArray();
  const explained = sum(weights.map((weight, at) => weight * towards[at]));
  return {
    weights,
    spread: Math.sqrt(Math.max(jitter, covariance(0, 0) + slip + jitter - explained)),
  };
}
