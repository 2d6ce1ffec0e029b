import { groupBy } from '#core/lists';
import { InputError } from '#core/problem';
import { mean, rootMeanSquare, sampleDeviation, sum } from '#core/statistics';
import type { StationDuration } from '../../location/method/duration-magnitude';
import { problems } from './messages';

const FEWEST_EVENTS = 8;
/** A station with fewer durations gets no term, and does not shape the formula. */
const FEWEST_DURATIONS = 4;
const FOLDS = 20;
/** Distances that differ by less at each station differ by their errors alone. */
const LEAST_SPREAD_KM = 1;

/** An event's durations, each with its magnitude in the scale in use, and the magnitude to match. */
export type Calibrating = Readonly<{
  eventId: string;
  reference: number;
  durations: readonly StationDuration[];
}>;

type Scale = Readonly<{ a: number; b: number; c: number }>;
type Formula = Readonly<{ scale: Scale; terms: Map<string, number> }>;
type Row = StationDuration & Readonly<{ reference: number }>;

export type DurationFit = Readonly<{
  scale: Scale;
  /** One standard error; that of a `c` that was held is zero. */
  errors: Scale;
  terms: { station: string; term: number; error: number; count: number }[];
  /** `before` is its Mc in the scale in use. */
  events: { eventId: string; reference: number; before: number; after: number }[];
  /** Of the events' Mc about their reference. The second is of events that were left out of the fit. */
  rmsBefore: number;
  rmsAfter: number;
}>;

/**
 * Least squares of M = a + b log10 T + c D + s, with a term s for each station and Σ s = 0. An
 * event's durations share the error of its M, so errors come from a jackknife over events.
 */
export function fitDurationScale(
  given: readonly Calibrating[],
  referenceName: string,
  heldC: number | null,
): DurationFit {
  const counts = groupBy(
    given.flatMap(({ durations }) => durations),
    ({ station }) => station,
  );
  const isCounted = ({ station }: StationDuration): boolean =>
    counts.get(station)!.length >= FEWEST_DURATIONS;
  const events = given.filter(({ durations }) => durations.some(isCounted));
  if (events.length < FEWEST_EVENTS)
    throw new InputError(problems.fewEvents(events.length, FEWEST_EVENTS, referenceName));
  const fitOf = (some: readonly Calibrating[]): Formula =>
    solve(
      some.flatMap(({ durations, reference }) =>
        durations.filter(isCounted).map((one) => ({ ...one, reference })),
      ),
      heldC,
    );

  const whole = fitOf(events);
  const foldCount = Math.min(FOLDS, events.length);
  const folds = Array.from({ length: foldCount }, (_, fold) =>
    fitOf(events.filter((_, at) => at % foldCount !== fold)),
  );
  const errorOf = (read: (one: Formula) => number): number =>
    (sampleDeviation(folds.map(read))! * (foldCount - 1)) / Math.sqrt(foldCount);
  const [a, b, c] = (['a', 'b', 'c'] as const).map((key) => errorOf(({ scale }) => scale[key]));
  if (!(whole.scale.b > 2 * b)) throw new InputError(problems.undetermined);

  const listed = events.map((event) => ({
    eventId: event.eventId,
    reference: event.reference,
    before: mean(event.durations.map(({ magnitude }) => magnitude)),
    after: magnitudeBy(whole, event),
  }));
  return {
    scale: whole.scale,
    errors: { a, b, c },
    terms: [...whole.terms].map(([station, term]) => ({
      station,
      term,
      error: errorOf(({ terms }) => terms.get(station) ?? 0),
      count: counts.get(station)!.length,
    })),
    events: listed,
    rmsBefore: rootMeanSquare(listed.map(({ before, reference }) => before - reference)),
    rmsAfter: rootMeanSquare(
      events.map((event, at) => magnitudeBy(folds[at % foldCount], event) - event.reference),
    ),
  };
}

function magnitudeBy({ scale: { a, b, c }, terms }: Formula, { durations }: Calibrating): number {
  return mean(
    durations.map(
      ({ station, durationS, distanceKm }) =>
        a + b * Math.log10(durationS) + c * distanceKm + (terms.get(station) ?? 0),
    ),
  );
}

/** Taking off each station's means removes its term, and leaves two unknowns. */
function solve(rows: readonly Row[], heldC: number | null): Formula {
  const centres = new Map(
    [...groupBy(rows, ({ station }) => station)].map(([station, own]) => [
      station,
      {
        t: mean(own.map(({ durationS }) => Math.log10(durationS))),
        d: mean(own.map(({ distanceKm }) => distanceKm)),
        m: mean(own.map(({ reference }) => reference)),
      },
    ]),
  );
  const centred = rows.map(({ station, durationS, distanceKm, reference }) => {
    const { t, d, m } = centres.get(station)!;
    return { t: Math.log10(durationS) - t, d: distanceKm - d, m: reference - m };
  });
  const product = (one: 't' | 'd', other: 't' | 'd' | 'm'): number =>
    sum(centred.map((row) => row[one] * row[other]));
  const [tt, td, dd] = [product('t', 't'), product('t', 'd'), product('d', 'd')];
  const [tm, dm] = [product('t', 'm'), product('d', 'm')];
  if (heldC === null && dd < rows.length * LEAST_SPREAD_KM ** 2)
    throw new InputError(problems.undetermined);
  const c = heldC ?? (tt * dm - td * tm) / (tt * dd - td * td);
  const b = (tm - c * td) / tt;
  if (!Number.isFinite(b)) throw new InputError(problems.undetermined);
  const levels = [...centres].map(([station, { t, d, m }]) => ({
    station,
    level: m - b * t - c * d,
  }));
  const a = mean(levels.map(({ level }) => level));
  return {
    scale: { a, b, c },
    terms: new Map(levels.map(({ station, level }) => [station, level - a])),
  };
}
