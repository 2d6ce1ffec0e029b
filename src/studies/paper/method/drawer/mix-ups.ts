import type { Locator } from '#campaign/location/method/locator';
import type { Origin } from '#core/origin';
import { attempt } from '#core/problem';
import type { Reading } from '#core/reading';
import { SpanIndex } from '#core/span-index';
import { foldCode } from '#core/station';
import { median, sum } from '#core/statistics';
import { addSeconds } from '#core/time';
import { bestOf } from '../geometry/series';
import { LOUD_RISE, picksOf, spanOf, type ReadSheet } from './sheet-onsets';

const MOST_QUAKES = 7;
const FEWEST = { stations: 5, quakes: 2, spareReadings: 8 };
/** Stations that fit better than this are as the log says. */
const FAIR_RMS_S = 0.15;
/** Other stations win if they leave less than this share of the misfit. */
const WINNING_SHARE = 0.5;
/** Under the wrong stations an origin may be found this much too late. */
const EARLY_S = 4;

/** A sheet's own reading of a shock, whatever its station. */
type Pair = Readonly<{ sheet: ReadSheet; readings: Omit<Reading, 'station'>[] }>;
export type MixUp = Readonly<{ station: string; quakeCount: number; share: number }>;

/**
 * By its id, each sheet that fits far better at another station, which has no sheet or takes this
 * one's. A location bends to a wrong station, so each earthquake is located again for each trial.
 */
export function findMixUps(
  locator: Locator,
  codes: readonly string[],
  sheets: readonly ReadSheet[],
  origins: readonly Origin[],
  reachS: number,
): Map<string, MixUp> {
  const pairs = new Map<Origin, Pair[]>(origins.map((origin) => [origin, []]));
  const byTime = new SpanIndex(origins, ({ timeUs }) => [timeUs, timeUs]);
  const shocks = new Map<ReadSheet, Pair[][]>();
  for (const sheet of sheets) {
    const [{ fromUs, toUs }, loud] = [spanOf(sheet), picksOf(sheet, LOUD_RISE)];
    const own = byTime.overlapping(fromUs, toUs).flatMap((origin) => {
      const [firstUs, lastUs] = [-EARLY_S, reachS].map((byS) => addSeconds(origin.timeUs, byS));
      const [p, s] = loud.filter(({ timeUs }) => timeUs > firstUs && timeUs < lastUs);
      const others = pairs.get(origin)!;
      if (
        !p?.isFromRest ||
        p.isPhaseUnsure ||
        others.some((one) => one.sheet.station === sheet.station)
      )
        return [];
      const readings = (s?.phase === 'S' ? [p, s] : [p]).map(({ phase, timeUs }) => ({
        phase,
        timeUs,
        weightCode: 0,
      }));
      others.push({ sheet, readings });
      return [others];
    });
    shocks.set(sheet, own);
  }

  const misfitS = (shock: readonly Pair[], stationOf: (sheet: ReadSheet) => string): number => {
    const readings = shock.flatMap(({ sheet, readings: own }) =>
      own.map((one) => ({ ...one, station: stationOf(sheet) })),
    );
    return attempt(() => locator.locate({ readings })).value?.origin.rmsS ?? Infinity;
  };
  const found = new Map<ReadSheet, MixUp & { beside: Set<ReadSheet> }>();
  for (const [sheet, all] of shocks) {
    const tried = all
      .filter(({ length }) => length >= FEWEST.stations)
      .sort((one, other) => other.length - one.length)
      .slice(0, MOST_QUAKES);
    const spare = sum(tried.map((shock) => sum(shock.map(({ readings }) => readings.length)) - 4));
    if (sheet.datedBy === 'person' || tried.length < FEWEST.quakes || spare < FEWEST.spareReadings)
      continue;
    const own = sheet.station ?? '';
    const misfitAt = (station: string): number => {
      const stationOf = (one: ReadSheet): string =>
        one === sheet
          ? station
          : foldCode(one.station ?? '') === foldCode(station)
            ? own
            : one.station!;
      return median(tried.map((shock) => misfitS(shock, stationOf)));
    };
    const ownS = misfitAt(own);
    if (ownS < FAIR_RMS_S) continue;
    const trials = codes.map((station) => ({ station, share: misfitAt(station) / ownS }));
    const best = bestOf(trials, ({ share }) => -share);
    const beside = new Set(tried.flat().map((pair) => pair.sheet));
    if (best.share < WINNING_SHARE) found.set(sheet, { ...best, quakeCount: tried.length, beside });
  }
  // One mistake in the log makes other exchanges fit a little better too.
  const isOutdone = (own: MixUp & { beside: Set<ReadSheet> }, sheet: ReadSheet): boolean =>
    [...own.beside].some((other) => {
      const theirs = found.get(other);
      const isPartner = foldCode(theirs?.station ?? '') === foldCode(sheet.station ?? '');
      return !!theirs && !isPartner && theirs.share < own.share;
    });
  return new Map(
    [...found]
      .filter(([sheet, own]) => !isOutdone(own, sheet))
      .map(([{ id }, { station, quakeCount, share }]) => [id, { station, quakeCount, share }]),
  );
}
