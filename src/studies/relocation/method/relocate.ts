import type { Position } from '#core/geodesy';
import type { Caveat, Origin } from '#core/origin';
import type { Outcome, Problem } from '#core/problem';
import { sum } from '#core/statistics';
import { addSeconds } from '#core/time';
import { pairKey, type DifferenceFile, type Differences, type Kind } from './differences';
import { UNKNOWNS } from './equations';
import { RESAMPLINGS, resampledCovariances } from './errors';
import { takeFile } from './given';
import { connectedGroups } from './groups';
import { problems } from './messages';
import { pairPicks, unlinkedReasons } from './pairing';
import type { RelocationSettings } from './settings';
import { Solver, type Iteration } from './solver';
import { Survey, type StartingEvent, type SurveyInput } from './survey';

export type RelocationInput = SurveyInput &
  Readonly<{
    settings: RelocationSettings;
    files?: readonly DifferenceFile[];
    /** From correlating waveforms, in the terms of the same survey. */
    measured?: Differences;
  }>;

/** How many differential times of each kind have weight at the end. */
export type Counts = Record<Kind, number>;

/** Clusters count from 1, the largest first. `rmsS` is of the event's differential times. */
export type Placed = Readonly<{ origin: Origin; cluster: number; rmsS: number; times: Counts }>;

export type Relocation = Readonly<{
  /** One for each event, in order. */
  outcomes: Outcome<Placed>[];
  /** Two numbers for each pair that has weight at the end: the places of its events. */
  links: number[];
  iterations: Iteration[];
  warnings: Problem[];
}>;

/** The share of the work that comes before the errors. */
const SOLVING = 0.6;

/** All differential times: from picks, from files and from waveforms. */
export function gatherDifferences(
  survey: Survey,
  { settings, files = [], measured }: RelocationInput,
): { lists: Differences[]; warnings: Problem[] } {
  const taken = files.map((file) => takeFile(survey, file, settings));
  const given = taken.map(({ list }) => list);
  const listed = new Set(
    given
      .filter(({ kind }) => kind === 'catalogue')
      .flatMap(({ pairs }) => pairs.flatMap(({ first, second }) => [first, second])),
  );
  return {
    lists: [pairPicks(survey, settings, listed), ...given, ...(measured ? [measured] : [])],
    warnings: [...taken.flatMap(({ warnings }) => warnings), ...survey.warnings],
  };
}

/** Double-difference relocation (Waldhauser and Ellsworth 2000, BSSA 90, 1353). */
export function relocate(
  input: RelocationInput,
  report: (fraction: number) => void = () => {},
): Relocation {
  const { settings } = input;
  const survey = new Survey(input);
  const { events } = survey;
  const { lists, warnings } = gatherDifferences(survey, input);
  const solver = new Solver(survey, lists, clustersOf(events.length, lists, settings.leastLinks));
  if (solver.clusters.length === 0) warnings.unshift(problems.noPair(settings));
  const starts = [...solver.positions];
  solver.run((fraction) => report(SOLVING * fraction));

  const { tallies, links } = settle(solver);
  const covariances = resampledCovariances(solver, starts, (fraction) =>
    report(SOLVING + (1 - SOLVING) * fraction),
  );
  const filled = solver.clusters.filter(({ length }) => length > 0);
  const numbers = new Map(
    filled.sort((one, other) => other.length - one.length).map((group, at) => [group, at + 1]),
  );
  const whyUnlinked = unlinkedReasons(survey, settings);
  const outcomes = events.map((event, at): Outcome<Placed> => {
    const cluster = numbers.get(solver.clusters[solver.clusterOf[at]]);
    if (!cluster) return { problem: solver.dropped.get(at) ?? whyUnlinked(at) };
    const { times, squaresS2 } = tallies[at];
    const origin = originOf(event, solver.positions[at], solver.laterS[at], covariances[at]);
    const rmsS = Math.sqrt(squaresS2 / (times.catalogue + times.correlation));
    return { value: { origin, cluster, rmsS, times } };
  });
  return { outcomes, links, iterations: solver.iterations, warnings };
}

/** Two events are linked by enough times of any kinds. */
function clustersOf(count: number, lists: readonly Differences[], leastLinks: number): number[][] {
  const shared = new Map<number, number>();
  const pairs = lists.flatMap((list) => list.pairs);
  for (const { first, second, from, to } of pairs) {
    const key = pairKey(first, second);
    shared.set(key, (shared.get(key) ?? 0) + to - from);
  }
  return connectedGroups(
    count,
    pairs.filter(({ first, second }) => shared.get(pairKey(first, second))! >= leastLinks),
  );
}

type Tally = { times: Counts; squaresS2: number };

/** Counts what has weight at the end, and drops the events that too few rays are left to place. */
function settle(solver: Solver): { tallies: Tally[]; links: number[] } {
  const { residualS, firstRay, secondRay, rayStarts, rayCount } = solver.equations;
  const tallies = solver.positions.map((): Tally => ({
    times: { catalogue: 0, correlation: 0 },
    squaresS2: 0,
  }));
  const isUsed = new Uint8Array(rayCount);
  const linked = new Map<number, number[]>();
  for (const { first, second, from, to, kind } of solver.liveLinks()) {
    let [used, squaresS2] = [0, 0];
    for (let row = from; row < to; row++) {
      if (solver.weights[row] === 0) continue;
      isUsed[firstRay[row]] = isUsed[secondRay[row]] = 1;
      squaresS2 += residualS[row] ** 2;
      used++;
    }
    if (used > 0) linked.set(pairKey(first, second), [first, second]);
    for (const tally of [tallies[first], tallies[second]]) {
      tally.times[kind] += used;
      tally.squaresS2 += squaresS2;
    }
  }
  const raysOf = (event: number): number =>
    sum(isUsed.subarray(rayStarts[event], rayStarts[event + 1]));
  const weak = solver.clusters.flat().filter((event) => raysOf(event) < UNKNOWNS);
  for (const event of weak) solver.drop(event, problems.weighedAway);
  return weak.length > 0 ? settle(solver) : { tallies, links: [...linked.values()].flat() };
}

/** What describes the picks and the network stays as it was. The errors are within the cluster. */
function originOf(
  { origin, holds = {} }: StartingEvent,
  position: Position,
  laterS: number,
  covariance: Float64Array,
): Origin {
  const cell = (row: number, column: number): number => covariance[UNKNOWNS * row + column];
  const { gapDeg, nearestKm, phases, quality, durationMagnitude } = origin;
  const isDepthHeld = holds.depthKm !== undefined;
  const isTimeHeld = holds.timeUs !== undefined;
  const caveats: (Caveat | false)[] = [
    isDepthHeld && 'depth-held',
    !!holds.epicentre && 'epicentre-held',
    isTimeHeld && 'time-held',
  ];
  return {
    timeUs: addSeconds(origin.timeUs, laterS),
    ...position,
    rmsS: null,
    erhKm: holds.epicentre ? null : Math.sqrt(cell(0, 0) + cell(1, 1)),
    erzKm: isDepthHeld ? null : Math.sqrt(cell(2, 2)),
    timeErrorS: isTimeHeld ? null : Math.sqrt(cell(3, 3)),
    covarianceKm2: [0, 1, 2].map((row) => [0, 1, 2].map((column) => cell(row, column))),
    errorFreedom: RESAMPLINGS,
    ...{ gapDeg, nearestKm, phases, quality, durationMagnitude },
    caveats: caveats.filter((caveat) => caveat !== false),
  };
}
