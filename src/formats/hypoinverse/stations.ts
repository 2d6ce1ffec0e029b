import type { Problem } from '#core/problem';
import type { Station } from '#core/station';
import { optionalField, type Span } from '../bulletin/fields';
import { readStationLines } from '../bulletin/station-lists';
import { CardReader } from '../hypo71/card';
import { problems as cardProblems } from '../hypo71/messages';
import type { ReadChoices } from '../text/options';
import type { Source } from '../text/source';

const CODE: Span = [1, 5];
const ELEVATION: Span = [39, 42];
const P_DELAY: Span = [50, 54];
/** Four columns have no room for the sign of a deep site. */
const BELOW_SEA_COLUMN = 86;

/** The station file of HYPOINVERSE with 12-letter channel codes. It has a line for each channel. */
export function readArchiveStations(
  source: Source,
  choices: ReadChoices = {},
): { stations: Station[]; warnings: Problem[] } {
  const cards = new CardReader(source, choices);
  return readStationLines(cards, () => {
    const heightM = optionalField(cards, ELEVATION, 'elevation', [-999, 9000]);
    const pDelayS = cards.number(...P_DELAY, 2);
    return {
      code: cards.text(...CODE),
      // With no letter, the place is in the north and west.
      latitude: angleOf(cards, [16, 17], 90, 'N', 'S'),
      longitude: 0 - angleOf(cards, [27, 29], 180, 'W', 'E'),
      elevationM: heightM && cards.text(BELOW_SEA_COLUMN) === '-' ? -Math.abs(heightM) : heightM,
      ...(pDelayS && { pDelayS }),
    };
  });
}

/** Degrees, a blank, seven columns of minutes, and the hemisphere. */
function angleOf(
  cards: CardReader,
  [from, to]: Span,
  mostDeg: number,
  usual: string,
  other: string,
): number {
  const letter = cards.text(to + 9).toUpperCase();
  if (!['', usual, other].includes(letter)) cards.fail(cardProblems.notHemisphere(letter), to + 9);
  if (!cards.text(to + 2, to + 8).includes('.'))
    cards.fail(cardProblems.notAngle(cards.text(from, to + 8)), from);
  const value = cards.angle([from, to], [to + 2, to + 8], mostDeg);
  return letter === other ? 0 - value : value;
}
