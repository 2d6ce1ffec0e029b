import { distanceKm, type Position } from '#core/geodesy';
import type { Holds, Hypocentre } from '#core/origin';
import { attempt } from '#core/problem';
import type { Reading } from '#core/reading';
import { median, roundTo } from '#core/statistics';
import { addSeconds, roundTime, type TimeUs } from '#core/time';
import { EventFit } from '../../location/method/event-fit';
import { Locator, type LocatorSetup } from '../../location/method/locator';
import {
  lagsOf,
  linearised,
  pathOf,
  staticsOf,
  type LinearEvent,
  type Statics,
} from './clock-lags';
import { findSteps, type Step, type TimedLag } from './clock-steps';
import { inPeriods, periodSchema, type Period } from './periods';

const MOST_PROPOSALS = 30;
/** Fewer fit any clock. */
const FEWEST_READINGS = 5;
/** A large error drags the hypocentres, so its size is found again once they have moved back. */
const RESIZINGS = 3;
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

export type ClockPoint = Readonly<{ eventId: string; timeUs: TimeUs; lagS: number }>;
export type ClockSurvey = Readonly<{ lags: Map<string, ClockPoint[]>; proposals: Proposal[] }>;

type Placed = Readonly<{ linear: LinearEvent; position: Position; misfit: number }>;
type Series = Readonly<{ lags: (TimedLag & { event: number })[]; staticS: number }>;

/**
 * Finds steps in the stations' clocks. One bad clock bends the locations, and so shows at other
 * stations too: the clearest step is taken out, and its events are located again, before the next
 * is sought.
 */
export function surveyClocks(
  setup: LocatorSetup,
  events: readonly SurveyedEvent[],
  periods: readonly Period[],
): ClockSurvey {
  const trial = new Trial(setup, events, periods);
  let series = trial.series();
  const lags = new Map(
    [...series].map(([station, own]) => [
      station,
      own.lags.map(({ event, timeUs, lagS }) => ({ eventId: events[event].id, timeUs, lagS })),
    ]),
  );
  const proposals: Proposal[] = [];
  for (let round = 0; round < MOST_PROPOSALS; round++) {
    const [best] = [...series]
      .flatMap(([station, own]) =>
        findSteps(own.lags, own.staticS).map((step) => ({ station, own, step })),
      )
      .sort((one, other) => other.step.gain - one.step.gain);
    if (!best) break;
    const proposal = trial.mend(best.station, best.own, best.step);
    // What is left of a step that was mended is no second one.
    const isRepeat = proposals.some(
      ({ period: { station, fromUs, toUs } }) =>
        station === best.station &&
        fromUs === proposal.period.fromUs &&
        toUs === proposal.period.toUs,
    );
    if (isRepeat) break;
    proposals.push(proposal);
    series = trial.series();
  }
  return { lags, proposals };
}

/** The catalogue, with the shifts that have been found so far. */
class Trial {
  private readonly locator: Locator;
  private readonly periods: Period[];
  private readonly placed: (Placed | undefined)[];
  private readonly firstReadings: Map<string, TimeUs>[];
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
  series(): Map<string, Series> {
    const all = new Map<string, Series>();
    this.placed.forEach((placed, event) => {
      if (!placed) return;
      const { linear, position } = placed;
      for (const [code, lag] of lagsOf(linear, this.statics)) {
        const timeUs = this.firstReadings[event].get(code)!;
        const [site] = this.locator.observer.network.epochs(code);
        const own = all.get(code) ?? {
          lags: [],
          staticS: this.statics.get(pathOf(code, 'P')) ?? 0,
        };
        own.lags.push({ ...lag, event, timeUs, position, distanceKm: distanceKm(position, site) });
        all.set(code, own);
      }
    });
    for (const { lags } of all.values()) lags.sort((one, other) => one.timeUs - other.timeUs);
    return all;
  }

  mend(station: string, { lags }: Series, step: Step): Proposal {
    const { from, to, stepS, errorS, mayBePath } = step;
    const period = periodSchema.parse({ station, fromUs: null, toUs: null });
    period.shiftS = -stepS;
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
    this.statics = this.polished();
    const [beforeUs, afterUs] = [first - 1, last + 1].map((at) => read[at]?.timeUs ?? null);
    return { period, eventCount: members().length, errorS, mayBePath, beforeUs, afterUs };
  }

  private resize(period: Period, members: readonly number[], { usualS, errorS }: Step): void {
    for (let round = 0; round < RESIZINGS; round++) {
      for (const at of members) this.placed[at] = this.place(this.events[at], true);
      const leftS = members.flatMap((at) => {
        const linear = this.placed[at]?.linear;
        return (linear && lagsOf(linear, this.statics).get(period.station)?.lagS) ?? [];
      });
      const missS = leftS.length > 0 ? median(leftS) - usualS : 0;
      if (Math.abs(missS) < errorS / 4) break;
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
