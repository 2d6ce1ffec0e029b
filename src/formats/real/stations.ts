import type { Problem } from '#core/problem';
import type { Station } from '#core/station';
import { roundTo } from '#core/statistics';
import { LIMITS, signedLongitude } from '../bulletin/fields';
import { problems } from '../bulletin/messages';
import { readStationLines } from '../bulletin/station-lists';
import { checked, wordsOf } from '../bulletin/words';
import { CardReader } from '../hypo71/card';
import type { ReadChoices } from '../text/options';
import type { Source } from '../text/source';

const VALUES = 6;
const STATION = /^\s*(-?\d+[.,]\d+\s+){2}[\w-]{1,8}\s+\S+\s+[a-z][a-z\d?*]{0,2}\s+-?[\d.,]+\s*$/i;
/** No station lies 20 km from sea level. */
const IN_METRES = /^[ \t]*(\S+[ \t]+){5}-?([2-9]\d|[1-9]\d\d+)([.,]\d*)?[ \t]*$/m;

export const isRealStation = (line: string): boolean => STATION.test(line);

/** station.dat of the associator REAL: "longitude latitude network station channel elevation", in km. */
export function readRealStations(
  source: Source,
  choices: ReadChoices = {},
): { stations: Station[]; warnings: Problem[] } {
  const cards = new CardReader(source, choices);
  const metresPerUnit = cards.holds(IN_METRES) ? 1 : 1000;
  const [lowest, highest] = LIMITS.elevation.map((limitM) => limitM / metresPerUnit);
  if (metresPerUnit === 1)
    cards.warnings.push({ ...problems.heightsInMetres, place: { file: source.name } });
  cards.skipTitle();
  return readStationLines(cards, () => {
    const words = wordsOf(cards.card);
    if (words.length !== VALUES) cards.fail(problems.tooFewValues(VALUES, 'REAL'));
    const elevation = checked(cards, 'elevation', words[5], [lowest, highest]);
    return {
      code: words[3],
      latitude: checked(cards, 'latitude', words[1], LIMITS.latitude),
      longitude: signedLongitude(checked(cards, 'longitude', words[0], LIMITS.longitude)),
      elevationM: roundTo(elevation * metresPerUnit, 3),
    };
  });
}
