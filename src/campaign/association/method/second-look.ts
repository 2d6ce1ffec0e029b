import { groupBy } from '#core/lists';
import { cutTrace } from '#core/signal/cut';
import { spansWithin, type TimeSpan } from '#core/spans';
import { ALL_TIME } from '#core/paper';
import { addSeconds, secondsBetween } from '#core/time';
import { codesOf, type Trace } from '#core/trace';
import { bySensor, stretchesOf } from '../../records/method/picking/motion';
import { onsetsOf, type Onsets } from '../../records/method/picking/onsets';
import { loosePick } from '../../records/method/picking/scan';
import { timeP, timeS } from '../../records/method/picking/timing';
import type { Wave } from '../../travel-time/method/medium';
import type { Associator } from './associator';
import { locatedEvent, type Assigned, type FoundEvent } from './found-event';
import { closeness, deviationS, WAVES } from './tolerance';

const [BEFORE_S, AFTER_S] = [8, 4];
/** Where an arrival is due, a weaker onset will do than with nothing to go by. */
const LEAST_STRENGTH = 2.8;
const WINDOW_DEVIATIONS = 2.5;
/** Picks of two events at a station are of one onset if they are this near. */
const SAME_ONSET_US = 0.15e6;

/** The records that a second look at an event reads. */
export function lookSpan({ reachS }: Associator, { origin }: FoundEvent): TimeSpan {
  return {
    fromUs: addSeconds(origin.timeUs, -BEFORE_S),
    toUs: addSeconds(origin.timeUs, reachS + AFTER_S),
  };
}

/** Picks each event again near its computed times, and locates it again. */
export function secondLook(
  associator: Associator,
  events: readonly FoundEvent[],
  traces: readonly Trace[],
): FoundEvent[] {
  const spans = spansWithin(
    events.map((event) => lookSpan(associator, event)),
    ALL_TIME,
  );
  const stretches = spans.flatMap(({ fromUs, toUs }) =>
    bySensor(traces.flatMap((trace) => cutTrace(trace, fromUs, toUs) ?? [])).flatMap(stretchesOf),
  );
  return lookAgain(associator, events, stretches.map(onsetsOf));
}

/** The clearest event chooses first, and no onset goes to two. */
export function lookAgain(
  { locator }: Associator,
  events: readonly FoundEvent[],
  stretches: readonly Onsets[],
): FoundEvent[] {
  const { network } = locator.observer;
  const byStation = groupBy(
    stretches,
    ({ P }) => network.epochs(codesOf(P.traces[0].id).station)[0]?.code,
  );
  const takenUs = new Map<string, number[]>();
  const found: FoundEvent[] = [];
  for (const { origin, score, readings, picks } of [...events].sort(
    (one, other) => other.score - one.score,
  )) {
    const assigned = [...byStation].flatMap(([station, own]) => {
      if (station === undefined) return [];
      const picked: Assigned[] = [];
      for (const phase of WAVES) {
        const dueUs = locator.predictUs(origin, station, phase);
        if (dueUs === null) continue;
        const spreadS = deviationS(phase, secondsBetween(origin.timeUs, dueUs));
        const afterUs = picked.at(0)?.pick.timeUs ?? -Infinity;
        const [best] = own
          .flatMap((onsets) => picksNear(onsets, phase, dueUs, spreadS, afterUs))
          .filter(
            ({ pick }) =>
              !takenUs.get(station)?.some((us) => Math.abs(us - pick.timeUs) < SAME_ONSET_US),
          )
          .sort((one, other) => other.merit - one.merit);
        if (best) picked.push({ pick: best.pick, station, phase });
      }
      return picked;
    });
    const unseen = readings.flatMap(({ station, phase }, at) =>
      byStation.has(station) ? [] : { pick: picks[at], station, phase: phase as Wave },
    );
    const event = locatedEvent(locator, [...assigned, ...unseen], score);
    if (!event) continue;
    found.push(event);
    for (const { station, timeUs } of event.readings)
      takenUs.set(station, [...(takenUs.get(station) ?? []), timeUs]);
  }
  return found.sort((one, other) => one.origin.timeUs - other.origin.timeUs);
}

function picksNear(onsets: Onsets, phase: Wave, dueUs: number, spreadS: number, afterUs: number) {
  const { startUs } = onsets.motion;
  const dueS = secondsBetween(startUs, dueUs);
  const earliestS = secondsBetween(startUs, afterUs + SAME_ONSET_US);
  const withinS = WINDOW_DEVIATIONS * spreadS;
  return onsets[phase]
    .peaks(LEAST_STRENGTH, Math.max(earliestS, dueS - withinS), dueS + withinS)
    .flatMap(({ atS, strength }) => {
      const timed = phase === 'P' ? timeP(onsets.P, atS) : timeS(onsets.S, atS, earliestS);
      const pick = loosePick(onsets, phase, timed, strength);
      return pick ? { pick, merit: strength * closeness(((timed.atS - dueS) / spreadS) ** 2) } : [];
    });
}
