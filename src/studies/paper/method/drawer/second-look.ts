import { reachS } from '#campaign/association/method/associator';
import { deviationS, WAVES } from '#campaign/association/method/tolerance';
import { Locator, type LocatorSetup } from '#campaign/location/method/locator';
import { attempt } from '#core/problem';
import { foldCode } from '#core/station';
import { addSeconds, secondsBetween } from '#core/time';
import { bestOf } from '../geometry/series';
import { FreeOnsets, readingOf } from './free-onsets';
import { findRepeats } from './repeats';
import type { Quake } from './sheet-fit';
import type { ReadSheet, SheetPick } from './sheet-onsets';

/** In deviations: how far from its time an arrival is looked for. */
const REACH = 2.5;
/** A shock that throws the pen from rest this hard leaves no S to read, and no chance gives it at so many stations. */
const GREAT = { rise: 3.5, stations: 4, mostRmsS: 0.35 };

/**
 * Gives each earthquake the onsets, however weak, that lie where it foretells an arrival that it
 * lacks. Adds a swarm's lesser shocks, and great ones that leave too few picks to be associated.
 */
export function lookAgain(
  setup: LocatorSetup,
  sheets: readonly ReadSheet[],
  quakes: readonly Quake[],
): Quake[] {
  const locator = new Locator({ ...setup, settings: { ...setup.settings, ignoredSources: [] } });
  const free = new FreeOnsets(sheets, quakes);
  const reach = reachS(setup);
  const completed = quakes.map((quake) => withForetold(locator, quake, free, reach));
  const repeats = findRepeats(locator, free, completed).map((quake) =>
    withForetold(locator, quake, free, reach),
  );
  const known = [...completed, ...repeats];
  return [...known, ...greatShocks(locator, free, known, reach)].sort(
    (one, other) => one.origin.timeUs - other.origin.timeUs,
  );
}

function withForetold(locator: Locator, quake: Quake, free: FreeOnsets, reach: number): Quake {
  const { origin } = quake;
  const readings = [...quake.readings];
  const near = (): SheetPick[] => free.within(origin.timeUs, addSeconds(origin.timeUs, 2 * reach));
  for (const code of new Set(near().map(({ station }) => station))) {
    const station = locator.observer.network.at(code, origin.timeUs)?.code;
    if (station === undefined) continue;
    for (const wave of WAVES) {
      const own = readings.filter((one) => foldCode(one.station) === foldCode(code));
      if (own.some(({ phase }) => phase === wave)) continue;
      const dueUs = locator.predictUs(origin, station, wave)!;
      const spreadS = Math.hypot(
        deviationS(wave, secondsBetween(origin.timeUs, dueUs)),
        Math.min(0.3, origin.rmsS ?? 0.3),
      );
      const offBy = ({ timeUs, uncertaintyS = 0 }: SheetPick): number =>
        secondsBetween(dueUs, timeUs) / Math.hypot(spreadS, Math.min(spreadS, uncertaintyS));
      const candidates = near().filter(
        (one) => one.station === code && offBy(one) ** 2 < REACH ** 2,
      );
      if (candidates.length === 0) continue;
      const pick = bestOf(candidates, (one) => Math.log(one.rise) - offBy(one) ** 2 / 4);
      readings.push(readingOf(pick, station, wave));
      free.take(pick);
    }
  }
  if (readings.length === quake.readings.length) return quake;
  return { origin: attempt(() => locator.locate({ readings })).value?.origin ?? origin, readings };
}

function greatShocks(
  locator: Locator,
  free: FreeOnsets,
  known: readonly Quake[],
  reach: number,
): Quake[] {
  const isGreat = ({ rise, phase }: SheetPick): boolean => rise >= GREAT.rise && phase === 'P';
  const found: Quake[] = [];
  for (const first of free.within(-Infinity, Infinity).filter(isGreat)) {
    const isNear = ({ origin }: Quake): boolean =>
      Math.abs(secondsBetween(origin.timeUs, first.timeUs)) < reach;
    if (known.some(isNear) || found.some(isNear)) continue;
    const together = free.within(first.timeUs, addSeconds(first.timeUs, reach / 2)).filter(isGreat);
    const readings = together
      .filter((pick, at) => together.findIndex(({ station }) => station === pick.station) === at)
      .map((pick) => readingOf(pick, pick.station, 'P'));
    if (readings.length < GREAT.stations) continue;
    const origin = attempt(() => locator.locate({ readings })).value?.origin;
    // P at nearly one time everywhere is from afar, and no network of this size can place it.
    const isLocal = origin && secondsBetween(origin.timeUs, first.timeUs) < reach / 3;
    if (isLocal && (origin.rmsS ?? 0) < GREAT.mostRmsS) found.push({ origin, readings });
  }
  return found;
}
