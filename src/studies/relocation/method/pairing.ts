import type { Problem } from '#core/problem';
import { addRow, closePair, noDifferences, pairKey, waveOf, type Differences } from './differences';
import { problems } from './messages';
import { Neighbours, separationKm } from './neighbours';
import type { RelocationSettings } from './settings';
import type { Survey } from './survey';

const MOST_LINKS = 50;
/** An event looks through this many times the neighbours that it wants, and then more. */
const SEARCHES = [2, 20];

/**
 * Links each event to its nearest neighbours that share enough picks (Waldhauser and Ellsworth
 * 2000). No pair is made of two `listed` events, whose pairs a dt.ct gives.
 */
export function pairPicks(
  survey: Survey,
  { neighbours, maxSeparationKm, leastLinks }: RelocationSettings,
  listed: ReadonlySet<number> = new Set(),
): Differences {
  const { picks, points } = survey;
  const list = noDifferences('catalogue');
  const able = [...picks.keys()].filter((event) => picks[event].size >= leastLinks);
  const tree = new Neighbours(points, able);
  const tried = new Map<number, boolean>();
  const link = (first: number, second: number): boolean => {
    if (listed.has(first) && listed.has(second)) return true;
    const shared = sharedPhases(survey, first, second);
    if (shared.length < leastLinks) return false;
    for (const phase of shared.slice(0, MOST_LINKS)) {
      const [one, other] = [picks[first].get(phase)!, picks[second].get(phase)!];
      const weight = (one.weight + other.weight) / 2;
      addRow(list, phase, one.travelS - other.travelS, weight, one.travelS);
    }
    closePair(list, first, second);
    return true;
  };
  for (const event of able) {
    let [linked, seen] = [0, 0];
    for (const multiple of SEARCHES) {
      const near = tree.nearest(event, multiple * neighbours, maxSeparationKm);
      for (; seen < near.length && linked < neighbours; seen++) {
        const key = pairKey(event, near[seen]);
        if (!tried.has(key)) tried.set(key, link(event, near[seen]));
        if (tried.get(key)) linked++;
      }
      if (linked === neighbours || near.length < multiple * neighbours) break;
    }
  }
  return list;
}

/** Those whose difference the events' separation allows, the nearest station first. */
function sharedPhases(survey: Survey, first: number, second: number): number[] {
  const { picks, points } = survey;
  const allowedS = survey.allowedS(first, second, separationKm(points[first], points[second]));
  const shared: number[] = [];
  for (const [phase, { travelS }] of picks[first]) {
    const other = picks[second].get(phase);
    if (other && Math.abs(travelS - other.travelS) <= allowedS[waveOf(phase)]) shared.push(phase);
  }
  return shared;
}

/** Gives a function that says why an event found no partner. */
export function unlinkedReasons(
  survey: Survey,
  { neighbours, maxSeparationKm, leastLinks }: RelocationSettings,
): (event: number) => Problem {
  const { picks, points } = survey;
  const tree = new Neighbours(points, [...points.keys()]);
  return (event) => {
    if (picks[event].size < leastLinks) return problems.fewPicks(picks[event].size, leastLinks);
    const near = tree.nearest(event, SEARCHES[1] * neighbours, maxSeparationKm);
    if (near.length > 0) {
      const most = Math.max(...near.map((other) => sharedPhases(survey, event, other).length));
      return most < leastLinks ? problems.fewShared(most, leastLinks) : problems.notListed;
    }
    const [nearest] = tree.nearest(event, 1, Infinity);
    return nearest === undefined
      ? problems.onlyEvent
      : problems.noNeighbour(separationKm(points[event], points[nearest]), maxSeparationKm);
  };
}
