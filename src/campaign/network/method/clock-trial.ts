import { distanceKm, type Position } from '#core/geodesy';
import { thinned } from '#core/lists';
import type { Holds, Hypocentre } from '#core/origin';
import { attempt } from '#core/problem';
import type { Reading } from '#core/reading';
import { median, roundTo } from '#core/statistics';
import { addSeconds, roundTime, type TimeUs } from '#core/time';
import { EventFit } from '../../location/method/event-fit';
import { Locator, type LocatorSetup } from '../../location/method/locator';
import { lagsOf, linearised, staticsOf, type LinearEvent, type Statics } from './clock-lags';
import type { Step, TimedLag } from './clock-steps';
import { inPeriods, periodSchema, type Period } from './periods';

const MOST_TRIED = 9;
/** Fewer fit any clock. */
const FEWEST_READINGS = 5;
/** A shift moves the hypocentres, so its size is found again once they have moved. */
const RESIZINGS = 4;
/** An event belongs to a period if the shift leaves less than this share of its misfit. */
const MENDED_SHARE = 1 / 3;
const MOST_MISSES = 3;
/** A pick that is read again moves by less than this, and stays in its period. */
const EDGE_S = 2;

/** Its readings are as they were read. */
export type SurveyedEvent = Readonly<{
  id: string;
  readings: Reading[];
  origin: Hypocentre;
  holds?: Holds;
}>;

export type Proposal = Pick<Step, 'errorS' | 'mayBePath'> &
  Readonly<{
    /** It reaches from the first event that shows the error to the last. */
    period: Period;
    eventCount: number;
    /** The nearest readings outside it, and so how far off its ends may be. */
    beforeUs: TimeUs | null;
    afterUs: TimeUs | null;
  }>;

export type Suspect = Readonly<{ station: string; lags: readonly TimedLag[]; step: Step }>;
type Placed = Readonly<{ linear: LinearEvent; position: Position; misfit: number }>;

/** The catalogue, with the shifts that have been found so far. */
export class ClockTrial {
  private readonly locator: Locator;
  private readonly periods: Period[];
  private readonly placed: (Placed | undefined)[];
  private readonly firstReadings: Map<string, TimeUs>[];
  private readonly mended: { period: Period; members: number[]; step: Step }[] = [];
  private statics: Statics;

  constructor(
    setup: LocatorSetup,
    private readonly events: readonly SurveyedEvent[],
    periods: readonly Period[],
  ) {
    // Weights that follow the residuals would hide the very readings that are sought.
    const plain = { robustLoss: 'none', distanceWeighting: null, azimuthWeighting: false } as const;
    this.locator = new Locator({ ...setup, settings: { ...setup.settings, ...plain } });
    this.periods = [...periods];
    this.placed = events.map((event) => this.place(event, false));
    this.firstReadings = events.map(({ readings }) => this.firstTimes(readings));
    this.statics = this.polished();
  }

  /** Each station's lags, in order of time. */
  series(): Map<string, TimedLag[]> {
    const all = new Map<string, TimedLag[]>();
    this.placed.forEach((placed, event) => {
      if (!placed) return;
      const { linear, position } = placed;
      const plain = lagsOf(linear, new Map());
      for (const [code, lag] of lagsOf(linear, this.statics)) {
        const timeUs = this.firstReadings[event].get(code)!;
        const [site] = this.locator.observer.network.epochs(code);
        const place = { position, distanceKm: distanceKm(position, site) };
        const own = all.get(code) ?? all.set(code, []).get(code)!;
        own.push({ ...lag, ...place, event, timeUs, plainS: plain.get(code)!.lagS });
      }
    });
    for (const lags of all.values()) lags.sort((one, other) => one.timeUs - other.timeUs);
    return all;
  }

  /**
   * Locates some of a step's events with the station's S−P alone. Gives how much misfit that takes
   * off them all, and how late its readings then are. Unlike lags, this holds for errors of any size.
   */
  withoutClock({ station, lags, step }: Suspect): { relief: number; lateS: number } {
    const { locator } = this;
    const untrusted = periodSchema.parse({
      station,
      fromUs: null,
      toUs: null,
      isClockUntrusted: true,
    });
    const tried = thinned(lags.slice(step.from, step.to), MOST_TRIED).flatMap(({ event }) => {
      const { holds, readings: asRead } = this.events[event];
      const readings = inPeriods(asRead, this.periods);
      const observations = locator.observer.observe(inPeriods(readings, [untrusted]));
      const solved = attempt(() => locator.solve(observations, holds)).value;
      if (!solved) return [];
      const [best] = solved.search.minima;
      const own = locator
        .arrivalsAt(readings, solved.fit.hypocentre(best))
        .filter((arrival) => arrival.station === station && arrival.weight > 0);
      const lateS = median(own.map(({ residualS }) => residualS));
      return { relief: this.placed[event]!.misfit - best.misfit, lateS };
    });
    if (tried.length === 0) return { relief: 0, lateS: step.stepS };
    return {
      relief: median(tried.map(({ relief }) => relief)) * (step.to - step.from),
      lateS: median(tried.map(({ lateS }) => lateS)),
    };
  }

  mend({ station, lags, step }: Suspect, lateS: number): Proposal {
    const { from, to, errorS, mayBePath } = step;
    const period = periodSchema.parse({ station, fromUs: null, toUs: null });
    period.shiftS = -lateS;
    this.periods.push(period);
    const read = this.firstReadings
      .flatMap((times, event) => (times.has(station) ? { event, timeUs: times.get(station)! } : []))
      .sort((one, other) => one.timeUs - other.timeUs);
    let [first, last] = [from, to - 1].map((at) =>
      read.findIndex(({ event }) => event === lags[at].event),
    );
    const members = (): number[] => read.slice(first, last + 1).map(({ event }) => event);
    this.resize(period, members(), step);
    first = this.reach(read, first, -1);
    last = this.reach(read, last, 1);
    period.fromUs = roundTime(addSeconds(read[first].timeUs, -EDGE_S), 0);
    period.toUs = roundTime(addSeconds(read[last].timeUs, EDGE_S), 0);
    this.mended.push({ period, members: members(), step });
    this.statics = this.polished();
    const [beforeUs, afterUs] = [first - 1, last + 1].map((at) => read[at]?.timeUs ?? null);
    return { period, eventCount: members().length, errorS, mayBePath, beforeUs, afterUs };
  }

  /** Each shift was sized while those found after it still bent the locations. */
  resizeAll(): void {
    for (const { period, members, step } of this.mended) this.resize(period, members, step);
  }

  private resize(period: Period, members: readonly number[], { usual, errorS }: Step): void {
    const levelS = (events: readonly number[]): number =>
      median(
        events.flatMap((at) => {
          const linear = this.placed[at]?.linear;
          return (linear && lagsOf(linear, this.statics).get(period.station)?.lagS) ?? [];
        }),
      );
    const usualS = levelS(usual.map(({ event }) => event));
    for (let round = 1; round <= RESIZINGS; round++) {
      for (const at of members) this.placed[at] = this.place(this.events[at], true);
      const missS = levelS(members) - usualS;
      if (round === RESIZINGS || !(Math.abs(missS) > errorS / 4)) break;
      period.shiftS -= missS;
    }
    period.shiftS = roundTo(period.shiftS, 2);
  }

  /**
   * The farthest event that way which the newest shift mends. An error of many seconds throws some
   * events so far that their lags do not show it.
   */
  private reach(read: readonly { event: number }[], from: number, way: 1 | -1): number {
    let end = from;
    let passed: [number, Placed | undefined][] = [];
    for (let at = from + way; read[at] && passed.length < MOST_MISSES; at += way) {
      const { event } = read[at];
      const shifted = this.place(this.events[event], true);
      passed.push([event, shifted]);
      if (!shifted || shifted.misfit >= MENDED_SHARE * (this.placed[event]?.misfit ?? 0)) continue;
      for (const [each, placed] of passed) this.placed[each] = placed;
      [end, passed] = [at, []];
    }
    return end;
  }

  private polished(): Statics {
    return staticsOf(this.placed.flatMap((one) => one?.linear ?? []));
  }

  /** At the minimum nearest to its origin, or at the best of a wide search. */
  private place(
    { readings, origin, holds = {} }: SurveyedEvent,
    isWide: boolean,
  ): Placed | undefined {
    const { locator } = this;
    const observations = locator.observer.observe(inPeriods(readings, this.periods));
    if (observations.rows.filter(({ weight }) => weight > 0).length < FEWEST_READINGS)
      return undefined;
    return attempt(() => {
      if (isWide) {
        const { fit, search } = locator.solve(observations, holds);
        const [{ position, misfit }] = search.minima;
        return { linear: linearised(fit, holds), position, misfit };
      }
      const fit = new EventFit(locator.medium, observations, holds.timeUs);
      const { position, misfit } = fit.refine(origin, {
        shallowestKm: holds.depthKm ?? locator.shallowestKm(fit),
        deepestKm: holds.depthKm,
        isEpicentreHeld: !!holds.epicentre,
        toleranceKm: 0.05,
      });
      return { linear: linearised(fit, holds), position, misfit };
    }).value;
  }

  private firstTimes(readings: readonly Reading[]): Map<string, TimeUs> {
    const times = new Map<string, TimeUs>();
    for (const { station, timeUs } of readings) {
      const code = this.locator.observer.network.at(station, timeUs)?.code;
      if (code !== undefined) times.set(code, Math.min(timeUs, times.get(code) ?? Infinity));
    }
    return times;
  }
}
