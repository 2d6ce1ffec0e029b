import { bareOrigin } from '#core/origin';
import { finishBulletin, type Bulletin } from '../bulletin/finish';
import { problems } from '../bulletin/messages';
import { hypocentreOf, readEventLines, timeOf, wordsOf } from '../bulletin/words';
import { CardReader } from '../hypo71/card';
import type { ReadChoices } from '../text/options';
import type { Source } from '../text/source';
import { eventOf, magnitudesOf } from './read';

// The files of Waldhauser (2001), USGS Open-File Report 01-113.

const EVENT_VALUES = 10;
const RESULT_VALUES = 18;
const EVENT =
  /^\s*(\d\d)?\d\d[01]\d[0-3]\d\s+\d{1,8}(\s+-?\d*[.,]\d+){3}(\s+(-?[\d.,]+|nan|\*+)){4}\s+\d+(\s+\d)?\s*$/i;
const RESULT =
  /^\s*\d+(\s+-?\d*[.,]\d+){3}(\s+(-?[\d.,]+|nan|\*+)){6}\s+\d{4}(\s+\d\d?){4}\s+-?\d*[.,]\d+(\s+\S+){2,8}\s*$/i;

export const isHypoddEvent = (line: string): boolean => EVENT.test(line);
export const isHypoddResult = (line: string): boolean => RESULT.test(line);

/** event.dat and event.sel: "YYYYMMDD HHMMSSss latitude longitude depth magnitude EH EZ RMS id". */
export function readHypoddEvents(source: Source, choices: ReadChoices = {}): Bulletin {
  const cards = new CardReader(source, choices);
  const events = readEventLines(cards, () => {
    const words = wordsOf(cards.card);
    if (words.length < EVENT_VALUES) cards.fail(problems.hypoddShape(EVENT_VALUES));
    // The time is a whole number, so it has lost its leading zeros.
    const stamp = `${words[0]} ${words[1].padStart(8, '0')}`;
    const [, ...parts] =
      /^(\d{4}|\d\d)(\d\d)(\d\d) (\d\d)(\d\d)(\d\d)(\d\d)$/.exec(stamp) ??
      cards.fail(problems.badValue('date', stamp));
    const timeUs = timeOf(cards, [...parts.slice(0, 5), `${parts[5]}.${parts[6]}`]);
    return eventOf(cards, timeUs, words.slice(2));
  });
  return finishBulletin(source.name, events, cards.warnings);
}

/**
 * hypoDD.loc and hypoDD.reloc: "id latitude longitude depth X Y Z EX EY EZ", the time in six values,
 * the magnitude, perhaps counts and residuals, and the cluster.
 */
export function readHypoddResults(source: Source, choices: ReadChoices = {}): Bulletin {
  const cards = new CardReader(source, choices);
  const events = readEventLines(cards, () => {
    const words = wordsOf(cards.card);
    if (words.length < RESULT_VALUES) cards.fail(problems.hypoddShape(RESULT_VALUES));
    const timeUs = timeOf(cards, words.slice(10, 16));
    return {
      id: words[0],
      readings: [],
      origin: bareOrigin(hypocentreOf(cards, timeUs, words.slice(1))),
      magnitudes: magnitudesOf(words[16]),
      // These errors are relative to the cluster, and from LSQR far too small: they are no ERH or ERZ.
      extra: { ex_m: words[7], ey_m: words[8], ez_m: words[9], cluster: words[words.length - 1] },
    };
  });
  return finishBulletin(source.name, events, cards.warnings);
}
