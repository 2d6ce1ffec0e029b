import type { Problem } from '#core/problem';
import { mean, median } from '#core/statistics';
import {
  addRow,
  closePair,
  noDifferences,
  phaseOf,
  stationOf,
  waveOf,
  type DifferenceFile,
  type Differences,
} from './differences';
import { problems } from './messages';
import { separationKm } from './neighbours';
import type { RelocationSettings } from './settings';
import type { Survey } from './survey';

/** In standard errors of the agreement between a file's signs and those of the picks. */
const [SURELY_REVERSED, PERHAPS_REVERSED] = [-3.5, -2];

/** A file's times in the survey's terms, without those that cannot be right, and the right way round. */
export function takeFile(
  survey: Survey,
  given: DifferenceFile,
  { maxSeparationKm }: RelocationSettings,
): { list: Differences; warnings: Problem[] } {
  const { kind, file } = given;
  const list = noDifferences(kind, file);
  const stations = given.codes.map((code) => survey.names.find(code, file));
  const events = given.labels.map(eventFinder(survey));
  let [distant, impossible] = [0, 0];
  for (const pair of given.pairs) {
    const [first, second] = [events[pair.first], events[pair.second]];
    if (first < 0 || second < 0 || first === second) continue;
    const apartKm = separationKm(survey.points[first], survey.points[second]);
    if (apartKm > maxSeparationKm) {
      distant++;
      continue;
    }
    // The file may count from other origin times, so its times are judged about their middle.
    const middleS = median(given.differenceS.slice(pair.from, pair.to));
    const allowedS = survey.allowedS(first, second, 2 * apartKm);
    for (let row = pair.from; row < pair.to; row++) {
      const [station, wave] = [stations[stationOf(given.phase[row])], waveOf(given.phase[row])];
      if (station < 0) continue;
      const differenceS = given.differenceS[row];
      if (Math.abs(differenceS - middleS) > allowedS[wave]) impossible++;
      else addRow(list, phaseOf(station, wave), differenceS, given.weight[row], given.firstS[row]);
    }
    closePair(list, first, second);
  }

  const unknown = given.labels.filter((_, at) => events[at] < 0);
  const agreement = kind === 'correlation' ? signAgreement(survey, list) : 0;
  if (agreement < SURELY_REVERSED)
    list.differenceS.forEach((seconds, row) => (list.differenceS[row] = -seconds));
  const warnings = [
    unknown.length > 0 && problems.unknownEvents(unknown),
    distant > 0 && problems.distantPairs(distant, maxSeparationKm),
    impossible > 0 && problems.impossibleTimes(impossible),
    agreement < PERHAPS_REVERSED &&
      (agreement < SURELY_REVERSED ? problems.reversed : problems.perhapsReversed),
  ].flatMap((found) => (found ? { ...found, place: { file: file! } } : []));
  return { list, warnings };
}

function eventFinder({ events }: Survey): (label: string) => number {
  const bare = (label: string): string => label.replace(/^0+(?=\d+$)/, '');
  const known = new Map([
    ...events.flatMap(({ formerIds = [] }, at) => formerIds.map((id) => [bare(id), at] as const)),
    ...events.map(({ id }, at) => [bare(id), at] as const),
  ]);
  return (label) => known.get(bare(label)) ?? -1;
}

/**
 * How far the larger differences have the sign of the picks' own, each about its pair's middle, in
 * standard errors. A pick serves many pairs, so it is the picks that count as independent.
 */
function signAgreement({ picks }: Survey, { pairs, phase, differenceS }: Differences): number {
  const [sizesS, signs]: number[][] = [[], []];
  const met = new Set<object>();
  for (const { first, second, from, to } of pairs) {
    const [givenS, pickedS]: number[][] = [[], []];
    for (let row = from; row < to; row++) {
      const [one, other] = [picks[first].get(phase[row]), picks[second].get(phase[row])];
      if (!one || !other) continue;
      givenS.push(differenceS[row]);
      pickedS.push(one.travelS - other.travelS);
      met.add(one).add(other);
    }
    if (givenS.length < 3) continue;
    const [givenMiddleS, pickedMiddleS] = [median(givenS), median(pickedS)];
    givenS.forEach((seconds, at) => {
      sizesS.push(Math.abs(seconds - givenMiddleS));
      signs.push(Math.sign((seconds - givenMiddleS) * (pickedS[at] - pickedMiddleS)));
    });
  }
  const usualS = median(sizesS);
  const telling = signs.filter((_, at) => sizesS[at] > usualS);
  if (telling.length === 0) return 0;
  return mean(telling) * Math.sqrt(Math.min(telling.length, met.size / 2));
}
