import { InputError, type Problem } from '#core/problem';
import type { Station } from '#core/station';
import type { CardReader } from '../hypo71/card';
import { problems as cardProblems } from '../hypo71/messages';
import { problems } from './messages';

/** The first line of a code counts. A list of channels repeats its stations, which is no conflict. */
export function keepFirst(
  cards: CardReader,
  stations: Map<string, Station>,
  station: Station,
): void {
  const earlier = stations.get(station.code);
  if (!earlier) stations.set(station.code, station);
  else if (JSON.stringify(earlier) !== JSON.stringify(station))
    cards.warn(cardProblems.stationTwice(station.code));
}

/** A file with a station on each line, and nothing else. */
export function readStationLines(
  cards: CardReader,
  readLine: () => Station,
): { stations: Station[]; warnings: Problem[] } {
  const stations = new Map<string, Station>();
  while (cards.nextFilled()) cards.salvage(() => keepFirst(cards, stations, readLine()));
  if (stations.size === 0) {
    const cause = cards.warnings.find(({ place }) => place?.line);
    throw new InputError(cause ?? { ...problems.noStations, place: cards.place() });
  }
  return { stations: [...stations.values()], warnings: cards.warnings };
}
