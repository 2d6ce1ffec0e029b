import { WAVES } from '#campaign/association/method/tolerance';
import type { Locator } from '#campaign/location/method/locator';
import type { Wave } from '#campaign/travel-time/method/medium';
import { distanceKm, pointAtOffset } from '#core/geodesy';
import { groupBy } from '#core/lists';
import { attempt } from '#core/problem';
import { Random } from '#core/random';
import { sum } from '#core/statistics';
import { addSeconds, secondsBetween, US_PER_S, type TimeUs } from '#core/time';
import { bestOf, intervalOf } from '../geometry/series';
import { readingOf, type FreeOnsets } from './free-onsets';
import type { Quake } from './sheet-fit';
import { LOUD_RISE, type SheetPick } from './sheet-onsets';

/** A swarm has so many events within so many minutes. */
const SWARM = { events: 3, minutes: 20 };
const MOST_PLACES = 4;
/** Each place is also tried this far away, in eight directions. */
const ASIDE_KM = 2;
const SPREAD_S = { P: 0.15, S: 0.25 };
/** No one onset counts for more than this rise. */
const MOST_RISE = 1.3;
/** Trials with each station's times moved apart by up to a minute, which show what chance can do. */
const SHUFFLES = 6;
const FEWEST = { picks: 6, stations: 4, loud: 3 };
const WORST_RMS_S = 0.3;

type Leg = Readonly<{ station: string; wave: Wave; travelS: number }>;
type Match = Readonly<{ leg: Leg; pick: SheetPick; weight: number }>;
type Stack = Readonly<{ matches: Match[]; weight: number }>;

/**
 * In a swarm, onsets come so thick that few prove an event wherever it may be. They can still prove
 * one near the events that were found: their rises are summed along those travel times, and the sum
 * must exceed any that shuffled times give. Takes the onsets that it uses.
 */
export function findRepeats(locator: Locator, free: FreeOnsets, quakes: readonly Quake[]): Quake[] {
  const periodUs = SWARM.minutes * 60 * US_PER_S;
  const periods = groupBy(quakes, ({ origin }) => Math.floor(origin.timeUs / periodUs));
  return [...periods].flatMap(([period]) => {
    const near = [-1, 0, 1].flatMap((step) => periods.get(period + step) ?? []);
    const span = { fromUs: period * periodUs, toUs: (period + 1) * periodUs };
    const picks = free.within(span.fromUs, span.toUs);
    if (near.length < SWARM.events || picks.filter(isLoud).length < FEWEST.loud) return [];
    const byStation = groupBy(picks, ({ station }) => station);
    const fans = fansNear(locator, near, [...byStation.keys()]);
    const random = new Random(1);
    const chance = Array.from({ length: SHUFFLES }, () => {
      const shuffled = [...byStation].map(([station, own]) => {
        const byS = random.uniform(-30, 30);
        return [
          station,
          own.map((pick) => ({ ...pick, timeUs: addSeconds(pick.timeUs, byS) })),
        ] as const;
      });
      return stacksOf(new Map(shuffled), fans).at(0)?.weight ?? 0;
    });
    const least = Math.max(...chance);
    const used = new Set<SheetPick>();
    return stacksOf(byStation, fans)
      .filter(({ weight }) => weight > least)
      .flatMap(({ matches }) => {
        if (matches.some(({ pick }) => used.has(pick))) return [];
        const quake = located(locator, matches);
        for (const { pick } of quake ? matches : []) {
          used.add(pick);
          free.take(pick);
        }
        return quake ?? [];
      });
  });
}

function isLoud({ rise }: SheetPick): boolean {
  return rise >= LOUD_RISE;
}

/** Travel times from the best located places, and from around them. */
function fansNear(locator: Locator, quakes: readonly Quake[], codes: readonly string[]): Leg[][] {
  const places: Quake['origin'][] = [];
  for (const { origin } of [...quakes].sort(
    (one, other) => other.origin.phases! - one.origin.phases!,
  ))
    if (places.length < MOST_PLACES && places.every((one) => distanceKm(one, origin) > ASIDE_KM))
      places.push(origin);
  const steps = [-ASIDE_KM, 0, ASIDE_KM];
  return places.flatMap((origin) =>
    steps.flatMap((eastKm) =>
      steps.map((northKm) => {
        const source = { ...origin, ...pointAtOffset(origin, { eastKm, northKm }) };
        return codes.flatMap((station) =>
          WAVES.flatMap((wave) => {
            const dueUs = locator.predictUs(source, station, wave);
            return dueUs === null
              ? []
              : { station, wave, travelS: secondsBetween(origin.timeUs, dueUs) };
          }),
        );
      }),
    ),
  );
}

/** For each loud onset taken as a P, its best fan. The heaviest comes first. */
function stacksOf(
  byStation: ReadonlyMap<string, readonly SheetPick[]>,
  fans: readonly Leg[][],
): Stack[] {
  const timesUs = new Map(
    [...byStation].map(([code, own]) => [code, own.map(({ timeUs }) => timeUs)]),
  );
  const stackAt = (legs: readonly Leg[], originUs: TimeUs): Stack => {
    const matches: Match[] = [];
    for (const leg of legs) {
      const [own, dueUs] = [byStation.get(leg.station)!, addSeconds(originUs, leg.travelS)];
      const at = intervalOf(timesUs.get(leg.station)!, dueUs);
      const isNext = Math.abs(own[at + 1]?.timeUs - dueUs) < Math.abs(own[at].timeUs - dueUs);
      const pick = own[at + Number(isNext)];
      const miss = secondsBetween(dueUs, pick.timeUs) / SPREAD_S[leg.wave];
      if (Math.abs(miss) > 2.5 || matches.at(-1)?.pick === pick) continue;
      matches.push({
        leg,
        pick,
        weight: Math.min(MOST_RISE, pick.rise) * Math.exp(-(miss ** 2) / 4),
      });
    }
    return { matches, weight: sum(matches.map(({ weight }) => weight)) };
  };
  return [...byStation.values()]
    .flatMap((own) => own.filter(isLoud))
    .flatMap(({ station, timeUs }) => {
      const stacks = fans.flatMap((legs) => {
        const leg = legs.find((one) => one.station === station);
        return leg ? stackAt(legs, addSeconds(timeUs, -leg.travelS)) : [];
      });
      return stacks.length > 0 ? bestOf(stacks, ({ weight }) => weight) : [];
    })
    .sort((one, other) => other.weight - one.weight);
}

function located(locator: Locator, matches: readonly Match[]): Quake | null {
  const stations = new Set(matches.map(({ leg }) => leg.station));
  const loud = matches.filter(({ pick }) => isLoud(pick));
  if (matches.length < FEWEST.picks || stations.size < FEWEST.stations || loud.length < FEWEST.loud)
    return null;
  const { network } = locator.observer;
  const readings = matches.map(({ pick, leg }) =>
    readingOf(pick, network.at(leg.station, pick.timeUs)?.code ?? leg.station, leg.wave),
  );
  const origin = attempt(() => locator.locate({ readings })).value?.origin;
  return origin && (origin.rmsS ?? 0) <= WORST_RMS_S ? { origin, readings } : null;
}
