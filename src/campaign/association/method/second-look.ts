import { ALL_TIME } from '#core/paper';
import { cutTrace } from '#core/signal/cut';
import { spansWithin, type TimeSpan } from '#core/spans';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { codesOf, type Trace } from '#core/trace';
import type { Locator } from '../../location/method/locator';
import type { LoosePick } from '../../records/method/picking/loose-pick';
import { bySensor, stretchesOf } from '../../records/method/picking/motion';
import { onsetsOf, type Onsets } from '../../records/method/picking/onsets';
import { loosePick } from '../../records/method/picking/scan';
import { timeP, timeS } from '../../records/method/picking/timing';
import { witnessOf, type Sign } from '../../records/method/picking/witness';
import type { Wave } from '../../travel-time/method/medium';
import type { Associator } from './associator';
import { locatedEvent, type Assigned, type FoundEvent } from './found-event';
import { deviationS, MOST_DEVIATIONS, pickOdds, WAVES } from './tolerance';

/** What is read before P, to know the noise by, and after S. */
const [BEFORE_S, AFTER_S] = [20, 5];
/** An onset is taken as an arrival if that is this many times likelier than chance. */
const LEAST_ODDS = 2;
/** Picks at a station are of one onset if they are this near. */
const SAME_ONSET_US = 0.15e6;
/** A peak of the onset function may lie this far from its onset. */
const PEAK_LAG_S = 0.2;

/** A pick that may be an arrival of one event, and the seconds between picks as good by chance. */
type Offer = Assigned & Readonly<{ rarityS: number }>;
type Due = Readonly<{ event: FoundEvent; P: TimeUs; S: TimeUs }>;

/** The records that a second look at an event reads. */
export function lookSpan({ reachS }: Associator, { origin }: FoundEvent): TimeSpan {
  return {
    fromUs: addSeconds(origin.timeUs, -BEFORE_S),
    toUs: addSeconds(origin.timeUs, reachS + AFTER_S),
  };
}

/**
 * Picks each event again near its computed times, where a weaker onset will do than with nothing to
 * go by, and locates it again. The clearest event chooses first, and no onset goes to two. The picks
 * of a station without traces stay as they are.
 */
export function secondLook(
  { locator }: Associator,
  events: readonly FoundEvent[],
  traces: readonly Trace[],
): FoundEvent[] {
  const offers = new Map(events.map((event) => [event, [] as Offer[]]));
  const looked = new Set<string>();
  for (const own of bySensor(traces)) {
    const [listed] = locator.observer.network.epochs(codesOf(own[0].id).station);
    if (!listed) continue;
    looked.add(listed.code);
    for (const [event, offer] of offersOn(locator, listed.code, own, events))
      offers.get(event)!.push(offer);
  }
  const taken: Assigned[] = [];
  const found: FoundEvent[] = [];
  for (const event of [...events].sort((one, other) => other.score - one.score)) {
    const free = offers.get(event)!.filter((one) => !taken.some((old) => isSameOnset(old, one)));
    const unseen = event.readings.flatMap(({ station, phase }, at) =>
      looked.has(station) ? [] : { pick: event.picks[at], station, phase: phase as Wave },
    );
    const better = locatedEvent(locator, [...chosen(locator, event, free), ...unseen], event.score);
    if (!better) continue;
    found.push(better);
    taken.push(...free.filter(({ pick }) => better.picks.includes(pick)));
  }
  return found.sort((one, other) => one.origin.timeUs - other.origin.timeUs);
}

/** One sensor's onsets near the arrivals of each event. Only a stretch is in memory at a time. */
function offersOn(
  locator: Locator,
  station: string,
  traces: readonly Trace[],
  events: readonly FoundEvent[],
): [FoundEvent, Offer][] {
  const dues = events.flatMap((event) => {
    const [P, S] = WAVES.map((wave) => locator.predictUs(event.origin, station, wave));
    return P === null || S === null ? [] : { event, P, S };
  });
  const spans = dues.map(({ P, S }) => ({
    fromUs: addSeconds(P, -BEFORE_S),
    toUs: addSeconds(S, AFTER_S),
  }));
  return spansWithin(spans, ALL_TIME)
    .flatMap(({ fromUs, toUs }) =>
      stretchesOf(traces.flatMap((trace) => cutTrace(trace, fromUs, toUs) ?? [])),
    )
    .flatMap((motion) => {
      const onsets = onsetsOf(motion);
      const witness = witnessOf(station, onsets);
      return dues.flatMap((due) =>
        WAVES.flatMap((phase) =>
          witness[phase].flatMap((sign): [FoundEvent, Offer][] => {
            const pick = pickNear(onsets, sign, phase, due);
            return pick ? [[due.event, { pick, station, phase, rarityS: sign.odds }]] : [];
          }),
        ),
      );
    });
}

function pickNear(onsets: Onsets, sign: Sign, phase: Wave, due: Due): LoosePick | null {
  const { startUs } = onsets.motion;
  const spreadS = deviationS(phase, secondsBetween(due.event.origin.timeUs, due[phase]));
  const lateS = sign.atS - secondsBetween(startUs, due[phase]);
  if (Math.abs(lateS) > MOST_DEVIATIONS * spreadS + PEAK_LAG_S) return null;
  if (pickOdds(0, spreadS ** 2, sign.odds) < LEAST_ODDS) return null;
  const halfwayS = secondsBetween(startUs, (due.P + due.S) / 2);
  const onset =
    phase === 'P'
      ? timeP(sign.on, sign.atS)
      : timeS(sign.on, sign.atS, Math.min(halfwayS, sign.atS - 0.1));
  return loosePick(onsets, phase, onset, sign.strength);
}

/** The likeliest offer for each arrival. */
function chosen(locator: Locator, { origin }: FoundEvent, offers: readonly Offer[]): Assigned[] {
  const rated = offers.map((offer) => {
    const { pick, station, phase, rarityS } = offer;
    const dueUs = locator.predictUs(origin, station, phase)!;
    const spreadS = deviationS(phase, secondsBetween(origin.timeUs, dueUs));
    return { offer, odds: pickOdds(secondsBetween(dueUs, pick.timeUs), spreadS ** 2, rarityS) };
  });
  const kept: Assigned[] = [];
  for (const { offer, odds } of rated.sort((one, other) => other.odds - one.odds)) {
    const isRival = (old: Assigned): boolean =>
      isSameOnset(old, offer) || (old.station === offer.station && old.phase === offer.phase);
    if (odds >= LEAST_ODDS && !kept.some(isRival)) kept.push(offer);
  }
  return kept;
}

function isSameOnset(one: Assigned, other: Assigned): boolean {
  return (
    one.station === other.station && Math.abs(one.pick.timeUs - other.pick.timeUs) < SAME_ONSET_US
  );
}
