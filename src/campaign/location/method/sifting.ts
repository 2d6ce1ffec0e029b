import type { Problem } from '#core/problem';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { foldCode, type Network } from '#core/station';
import { secondsBetween } from '#core/time';
import { problems } from './messages';

/** Two readings this near are of one onset, as on two instruments at a site. */
export const SAME_ONSET_S = 0.05;

/** One station's readings of an event, by phase. */
export type Site = Readonly<Record<'P' | 'S' | 'coda', readonly Reading[]>>;

/** What counts of a station's readings of one phase: the best, and its copies. */
export type Counted = readonly Reading[];

const NONE: readonly Reading[] = [];

/** The one name of a station, in whatever case it was typed. */
export function siteCode(network: Network, code: string): string {
  return network.epochs(code)[0]?.code ?? foldCode(code);
}

export function sitesOf(readings: readonly Reading[], network: Network): Map<string, Site> {
  const sites = new Map<string, Record<keyof Site, readonly Reading[]>>();
  for (const reading of readings) {
    const { phase } = reading;
    if (phase !== 'P' && phase !== 'S' && phase !== 'coda') continue;
    const code = siteCode(network, reading.station);
    let site = sites.get(code);
    if (!site) sites.set(code, (site = { P: NONE, S: NONE, coda: NONE }));
    if (phase === 'P') site.P = added(site.P, reading);
    else if (phase === 'S') site.S = added(site.S, reading);
    else site.coda = added(site.coda, reading);
  }
  return sites;
}

/** A list that is pushed to takes room for many, and nearly all of these hold one. */
function added(list: readonly Reading[], reading: Reading): Reading[] {
  return list.length === 0 ? [reading] : [...list, reading];
}

/** The better weight first, and then the earlier time. */
export function byMerit(one: Reading, other: Reading): number {
  return one.weightCode - other.weightCode || one.timeUs - other.timeUs;
}

export function isSameOnset(one: Reading, other: Reading): boolean {
  return Math.abs(secondsBetween(one.timeUs, other.timeUs)) <= SAME_ONSET_S;
}

export function isInUse({ isExcluded, weightCode }: Reading): boolean {
  return !isExcluded && weightCode < UNUSED_WEIGHT_CODE;
}

/**
 * What can be believed of a station's P and S. Where nothing tells which of two readings is the
 * wrong one, neither counts: a missing reading widens the errors, but a wrong one moves the event.
 */
export function siftArrivals(
  code: string,
  site: Site,
  isOffered: (reading: Reading) => boolean = isInUse,
  warn?: (found: Problem) => unknown,
): Record<'P' | 'S', Counted> {
  const P = single(code, site.P, isOffered, warn);
  const S = single(code, site.S, isOffered, warn);
  if (P.length === 0 || S.length === 0 || S[0].timeUs > P[0].timeUs) return { P, S };
  warn?.(problems.sBeforeP(code));
  return { P: [], S: [] };
}

/** The end of a station's coda, unless it is impossible or in dispute. */
export function siftCoda(
  code: string,
  site: Site,
  warn?: (found: Problem) => unknown,
): Reading | undefined {
  const [end] = single(code, site.coda, isOn, warn);
  if (!end) return undefined;
  const later = (['S', 'P'] as const).find(
    (phase) => (bestOf(site[phase])?.timeUs ?? -Infinity) >= end.timeUs,
  );
  if (later) warn?.(problems.codaTooEarly(code, later));
  return later ? undefined : end;
}

export function bestOf(readings: readonly Reading[]): Reading | undefined {
  return readings.filter(isOn).sort(byMerit)[0];
}

function isOn({ isExcluded }: Reading): boolean {
  return !isExcluded;
}

function single(
  code: string,
  all: readonly Reading[],
  isOffered: (reading: Reading) => boolean,
  warn?: (found: Problem) => unknown,
): Counted {
  // Nearly every station has one reading or none, and is spared a copy.
  if (all.length === 0 || (all.length === 1 && isOffered(all[0]))) return all;
  const offered = all.filter(isOffered);
  if (offered.length < 2) return offered;
  const [best] = offered.sort(byMerit);
  const rival = offered.find((one) => !isSameOnset(one, best));
  const isTied = rival?.weightCode === best.weightCode;
  const apartS = rival ? Math.abs(secondsBetween(best.timeUs, rival.timeUs)) : 0;
  warn?.(
    rival
      ? problems.disputed(code, best.phase, apartS, isTied)
      : problems.repeated(code, best.phase),
  );
  return isTied ? [] : offered.filter((one) => isSameOnset(one, best));
}
