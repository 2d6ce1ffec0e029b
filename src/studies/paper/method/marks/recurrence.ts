import { median, quantile, sum } from '#core/statistics';
import { bestOf, wholeNumbers } from '../geometry/series';
import { centreOf, lengthOf, type Pulse } from './mark-pulses';

/** How far one minute's length may be from the usual. */
const WANDER = 0.03;
/** A mark lasts from a third of a second to five, and no drum turns more slowly than in two hours. */
const [LEAST_MARKS_A_MINUTE, MOST_MARKS_A_MINUTE, MOST_MINUTES_A_LINE] = [12, 400, 130];
/** A seam may lengthen or shorten a minute by this share. A chain pays so many marks to cross one. */
const [MOST_JUMP, JUMP_COST] = [0.2, 0.8];
/** Thousands of shapes, lengths and minutes are tried. Columns are themselves unlikely by chance. */
const [SURPRISE, SURPRISE_IN_COLUMNS] = [16, 2.5];
/** Gaps between pulses are counted in bins of this share of their length. */
const BIN = 0.005;

export type Recurrence = Readonly<{
  minutePx: number;
  /** On each line, the pulses that keep time. */
  marks: Pulse[][];
  /** From 0 to 1: how many of the minutes have a mark at both ends, less a little for strays. */
  share: number;
}>;

export type Stretches = Readonly<{
  /** Of each line. */
  lengthsPx: readonly number[];
  /** Where a minute may be too long or too short. */
  seamsU: readonly number[];
}>;

/** The pulses that recur along the lines as minute marks do; null if none do. */
export function findRecurrence(
  byLine: readonly Pulse[][],
  markLengthPx: number,
  { lengthsPx, seamsU }: Stretches,
): Recurrence | null {
  const minutePx = findPeriodPx(byLine, markLengthPx);
  if (minutePx === null || Math.max(...lengthsPx) > MOST_MINUTES_A_LINE * minutePx) return null;
  const marksLong = minutePx / markLengthPx;
  if (marksLong < LEAST_MARKS_A_MINUTE || marksLong > MOST_MARKS_A_MINUTE) return null;
  const rhythm = { minutePx, markLengthPx, seamsU };
  const marks = byLine.map((pulses) => chainOf(pulses, rhythm));
  const isLink = (mark: Pulse, next?: Pulse): boolean =>
    next !== undefined &&
    next.firstU - mark.firstU < 1.5 * minutePx &&
    linkCost(mark, next, rhythm) < JUMP_COST;
  const links = marks.map((line) => line.filter((mark, at) => isLink(mark, line[at + 1])).length);
  const room = sum(lengthsPx.map((lengthPx) => Math.max(0, lengthPx / minutePx - 1)));
  if (links.filter((count) => count > 0).length < Math.max(2, byLine.length / 3)) return null;
  const inColumns = standInColumns(marks, minutePx);
  const byChance = sum(
    byLine.map(({ length }, at) => chanceLinks(length, minutePx / lengthsPx[at])),
  );
  const surprise = surpriseOf(sum(links), byChance);
  if (surprise < (inColumns ? SURPRISE_IN_COLUMNS : SURPRISE)) return null;
  // Among many pulses some are a minute apart by chance, so strays count against them.
  const purity = median(
    marks.flatMap((line, at) => (links[at] > 0 ? line.length / byLine[at].length : [])),
  );
  const usualPx = median(marks.flat().map(lengthOf));
  const fit = Math.min(usualPx / markLengthPx, markLengthPx / usualPx) ** 0.25;
  const share = fit * Math.min(1, sum(links) / room) * purity ** (inColumns ? 0.2 : 1);
  return { minutePx: meanMinutePx(marks, minutePx), marks, share };
}

/** How many pairs of so many scattered pulses lie a minute apart, where that is `part` of their line. */
function chanceLinks(pulses: number, part: number): number {
  const pairs = (pulses * (pulses - 1)) / 2;
  const room = Math.max(0, 1 / part - 1);
  return Math.min(room, pairs * 2 * Math.max(0, 1 - part) * 2 * WANDER * part);
}

/** Minus the logarithm of Chernoff's bound on a Poisson count so far above its mean. */
function surpriseOf(count: number, expected: number): number {
  return count > expected ? count * Math.log(count / expected) - count + expected : 0;
}

/** Over whole chains, in which the errors of single marks cancel. */
function meanMinutePx(marks: readonly Pulse[][], roughPx: number): number {
  const means = marks
    .filter((line) => line.length > 1)
    .map((line) => {
      const gaps = line.slice(1).map((mark, at) => centreOf(mark) - centreOf(line[at]));
      return sum(gaps) / sum(gaps.map((gapPx) => Math.round(gapPx / roughPx)));
    });
  return median(means);
}

/** Whether the marks move on by much the same from each line to the next. Swings of the ground do not. */
function standInColumns(marks: readonly Pulse[][], minutePx: number): boolean {
  const wrapped = (px: number): number => Math.abs(px - minutePx * Math.round(px / minutePx));
  const drifts = marks.slice(1).flatMap((line, at) => {
    const [here, above] = [line, marks[at]].map((some) => some[some.length >> 1]);
    return here && above ? here.firstU - above.firstU : [];
  });
  // Two lines show no change of drift, so theirs must be slight.
  const changes = drifts.map((driftPx, at) => wrapped(driftPx - (drifts[at - 1] ?? 0)));
  return quantile(changes.slice(changes.length > 1 ? 1 : 0), 0.6) < 0.05 * minutePx;
}

/** The least distance at which pulses recur nearly as well as they do at any. */
function findPeriodPx(byLine: readonly Pulse[][], markLengthPx: number): number | null {
  const gaps = byLine.flatMap((pulses) =>
    pulses.flatMap((pulse, at) =>
      pulses.slice(at + 1, at + 7).map((later) => ({
        gapPx: centreOf(later) - centreOf(pulse),
        weight: likeness(pulse, markLengthPx) * likeness(later, markLengthPx),
      })),
    ),
  );
  const binOf = (px: number): number => Math.round(Math.log(Math.max(1, px)) / BIN);
  const weights = new Map<number, number>();
  for (const { gapPx, weight } of gaps)
    weights.set(binOf(gapPx), (weights.get(binOf(gapPx)) ?? 0) + weight);
  const slackPx = (trial: number): number => 1 + (WANDER / 2) * trial;
  const support = (trial: number): number =>
    sum(
      wholeNumbers(binOf(trial - slackPx(trial)), binOf(trial + slackPx(trial))).map(
        (bin) => weights.get(bin) ?? 0,
      ),
    );
  const trials = [...weights.keys()]
    .map((bin) => Math.exp(bin * BIN))
    .filter((trial) => trial > 8 * markLengthPx);
  if (trials.length === 0) return null;
  const best = bestOf(trials, support);
  const period = [6, 5, 4, 3, 2, 1]
    .map((parts) => best / parts)
    .find((trial) => support(trial) >= 0.55 * support(best))!;
  const near = gaps.filter(({ gapPx }) => Math.abs(gapPx - period) < 1.2 * slackPx(period));
  return near.length >= 2 ? median(near.map(({ gapPx }) => gapPx)) : null;
}

function likeness(pulse: Pulse, markLengthPx: number): number {
  const ratio = lengthOf(pulse) / markLengthPx;
  return pulse.strength * Math.max(0.3, Math.min(ratio, 1 / ratio) ** 2);
}

type Rhythm = Readonly<{ minutePx: number; markLengthPx: number; seamsU: readonly number[] }>;
type Link = Readonly<{ pulse: Pulse; score: number; before?: Link }>;

/** The best chain of one line's pulses that are whole minutes apart. */
function chainOf(pulses: readonly Pulse[], rhythm: Rhythm): Pulse[] {
  if (pulses.length === 0) return [];
  const worths = pulses.map((pulse) => likeness(pulse, rhythm.markLengthPx));
  const fullWorth = Math.max(...worths);
  const links: Link[] = [];
  pulses.forEach((pulse, at) => {
    let best: Link = { pulse, score: worths[at] };
    for (const before of links) {
      const score = before.score + worths[at] - fullWorth * linkCost(before.pulse, pulse, rhythm);
      if (score > best.score) best = { pulse, score, before };
    }
    links.push(best);
  });
  const chain: Pulse[] = [];
  let link: Link | undefined = bestOf(links, ({ score }) => score);
  for (; link; link = link.before) chain.unshift(link.pulse);
  // One pulse alone beyond a jump is more likely the paper's edge than a seam's doing.
  const isJump = (at: number): boolean =>
    chain.length > 1 && linkCost(chain[at], chain[at + 1], rhythm) >= JUMP_COST;
  return chain.slice(Number(isJump(0)), chain.length - Number(isJump(chain.length - 2)));
}

/** In marks. */
function linkCost(last: Pulse, next: Pulse, { minutePx, seamsU }: Rhythm): number {
  const minutes = Math.round((next.firstU - last.firstU) / minutePx);
  // A long mark keeps time by one edge only, and which one is not yet known.
  const missPx = Math.min(
    Math.abs(next.firstU - last.firstU - minutes * minutePx),
    Math.abs(next.lastU - last.lastU - minutes * minutePx),
  );
  const miss = missPx / (1.5 + WANDER * minutePx * Math.sqrt(minutes));
  if (minutes === 0) return Infinity;
  if (miss < 1) return 0.25 * miss;
  if (missPx > MOST_JUMP * minutePx) return Infinity;
  return seamsU.some((u) => last.firstU < u && u < next.firstU) ? 0.25 : JUMP_COST;
}
