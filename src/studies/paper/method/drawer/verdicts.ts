import { reachS } from '#campaign/association/method/associator';
import { Locator, type LocatorSetup } from '#campaign/location/method/locator';
import { groupBy } from '#core/lists';
import type { Problem } from '#core/problem';
import { holds, spansWithin, totalSeconds } from '#core/spans';
import { foldCode } from '#core/station';
import { US_PER_S } from '#core/time';
import { bestOf, wholeNumbers } from '../geometry/series';
import { LOG_SLACK_MIN, US_PER_MINUTE } from './log-dating';
import { problems } from './messages';
import { findMixUps } from './mix-ups';
import { SheetFit, Witnesses, type Fit, type Quake } from './sheet-fit';
import { spanOf, type ReadSheet } from './sheet-onsets';

const US_PER_HOUR = 60 * US_PER_MINUTE;
/** Odds that bear a dating out: P and S of one earthquake in a quiet hour, and a little more. */
const BORNE_OUT = 8;
/** Another dating wins if the sheet's own has less than this share of its odds, and this much less. */
const [LOSING_SHARE, LOSING_MARGIN] = [0.6, 6];
const LIKELIEST_HOURS = 6;
/** With so many earthquakes, a sheet that times less than this share of those that it felt fits none. */
const [FEWEST_TO_JUDGE, LEAST_MET] = [4, 0.35];

/** Why a sheet is not used as it is dated, and the station and the shift in time that would mend it. */
export type Verdict = Readonly<{ problem: Problem; station?: string; byUs?: number }>;
type Rival = Readonly<{ station: string; byUs: number; fit: Fit }>;
type Hearing = Readonly<{ sheet: ReadSheet; own: Fit; later: Rival[]; elsewhere: Rival[] }>;

/** By its id, each sheet that the other stations' earthquakes belie, or fail to clear of a doubt. */
export function judgeSheets(
  setup: LocatorSetup,
  sheets: readonly ReadSheet[],
  quakes: readonly Quake[],
): Map<string, Verdict> {
  const locator = new Locator({ ...setup, settings: { ...setup.settings, ignoredSources: [] } });
  const codes = [...new Set(setup.stations.map(({ code }) => code))];
  const reachUs = reachS(setup) * US_PER_S;
  const origins = quakes.map(({ origin }) => origin);
  const witnesses = new Witnesses(locator, origins);
  const hearings = sheets.map((sheet): Hearing => {
    const [fits, station] = [new SheetFit(sheet, witnesses), sheet.station ?? ''];
    const rival = (code: string, byUs: number): Rival => ({
      station: code,
      byUs,
      fit: fits.at(code, byUs),
    });
    const shiftsUs = [
      ...wholeNumbers(-30, 30).map((minutes) => minutes * US_PER_MINUTE),
      ...likelyHoursUs(fits.loudUs, quakes, reachUs),
    ];
    return {
      sheet,
      own: fits.at(station),
      later: shiftsUs.filter((byUs) => byUs !== 0).map((byUs) => rival(station, byUs)),
      elsewhere: codes
        .filter((one) => foldCode(one) !== foldCode(station))
        .map((one) => rival(one, 0)),
    };
  });
  const hearingOf = new Map(hearings.map((one) => [one.sheet, one]));
  const twinsOf = twinFinder(sheets);
  const isListed = ({ station, firstMarkUs }: ReadSheet): boolean =>
    locator.observer.network.at(station ?? '', firstMarkUs) !== undefined;
  const plain = sheets.filter((one) => isListed(one) && twinsOf(one).length === 0);
  const mixUps = findMixUps(locator, codes, plain, origins, reachUs / US_PER_S);
  const mixedUp = sheets.filter(({ id }) => mixUps.has(id));

  const verdicts = new Map<string, Verdict>();
  const open = hearings.filter(({ sheet }) => sheet.datedBy !== 'person' || !isListed(sheet));
  for (const hearing of open) {
    const { sheet, later, elsewhere } = hearing;
    const mixUp = mixUps.get(sheet.id);
    if (mixUp) {
      const { station, quakeCount } = mixUp;
      verdicts.set(sheet.id, { problem: problems.otherStation(station, quakeCount), station });
      continue;
    }
    // A station that has a sheet of its own for that time did not draw this one too.
    const vacant = elsewhere.filter(({ station, fit }) =>
      twinsOf(sheet, station).every((other) => hearingOf.get(other)!.own.odds < 0.8 * fit.odds),
    );
    const verdict = byRivals(hearing, [...later, ...vacant]) ?? byItself(hearing, isListed(sheet));
    // Earthquakes that a mixed-up sheet helped to locate say nothing against another.
    const isMisled = mixedUp.some(
      (other) => isInLocations(other, quakes) && overlapS(sheet, other) > 0,
    );
    if (verdict && !isMisled) verdicts.set(sheet.id, verdict);
  }
  const belied = new Set(verdicts.keys());
  for (const { sheet, own } of open) {
    const twin = twinsOf(sheet).find(({ id }) => !belied.has(id));
    if (twin && own.odds < BORNE_OUT && !belied.has(sheet.id))
      verdicts.set(sheet.id, { problem: problems.overlaps(twin.name) });
  }
  return verdicts;
}

/** Gives the other sheets that the log puts on the same recorder as one, or on that of another station, at its time. */
export function twinFinder(
  sheets: readonly ReadSheet[],
): (sheet: ReadSheet, station?: string) => ReadSheet[] {
  const channelOf = (station: string | null, { component }: ReadSheet): string =>
    foldCode(`${station}.${component}`);
  const byChannel = groupBy(sheets, (sheet) => channelOf(sheet.station, sheet));
  return (sheet, station) =>
    (byChannel.get(channelOf(station ?? sheet.station, sheet)) ?? []).filter(
      (other) => other !== sheet && overlapS(sheet, other) > 2 * 60 * LOG_SLACK_MIN,
    );
}

function isInLocations(sheet: ReadSheet, quakes: readonly Quake[]): boolean {
  const [span, code] = [spanOf(sheet), foldCode(sheet.station ?? '')];
  return quakes.some(
    ({ origin, readings }) =>
      holds(span, origin.timeUs) &&
      readings.some(({ station, isPaper }) => isPaper && foldCode(station) === code),
  );
}

function byRivals({ sheet, own }: Hearing, rivals: readonly Rival[]): Verdict | null {
  // The further a shift, the more there are like it to fit by chance.
  const oddsOf = ({ fit, byUs }: Rival): number =>
    fit.odds - Math.min(6, Math.log(1 + Math.abs(byUs) / US_PER_HOUR / 12));
  const best = bestOf(rivals, oddsOf);
  const odds = oddsOf(best);
  const isBetter =
    odds >= BORNE_OUT && own.odds < Math.min(LOSING_SHARE * odds, odds - LOSING_MARGIN);
  const { station, byUs, fit } = best;
  if (!isBetter || fit.metCount < (sheet.datedBy === 'log' ? 1 : 2)) return null;
  if (byUs === 0) return { problem: problems.otherStation(station, fit.metCount), station };
  const problem =
    sheet.datedBy === 'nothing' ? problems.noTime : problems.otherTime(byUs, fit.metCount);
  return { problem, byUs };
}

function byItself({ sheet, own }: Hearing, isListed: boolean): Verdict | null {
  if (sheet.datedBy === 'nothing') return { problem: problems.noTime };
  if (!isListed) return { problem: problems.unlisted(sheet.station) };
  const { feltCount, metCount, quakeCount, odds } = own;
  if (feltCount >= FEWEST_TO_JUDGE && metCount < LEAST_MET * feltCount)
    return { problem: problems.fitsNone(metCount, feltCount) };
  if (odds >= BORNE_OUT) return null;
  const burstCount = sheet.onsets.filter(({ rise, isFromRest }) => isFromRest && rise > 2).length;
  if (Math.min(quakeCount, burstCount) >= FEWEST_TO_JUDGE && metCount === 0)
    return { problem: problems.fitsNone(0, quakeCount) };
  const [problem] = [...sheet.misgivings, ...(sheet.datedBy === 'log' ? [problems.noHours] : [])];
  return problem ? { problem } : null;
}

/** The whole hours that would bring most of a sheet's bursts just after an origin. */
function likelyHoursUs(
  loudUs: readonly number[],
  quakes: readonly Quake[],
  reachUs: number,
): number[] {
  const votes = new Map<number, number>();
  for (const { origin } of quakes) {
    let last = NaN;
    for (const timeUs of loudUs) {
      const hours = Math.ceil((origin.timeUs - timeUs) / US_PER_HOUR);
      if (hours === last || timeUs + hours * US_PER_HOUR - origin.timeUs > reachUs) continue;
      votes.set(hours, (votes.get(hours) ?? 0) + 1);
      last = hours;
    }
  }
  return [...votes]
    .sort(([, one], [, other]) => other - one)
    .slice(0, LIKELIEST_HOURS)
    .map(([hours]) => hours * US_PER_HOUR);
}

function overlapS(one: ReadSheet, other: ReadSheet): number {
  return totalSeconds(spansWithin([spanOf(one)], spanOf(other)));
}
