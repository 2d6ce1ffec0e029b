import { bareOrigin } from '#core/origin';
import { fromCalendar, roundTime, secondsBetween, type TimeUs } from '#core/time';
import { isWithin, LIMITS, type Limits } from '../bulletin/fields';
import { finishBulletin, type Bulletin } from '../bulletin/finish';
import { problems } from '../bulletin/messages';
import { hypocentreOf, known, numberOf, readEventLines, timeOf, wordsOf } from '../bulletin/words';
import { CardReader } from '../hypo71/card';
import type { ReadChoices } from '../text/options';
import type { Source } from '../text/source';

const [LEAST_VALUES, MOST_VALUES] = [9, 14];
/** By column: the year, month, day, hour and minute. */
const CALENDAR: readonly [number, Limits][] = [
  [2, [1000, 2250]],
  [3, [1, 12]],
  [4, [1, 31]],
  [7, [0, 24]],
  [8, [0, 60]],
];
/** Nine decimals of a year tell 0.03 s. */
const FINE_YEAR = /^\d{4}[.,]\d{9,}$/;
const FRACTIONAL_YEAR = /[\s;,"][12]\d{3}(\.0*[1-9]|,0*[1-9]\d*[\s;"])/;

/** A spreadsheet may have saved it, with quotes, and commas or semicolons in place of tabs. */
function valuesOf(line: string): string[] {
  const plain = line.replaceAll('"', '').trim();
  if (plain.includes(';')) return plain.split(/\s*;\s*/);
  return plain.split(',').length >= LEAST_VALUES && plain.includes('.')
    ? plain.split(/\s*,\s*/)
    : wordsOf(plain);
}

export function isZmapLine(line: string): boolean {
  const words = valuesOf(line);
  const values = words.map(numberOf);
  return (
    isWithin(words.length, [LEAST_VALUES, MOST_VALUES]) &&
    words.every((word, at) => /^nan$/i.test(word) || !Number.isNaN(values[at])) &&
    isWithin(values[0], LIMITS.longitude) &&
    isWithin(values[1], LIMITS.latitude) &&
    CALENDAR.every(([at, limits]) => isWithin(values[at], limits)) &&
    [3, 4, 7].every((at) => Number.isInteger(values[at]))
  );
}

/**
 * "longitude latitude year month day magnitude depth hour minute", then perhaps the second, and in
 * CSEP's extension the horizontal, depth and magnitude errors.
 */
export function readZmap(source: Source, choices: ReadChoices = {}): Bulletin {
  const cards = new CardReader(source, choices);
  const hasFractions = cards.holds(FRACTIONAL_YEAR);
  const events = readEventLines(cards, (id) => {
    const words = valuesOf(cards.card);
    if (words.length < LEAST_VALUES) cards.fail(problems.tooFewValues(LEAST_VALUES, 'ZMAP'));
    const timeUs = originTime(cards, words, hasFractions);
    const [erhKm, erzKm] = [10, 11].map((at) => (words.length === 13 && known(words[at])) || null);
    const hypocentre = hypocentreOf(cards, timeUs, [words[1], words[0], words[6]]);
    return {
      id,
      readings: [],
      origin: { ...bareOrigin(hypocentre), erhKm, erzKm },
      magnitudes: { M: known(words[5], LIMITS.givenMagnitude) ?? undefined },
    };
  });
  return finishBulletin(source.name, events, cards.warnings);
}

/** The calendar columns count. A decimal year only adds what they leave out of the seconds. */
function originTime(cards: CardReader, words: string[], hasFractions: boolean): TimeUs {
  const [, , written, month, day, , , hour, minute, second = 'NaN'] = words;
  const decimalYear = numberOf(written);
  const hasSecond = !/^nan$/i.test(second);
  // The last days of December round up to the next year.
  const isRoundedUp = hasFractions && numberOf(month) === 12 && Number.isInteger(decimalYear);
  const year = Math.floor(decimalYear) - Number(isRoundedUp);
  const timeUs = timeOf(cards, [String(year), month, day, hour, minute, hasSecond ? second : '0']);
  if (!FINE_YEAR.test(written) || (hasSecond && !Number.isInteger(numberOf(second)))) return timeUs;
  const [fromUs, toUs] = [year, year + 1].map((one) =>
    fromCalendar({ year: one, month: 1, day: 1, hour: 0, minute: 0, second: 0 }),
  );
  const fineUs = roundTime(fromUs + (decimalYear - year) * (toUs - fromUs), 3);
  return Math.abs(secondsBetween(timeUs, fineUs)) < (hasSecond ? 1 : 60) ? fineUs : timeUs;
}
