import type { SeismicEvent } from '#core/event';
import type { Hypocentre } from '#core/origin';
import type { TimeUs } from '#core/time';
import type { CardReader } from '../hypo71/card';
import { fullYear } from '../text/options';
import { checkedTime, decimalOf, isWithin, LIMITS, signedLongitude, type Limits } from './fields';
import { problems } from './messages';

// For formats whose values are parted by blanks, and stand in no fixed columns.

export function wordsOf(line: string): string[] {
  return line.trim().split(/\s+/);
}

export function numberOf(written = ''): number {
  return decimalOf(written.replace(',', '.').replace('−', '-'));
}

export function checked(cards: CardReader, name: string, written = '', limits: Limits): number {
  const value = numberOf(written);
  return isWithin(value, limits) ? value : cards.fail(problems.badValue(name, written));
}

/** For what only describes an origin, where NaN, −1 and the like stand for "not known". */
export function known(written: string | undefined, limits: Limits = LIMITS.error): number | null {
  const value = numberOf(written);
  return isWithin(value, limits) ? value : null;
}

/** From year, month, day, hour, minute and second. */
export function timeOf(cards: CardReader, words: readonly string[]): TimeUs {
  const [given, month, day, hour, minute, second] = words.map(numberOf);
  const year = given < 100 ? fullYear(given, cards.firstYear) : given;
  return (
    checkedTime({ year, month, day, hour, minute, second }) ??
    cards.fail(problems.badValue('date', words.join(' ')))
  );
}

/** From latitude, longitude and depth in km. */
export function hypocentreOf(
  cards: CardReader,
  timeUs: TimeUs,
  words: readonly string[],
): Hypocentre {
  return {
    timeUs,
    latitude: checked(cards, 'latitude', words[0], LIMITS.latitude),
    longitude: signedLongitude(checked(cards, 'longitude', words[1], LIMITS.longitude)),
    depthKm: checked(cards, 'depth', words[2], LIMITS.depth),
  };
}

/** A spreadsheet's error, such as #REF!, is a faulty value and no comment. */
export function isComment(line: string): boolean {
  return /^\s*(%|#(?!N\/A|[A-Z/0]+[!?]))/.test(line);
}

/** A file with an event on each line. A faulty line keeps its number, so that the others keep theirs. */
export function readEventLines(
  cards: CardReader,
  readLine: (number: string) => SeismicEvent,
): SeismicEvent[] {
  const events: SeismicEvent[] = [];
  let count = 0;
  cards.skipTitle();
  while (cards.nextFilled()) {
    if (isComment(cards.card)) continue;
    const number = String(++count);
    cards.salvage(() => events.push(readLine(number)));
  }
  return events;
}
