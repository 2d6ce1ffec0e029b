import { extent, mean, median } from '#core/statistics';
import { sampleTimeUs, type Samples, type Trace } from '#core/trace';
import { smallestStep } from './clipping';

/** Samples from `first` up to `end`. */
export type Run = Readonly<{ first: number; end: number }>;

/** A coarse recorder may rest on one value between swings of this many counts. */
const STILL_STEPS = 4;
/** The samples on each side that tell how lively the signal is. */
const SIDE = 16;
/** A short run is padding if the signal beside it would hold still that long with this chance at most. */
const CHANCE = 1e-8;
/** So is one of this length that is entered and left by this many times the usual step. */
const [SHORTEST_DROPOUT, DROPOUT_JUMP] = [6, 8];
const SHORTEST_LINE = 4;
const SINGLE_PRECISION = 2 ** -22;
/** Several methods and windows check one trace, whose samples never change. */
const KNOWN = new WeakMap<Samples, readonly Run[]>();

/**
 * Where a program or a recorder has filled in for missing samples, with one value or a straight
 * line. A quiet channel that rests below one count is not padded, nor one that rests until an onset.
 */
export function findPadding(trace: Trace): readonly Run[] {
  const runs = KNOWN.get(trace.samples) ?? searchPadding(trace);
  KNOWN.set(trace.samples, runs);
  return runs;
}

function searchPadding(trace: Trace): Run[] {
  const { samples } = trace;
  const [least, most] = extent(samples);
  if (!(most > least)) return [];
  const step = Math.max(smallestStep(samples), (SINGLE_PRECISION * (most - least)) / 4);
  const isWhole = samples instanceof Int32Array || samples.every(Number.isInteger);
  const second = Math.round(trace.samplingRateHz);
  const swing = (first: number, end: number): number => {
    const [low, high] = extent(samples.subarray(Math.max(0, first), end));
    return high - low;
  };
  const leastOnset = Math.max(
    3 * swing(samples.length - second, samples.length),
    0.1 * (most - least),
  );
  let restValue: number | null = null;
  const held = heldRuns(samples, 3).filter((run) => {
    const { first, end } = run;
    const value = samples[first];
    if (first === 0) {
      if (end < second / 4) return false;
      if (swing(end, end + second) < leastOnset) return true;
      restValue = value;
      return false;
    }
    const before = stepsOf(samples.subarray(Math.max(0, first - SIDE), first));
    const isLeap = Math.abs(value - samples[first - 1]) > Math.max(...before);
    // A record without noise returns to its rest, but not by a leap.
    if (value === restValue && !isLeap) return false;
    const isTop = value === least || value === most;
    // A limit that the signal runs into and leaves again is for `findClipping` to judge.
    const mayBeLimit = isTop && value !== 0 && end < samples.length;
    if (mayBeLimit && !(isLeap && end - first >= second)) return false;
    if (isDropout(samples, run, step)) return true;
    if (end - first < second)
      return (
        !isTop &&
        isBeyondChance(samples, run, isWhole ? step : Math.max(step, levelStep(samples, run)))
      );
    return swing(first - second, first + 1) > STILL_STEPS * step;
  });
  return [...held, ...drawnLines(samples, step, isWhole)].sort(
    (one, other) => one.first - other.first,
  );
}

/** The stretches of a trace between runs, as views. */
export function withoutRuns<Piece extends Trace>(trace: Piece, runs: readonly Run[]): Piece[] {
  if (runs.length === 0) return [trace];
  const ends = [...runs.map(({ first }) => first), trace.samples.length];
  return [0, ...runs.map(({ end }) => end)]
    .map((first, at) => ({
      ...trace,
      startUs: sampleTimeUs(trace, first),
      samples: trace.samples.subarray(first, ends[at]),
    }))
    .filter(({ samples }) => samples.length > 0);
}

export function heldRuns(samples: Samples, shortest: number): Run[] {
  const runs: Run[] = [];
  for (let first = 0, end = 1; first < samples.length; first = end++) {
    while (end < samples.length && samples[end] === samples[first]) end++;
    if (end - first >= shortest) runs.push({ first, end });
  }
  return runs;
}

function isDropout(samples: Samples, run: Run, step: number): boolean {
  if (run.end - run.first < SHORTEST_DROPOUT) return false;
  const jumps = [run.first - 1, run.end]
    .filter((at) => at < samples.length)
    .map((at) => Math.abs(samples[at] - samples[run.first]));
  const usual = sidesOf(samples, run).map((side) => mean(stepsOf(side)));
  return Math.min(...jumps) >= DROPOUT_JUMP * Math.max(step, ...usual);
}

/** A slow crest is level for a while too, so it is the bending of the signal that counts. */
function isBeyondChance(samples: Samples, run: Run, step: number): boolean {
  const chances = sidesOf(samples, run).map((side) => {
    const repeats = stepsOf(side).filter((each) => each === 0).length / side.length;
    return Math.max(repeats, step / median(bendsOf(side)));
  });
  // The first sample of a run may be anything, but that it is zero is a chance too.
  const coincidences = run.end - run.first - (samples[run.first] === 0 ? 0 : 1);
  return Math.min(1, Math.max(...chances)) ** coincidences <= CHANCE;
}

/** One count beside a run. A taper leaves far smaller steps elsewhere. */
function levelStep(samples: Samples, run: Run): number {
  const levels = Float64Array.from(sidesOf(samples, run).flatMap((side) => [...side])).sort();
  return smallestStep(levels);
}

function drawnLines(samples: Samples, step: number, isWhole: boolean): Run[] {
  const runs: Run[] = [];
  for (let first = 1, end = 1; first < samples.length; first = ++end) {
    let rounding = 1;
    for (; end < samples.length - 1; end++) {
      const before = samples[end - 1];
      const after = samples[end + 1];
      const own = isWhole ? 1 : SINGLE_PRECISION * (Math.abs(before) + Math.abs(after));
      if (!(Math.abs(before - 2 * samples[end] + after) <= own)) break;
      rounding = end === first ? own : Math.max(rounding, own);
    }
    if (end - first < SHORTEST_LINE || samples[first] === samples[end - 1]) continue;
    const bends = sidesOf(samples, { first, end }).map(bendsOf);
    const usual = Math.min(...bends.map(median));
    // Counts with their trend taken off still bend by whole counts, and so often by none.
    const count = isWhole ? 1 : Math.min(...bends.flat().filter((bend) => bend > usual / 20));
    const chance = Math.min(1, (2 * Math.max(rounding, step, count)) / usual);
    if (chance ** (end - first) <= CHANCE) runs.push({ first, end });
  }
  return runs;
}

/** At the edge of a trace there is only one. With none, nothing can be told, as from a still one. */
function sidesOf(samples: Samples, { first, end }: Run): Samples[] {
  const sides = [
    samples.subarray(Math.max(0, first - SIDE), first),
    samples.subarray(end, end + SIDE),
  ].filter(({ length }) => length >= SIDE / 2);
  return sides.length > 0 ? sides : [new Int32Array(SIDE)];
}

function stepsOf(samples: Samples): number[] {
  return Array.from(samples.subarray(1), (value, at) => Math.abs(value - samples[at]));
}

function bendsOf(samples: Samples): number[] {
  return Array.from(samples.subarray(2), (value, at) =>
    Math.abs(value - 2 * samples[at + 1] + samples[at]),
  );
}
