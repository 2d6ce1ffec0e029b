import { extent, mean } from '#core/statistics';

/** Samples from `first` up to `end`, all at a limit of the recorder. */
export type ClippedRun = Readonly<{ first: number; end: number }>;

/** An amplifier's limit wanders by about this share of the swing. */
const LIMIT_TOLERANCE = 0.001;
/** In fewer steps of the converter than this, equal peaks come by chance. */
const MIN_SWING_STEPS = 100;
/** A flat top is entered this steeply, as a share of the swing; a rounded crest is not. */
const MIN_ENTRY_STEP = 0.015;
const SQUARE_ENTRY_STEP = 0.1;
/** Noise can level two samples of a crest, and now and then three. */
const [CHANCE_SAMPLES, MIN_BEYOND_CHANCE] = [2, 2];
/** A fast signal may only touch the limit, but then it does so time and again. */
const MIN_TOUCHES = 4;

/**
 * Where a channel sat at its upper or lower limit; empty if it never did. It needs no full scale.
 * A loud stretch does not show how small one count is, so take `step` from its whole trace.
 */
export function findClipping(
  samples: ArrayLike<number>,
  step = smallestStep(samples),
): ClippedRun[] {
  const centre = mean(samples);
  const runs = extent(samples).flatMap((limit) => {
    const swing = Math.abs(limit - centre);
    return swing >= MIN_SWING_STEPS * step ? runsAtLimit(samples, limit, swing) : [];
  });
  return runs.sort((one, other) => one.first - other.first);
}

function runsAtLimit(samples: ArrayLike<number>, limit: number, swing: number): ClippedRun[] {
  const below = (index: number): number => Math.abs(limit - samples[index]) / swing;
  const runs: ClippedRun[] = [];
  let [beyondChance, touches, crests] = [0, 0, 0];
  for (let first = 1; first < samples.length; first++) {
    if (Math.abs(limit - samples[first]) >= 0.1 * swing) continue;
    if (below(first - 1) >= 0.1) crests++;
    if (below(first) > LIMIT_TOLERANCE) continue;
    let end = first + 1;
    while (end < samples.length && below(end) <= LIMIT_TOLERANCE) end++;
    const entry = Math.max(below(first - 1), end < samples.length ? below(end) : 0);
    const isSquare = entry >= SQUARE_ENTRY_STEP && below(first) + below(end - 1) === 0;
    if (entry >= MIN_ENTRY_STEP)
      beyondChance += Math.max(0, end - first - CHANCE_SAMPLES) * (isSquare ? 2 : 1);
    if (samples[first] === limit) touches++;
    runs.push({ first, end });
    first = end - 1;
  }
  // Every crest of a steady tone is alike too, but a tone has no quiet part.
  const isTouching = touches >= MIN_TOUCHES && touches >= crests / 2 && !isSteady(samples, swing);
  return beyondChance >= MIN_BEYOND_CHANCE || isTouching ? runs : [];
}

function isSteady(samples: ArrayLike<number>, swing: number): boolean {
  const centre = mean(samples);
  let power = 0;
  for (let index = 0; index < samples.length; index++) power += (samples[index] - centre) ** 2;
  return Math.sqrt(power / samples.length) > 0.65 * swing;
}

/** One count, in whatever unit the samples are. */
export function smallestStep(samples: ArrayLike<number>): number {
  let least = Infinity;
  for (let index = 1; index < samples.length; index++) {
    const step = Math.abs(samples[index] - samples[index - 1]);
    if (step > 0 && step < least) least = step;
  }
  return least;
}
