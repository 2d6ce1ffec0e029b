import { groupBy } from '#core/lists';
import type { Response } from '#core/response';
import type { Station } from '#core/station';
import type { TimeUs } from '#core/time';
import type { Site } from '#core/trace';
import { problems as cardProblems } from '../hypo71/messages';
import { checkedSite } from '../waveform/fields';
import type { Findings } from '../waveform/findings';
import { epochLimit } from './channel-fields';
import { problems } from './messages';
import { Unusable } from './stages';

/** Less than this changes no travel time by a sample. */
const BURIED_M = 30;

export type SiteEpoch = Readonly<{
  network: string;
  code: string;
  site?: Site;
  fromUs: TimeUs;
  toUs: TimeUs;
  /** Of its shallowest sensor, below the ground. */
  depthM: number;
}>;

/** What a file of metadata holds. The responses cost most, and a list of stations needs none. */
export type Inventory = Readonly<{ sites?: SiteEpoch[]; responses(): Response[] }>;

export function siteEpoch(
  [network, code]: readonly string[],
  [latitude, longitude, elevationM]: readonly number[],
  [from, to]: readonly (string | undefined)[],
  depthsM: readonly number[],
): SiteEpoch {
  return {
    network,
    code: code.trim(),
    site: checkedSite(latitude, longitude, elevationM),
    fromUs: limitOf(from) ?? -Infinity,
    toUs: limitOf(to) ?? Infinity,
    depthM: depthsM.reduce((least, depthM) => Math.min(least, depthM || 0), depthsM[0] || 0),
  };
}

function limitOf(written: string | undefined): TimeUs | null {
  try {
    return epochLimit(written);
  } catch (error) {
    if (error instanceof Unusable) return null;
    throw error;
  }
}

/** A station that never moved has no dates. One that did has an epoch for each of its sites. */
export function stationsOf(sites: readonly SiteEpoch[], findings: Findings): Station[] {
  return [...groupBy(sites, ({ code }) => code)].flatMap(([code, listed]) => {
    const placed = listed.filter(({ site }) => site && code);
    if (placed.length === 0) findings.warn(problems.noPosition(code));
    const buried = placed.find(({ depthM }) => depthM >= BURIED_M);
    if (buried) findings.warn(problems.buried(code, buried.depthM));
    const stays = staysOf(placed, findings);
    return stays.map(({ site, fromUs, toUs }) => ({
      code,
      ...site!,
      ...(stays.length > 1 && Number.isFinite(fromUs) && { fromUs }),
      ...(stays.length > 1 && Number.isFinite(toUs) && { toUs }),
    }));
  });
}

/** Joins the epochs that follow each other at one site. */
function staysOf(epochs: readonly SiteEpoch[], findings: Findings): SiteEpoch[] {
  const stays: SiteEpoch[] = [];
  for (const epoch of [...epochs].sort((one, other) => one.fromUs - other.fromUs || 0)) {
    const last = stays.at(-1);
    if (last && JSON.stringify(last.site) === JSON.stringify(epoch.site))
      stays[stays.length - 1] = { ...last, toUs: Math.max(last.toUs, epoch.toUs) };
    else if (last && last.network !== epoch.network && epoch.fromUs < last.toUs)
      findings.warn(problems.sharedCode(epoch.code, last.network, epoch.network));
    else if (last?.fromUs === epoch.fromUs) findings.warn(cardProblems.stationTwice(epoch.code));
    else stays.push(epoch);
  }
  return stays;
}
