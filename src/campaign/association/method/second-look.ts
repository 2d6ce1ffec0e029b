import { groupBy } from '#core/lists';
import { ALL_TIME } from '#core/paper';
import { cutTrace } from '#core/signal/cut';
import { spansWithin } from '#core/spans';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { codesOf, type Trace } from '#core/trace';
import type { Locator } from '../../location/method/locator';
import { bySensor, stretchesOf } from '../../records/method/picking/motion';
import { onsetsOf, type Onsets } from '../../records/method/picking/onsets';
import { loosePick } from '../../records/method/picking/scan';
import { timeP, timeS } from '../../records/method/picking/timing';
import { witnessOf, type Witness } from '../../records/method/picking/witness';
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

/** When one wave of an event should reach one station, and one standard deviation of that. */
type Due = Readonly<{ timeUs: TimeUs; spreadS: number }>;
type Arrivals = Readonly<{ event: FoundEvent; P: Due; S: Due }>;

/** A pick that may be an arrival of one event, and how much likelier that is than chance. */
type Offer = Assigned & Readonly<{ event: FoundEvent; odds: number }>;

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
  const looked = new Set<string>();
  const offers = bySensor(traces).flatMap((own) => {
    const [listed] = locator.observer.network.epochs(codesOf(own[0].id).station);
    if (!listed || listed.weight === 0) return [];
    looked.add(listed.code);
    return offersOn(locator, listed.code, own, events);
  });
  const byEvent = groupBy(offers, ({ event }) => event);
  const takenUs = new Map([...looked].map((station) => [station, [] as TimeUs[]]));
  const found: FoundEvent[] = [];
  for (const event of [...events].sort((one, other) => other.score - one.score)) {
    const free = (byEvent.get(event) ?? []).filter(({ station, pick }) =>
      takenUs.get(station)!.every((timeUs) => Math.abs(timeUs - pick.timeUs) >= SAME_ONSET_US),
    );
    const unseen = event.readings.flatMap(({ station, phase }, at) =>
      looked.has(station) ? [] : { pick: event.picks[at], station, phase: phase as Wave },
    );
    const better = locatedEvent(locator, [...likeliest(free), ...unseen], event.score);
    if (!better) continue;
    found.push(better);
    for (const { station, timeUs } of better.readings) takenUs.get(station)?.push(timeUs);
  }
  return found.sort((one, other) => one.origin.timeUs - other.origin.timeUs);
}

/** One sensor's onsets near the arrivals of each event. Only a stretch is in memory at a time. */
function offersOn(
  locator: Locator,
  station: string,
  traces: readonly Trace[],
  events: readonly FoundEvent[],
): Offer[] {
  const awaited = events.flatMap((event): Arrivals[] => {
    const [P, S] = WAVES.flatMap((wave) => {
      const timeUs = locator.predictUs(event.origin, station, wave);
      if (timeUs === null) return [];
      return { timeUs, spreadS: deviationS(wave, secondsBetween(event.origin.timeUs, timeUs)) };
    });
    return P && S ? [{ event, P, S }] : [];
  });
  const spans = awaited.map(({ P, S }) => ({
    fromUs: addSeconds(P.timeUs, -BEFORE_S),
    toUs: addSeconds(S.timeUs, AFTER_S),
  }));
  return spansWithin(spans, ALL_TIME)
    .flatMap(({ fromUs, toUs }) =>
      stretchesOf(traces.flatMap((trace) => cutTrace(trace, fromUs, toUs) ?? [])),
    )
    .flatMap((motion) => {
      const onsets = onsetsOf(motion);
      const witness = witnessOf(station, onsets);
      return awaited.flatMap((arrivals) =>
        WAVES.flatMap((phase) => offersFor(arrivals, phase, onsets, witness)),
      );
    });
}

function offersFor(arrivals: Arrivals, phase: Wave, onsets: Onsets, witness: Witness): Offer[] {
  const { startUs, station } = witness;
  const { timeUs, spreadS } = arrivals[phase];
  const dueS = secondsBetween(startUs, timeUs);
  const halfwayS = secondsBetween(startUs, (arrivals.P.timeUs + arrivals.S.timeUs) / 2);
  return witness[phase]
    .filter(({ atS }) => Math.abs(atS - dueS) <= MOST_DEVIATIONS * spreadS + PEAK_LAG_S)
    .filter(({ odds }) => pickOdds(0, spreadS ** 2, odds) >= LEAST_ODDS)
    .flatMap(({ on, atS, strength, odds: rarityS }) => {
      const onset =
        phase === 'P' ? timeP(on, atS) : timeS(on, atS, Math.min(halfwayS, atS - PEAK_LAG_S));
      const odds = pickOdds(onset.atS - dueS, spreadS ** 2, rarityS);
      const pick = odds >= LEAST_ODDS && loosePick(onsets, phase, onset, strength);
      return pick ? { event: arrivals.event, pick, station, phase, odds } : [];
    });
}

/** One for each arrival, with S after P. */
function likeliest(offers: readonly Offer[]): Offer[] {
  const kept: Offer[] = [];
  for (const offer of [...offers].sort((one, other) => other.odds - one.odds)) {
    const isRival = ({ station, phase, pick }: Offer): boolean =>
      station === offer.station &&
      (phase === offer.phase ||
        (phase === 'P' ? 1 : -1) * (offer.pick.timeUs - pick.timeUs) < SAME_ONSET_US);
    if (!kept.some(isRival)) kept.push(offer);
  }
  return kept;
}
