/** The time stamp, from fields that count up, and the sampling rate from their pace. */
import { attempt } from '#core/problem';
import { mean, median, sum } from '#core/statistics';
import { toCalendar, US_PER_S, type TimeUs } from '#core/time';
import { StampReader } from '../stamp';
import { cheapest, range } from './smoothness';

/** `rateHz` is null if no two blocks follow each other. The score is about the digits explained. */
export type Timing = Readonly<{ rateHz: number | null; score: number }>;
export type FoundStamp = Timing & Readonly<{ at: number; pattern: string }>;

const DATES = [
  'YYYY MM DD',
  'YYYY DDD',
  'YY MM DD',
  'YY DDD',
  'DD MM YYYY',
  'MM DD YYYY',
  'DD MM YY',
  'MM DD YY',
  'YYYY ?DDD',
  'YY ?DDD',

  'DDD',
  'MM DD',
];
const CLOCKS = [
  'hh mm',
  'hh mm ss',
  ...range(1, 6).map((digits) => `hh mm ss ${'f'.repeat(digits)}`),
];
const ORDERS = DATES.flatMap((date, rank) =>
  CLOCKS.flatMap((clock) => [
    { fields: `${date} ${clock}`.split(' '), rank },
    { fields: `${clock} ${date}`.split(' '), rank: rank + DATES.length },
  ]),
);
const USUAL_RATES_HZ = [
  100, 200, 50, 125, 250, 500, 1000, 40, 80, 20, 25, 60, 120, 62.5, 128, 150, 300, 400, 10,
];
const [FIRST_YEAR, LAST_YEAR] = [1965, 2040];
const LONGEST_WAIT_S = 90 * 86_400;
/** A leap year, in which every day exists. */
export const STAND_IN_YEAR = 1984;
const SOUND_SHARE = 0.85;
const LEAST_STAMPS = 4;
/** What a stamp that does not come when due costs. */
const BREAK_DIGITS = 5;
const MOST_TRIALS = 3000;

/**
 * The best pattern in the heads of successive blocks, which hold that many frames. Heads are
 * letters, or half-bytes in hexadecimal; `isAligned` says where a field of these likely starts.
 */
export function findStamp(
  heads: readonly string[],
  frames: readonly number[],
  isAligned: (at: number) => boolean = () => true,
): FoundStamp | null {
  if (heads.length < LEAST_STAMPS) return null;
  const share = (has: (head: string) => boolean): number => heads.filter(has).length / heads.length;
  const model = heads[heads.length >> 1];
  const isDigit = [...model].map(
    (_, at) => share((head) => /\d/.test(head[at] ?? '')) >= SOUND_SHARE,
  );
  const isFixed = [...model].map((letter, at) => share((head) => head[at] === letter) >= 0.98);
  const pace = [...model].map((_, at) =>
    mean(heads.slice(1).map((head, before) => Number(head[at] !== heads[before][at]))),
  );
  let best: FoundStamp | null = null;
  let trials = 0;
  for (const at of range(0, model.length - 1)) {
    if (!isDigit[at] || !isFixed.slice(at, at + 28).includes(false)) continue;
    for (const { fields, rank } of ORDERS) {
      const pattern = patternAt(model, at, fields, isDigit, isFixed);
      const changing = isFixed.slice(at, at + pattern.length).filter((one) => !one).length;
      if (changing === 0 || !isPossible(model.slice(at), pattern) || trials++ > MOST_TRIALS)
        continue;
      const reader = attempt(() => new StampReader(pattern, STAND_IN_YEAR)).value;
      if (!reader) continue;
      const timesUs = heads.map(
        (head) => reader.find(head.slice(at, at + pattern.length))?.timeUs ?? null,
      );
      const timing = timingOf(
        timesUs,
        frames,
        reader.resolutionS,
        sum(pace.slice(at, at + pattern.length)),
      );
      if (!timing) continue;
      const isWhole =
        !/\D/.test(model.slice(at, at + pattern.length)) ||
        !(isDigit[at - 1] || isDigit[at + pattern.length]);
      const score =
        timing.score +
        0.6 * changing +
        likeliness(model.slice(at), pattern) -
        0.01 * rank +
        (isAligned(at) ? 0.03 : 0) +
        (isWhole ? 0.5 : 0);
      if (score > (best?.score ?? 0)) best = { at, pattern, rateHz: timing.rateHz, score };
    }
  }
  return best;
}

/** The fields laid on the digits from there, with what always parts them; empty if they do not fit. */
function patternAt(
  model: string,
  first: number,
  fields: readonly string[],
  isDigit: readonly boolean[],
  isFixed: readonly boolean[],
): string {
  let pattern = '';
  for (const field of fields) {
    for (
      let marks = 0;
      marks < 3 && isFixed[first + pattern.length] && !isDigit[first + pattern.length];
      marks++
    )
      pattern += model[first + pattern.length].replace(/[YMDhmsf]|[^ -~]/, '?');
    const from = first + pattern.length;
    if (!range(from, from + field.length - 1).every((at) => isDigit[at])) return '';
    pattern += field;
  }
  return pattern;
}

/** The number under a pattern's letter; NaN if it has none. */
function numberAt(words: string, pattern: string, letter: string): number {
  const at = pattern.indexOf(letter);
  return at < 0 ? NaN : Number(words.slice(at, pattern.lastIndexOf(letter) + 1));
}

/** A quick look at one stamp. */
function isPossible(words: string, pattern: string): boolean {
  const [month, day, hour, minute, second] = [...'MDhms'].map((letter) =>
    numberAt(words, pattern, letter),
  );
  const isDay = day >= 1 && day <= (month ? 31 : 366) && month !== 0 && !(month > 12);
  return isDay && hour < 24 && minute < 60 && !(second > 60);
}

/** Digits that never change prove nothing. A fuller date is likelier, and a fraction only after a mark. */
function likeliness(words: string, pattern: string): number {
  const year = numberAt(words, pattern, 'Y');
  const yearBonus = pattern.includes('YYYY') ? 0.4 : year === 0 ? -0.2 : 0.2;
  const decimals = pattern.split('f').length - 1;
  return (
    (Number.isNaN(year) ? 0 : yearBonus) +
    (pattern.includes('s') ? 0.1 : 0) -
    0.004 * Math.abs(decimals - (pattern.includes('sf') ? 0 : 2))
  );
}

/** Null unless the times are sound and rise. `changing` is how many digits change from one to the next. */
export function timingOf(
  timesUs: readonly (TimeUs | null)[],
  frames: readonly number[],
  resolutionS: number,
  changing: number,
): Timing | null {
  const steps = range(1, timesUs.length - 1).flatMap((at) => {
    const [before, after] = [timesUs[at - 1], timesUs[at]];
    const stepS = before === null || after === null ? NaN : (after - before) / US_PER_S;
    return stepS >= 0 && stepS < LONGEST_WAIT_S
      ? [{ stepS, frames: frames[at - 1], timeUs: after! }]
      : [];
  });
  if (steps.length < SOUND_SHARE * (timesUs.length - 1) || steps.length < LEAST_STAMPS - 1)
    return null;
  const { year } = toCalendar(steps[steps.length >> 1].timeUs);
  if (year < FIRST_YEAR || year > LAST_YEAR) return null;
  const usualS = median(steps.map((one) => one.stepS / one.frames));
  const even = steps.filter(
    (one) => Math.abs(one.stepS - usualS * one.frames) <= 1.01 * resolutionS,
  );
  const roughHz = sum(even.map((one) => one.frames)) / sum(even.map((one) => one.stepS));
  const rates = [...USUAL_RATES_HZ, Math.round(roughHz), Number(roughHz.toPrecision(4))].filter(
    (rateHz) => rateHz >= 1 && rateHz <= 20_000 && Math.abs(rateHz / roughHz - 1) < 0.3,
  );
  const inStep = (rateHz: number): number => countInStep(steps, rateHz, resolutionS);
  // A rate that is not round must earn its place.
  const worth = (rateHz: number): number =>
    inStep(rateHz) * (USUAL_RATES_HZ.includes(rateHz) ? 1 : Number.isInteger(rateHz) ? 0.97 : 0.6);
  const rateHz = rates.length > 0 ? cheapest(rates, (one) => -worth(one)) : null;
  const astray = 2 * (timesUs.length - 1 - steps.length);
  if (rateHz !== null && inStep(rateHz) >= 0.4 * steps.length)
    return { rateHz, score: (worth(rateHz) - astray) * (changing + BREAK_DIGITS) };
  // Each block may be a trigger of its own.
  const isRising = mean(steps.map(({ stepS }) => Number(stepS > 1))) > 0.95;
  return isRising && astray === 0 ? { rateHz: null, score: 0.1 * steps.length * changing } : null;
}

/** Blocks that come when due: along a trigger, stamps stray from the rate by less than their last digit. */
function countInStep(
  steps: readonly { stepS: number; frames: number }[],
  rateHz: number,
  resolutionS: number,
): number {
  let [count, lateS, leastS, mostS] = [0, 0, 0, 0];
  for (const { stepS, frames } of steps) {
    lateS += stepS - frames / rateHz;
    [leastS, mostS] = [Math.min(leastS, lateS), Math.max(mostS, lateS)];
    if (mostS - leastS < 0.999 * resolutionS) count++;
    else [lateS, leastS, mostS] = [0, 0, 0];
  }
  return count;
}
