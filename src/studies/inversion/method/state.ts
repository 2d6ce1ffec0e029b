import type { Outcome } from '#core/problem';
import { sum } from '#core/statistics';
import type { Sighting } from './survey';

/** A run between iterations. It is plain data, and all else can be computed from it again. */
export type InversionState = Readonly<{
  startValues: number[];
  values: number[];
  events: Outcome<Sighting>[];
  /** For each earlier model, from the start, every event's Σ w r². */
  earlierMisfitsS2: number[][];
  /** How often the run has come to rest and searched afresh. From the first, the gate is strict. */
  reviews: number;
  /** Whether blocks are still made to move together along x. */
  movesAsStrips?: boolean;
}>;

export type Ending = 'converged' | 'iteration-limit' | 'diverged';

/** The indices of the events that passed the gate. */
export function keptIndices(events: readonly Outcome<Sighting>[]): number[] {
  return events.flatMap(({ value }, index) => (value && !value.dropped ? [index] : []));
}

export function totalOver(
  events: readonly Outcome<Sighting>[],
  indices: readonly number[],
  figure: 'misfitS2' | 'weight' | 'plainS2' | 'readings',
): number {
  return sum(indices.map((index) => events[index].value?.[figure] ?? Infinity));
}

export function eventRmsS(events: readonly Outcome<Sighting>[]): number[] {
  return events.flatMap(({ value }) => (value ? [Math.sqrt(value.misfitS2 / value.weight)] : []));
}

export function advanced(
  state: InversionState,
  values: number[],
  events: Outcome<Sighting>[],
): InversionState {
  const misfitsS2 = state.events.map(({ value }) => value?.misfitS2 ?? 0);
  return { ...state, values, events, earlierMisfitsS2: [...state.earlierMisfitsS2, misfitsS2] };
}

/** The weighted RMS in each model so far, all over the events kept now, so that they compare. */
export function rmsSByIteration({ events, earlierMisfitsS2 }: InversionState): number[] {
  const kept = keptIndices(events);
  const weight = totalOver(events, kept, 'weight');
  const earlierS2 = earlierMisfitsS2.map((misfitsS2) => sum(kept.map((index) => misfitsS2[index])));
  return [...earlierS2, totalOver(events, kept, 'misfitS2')].map((s2) => Math.sqrt(s2 / weight));
}

/** Runs usually rest after about this many steps, each of which gains a fifth of the one before. */
const USUAL_STEPS = 6;
const USUAL_DECAY = 5;

/** A guess at how many more steps will be taken before the gain falls to `restingGain`. */
export function stepsLeft(state: InversionState | undefined, restingGain: number): number {
  const [beforeS, nowS] = state ? rmsSByIteration(state).slice(-2) : [];
  if (nowS === undefined) return USUAL_STEPS;
  const gain = 1 - (nowS / beforeS) ** 2;
  return gain > restingGain ? Math.ceil(Math.log(gain / restingGain) / Math.log(USUAL_DECAY)) : 0;
}
