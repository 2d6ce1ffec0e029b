import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { addSeconds, type TimeUs } from '#core/time';
import type { CardReader } from './card';
import { problems } from './messages';

/** `hourUs` is the card's own date and hour, from which its minutes and seconds count. */
export type PhaseCard = Readonly<{ line: number; hourUs: TimeUs; readings: Reading[] }>;

const ONSETS: Record<string, Reading['onset']> = { I: 'impulsive', E: 'emergent' };
const POLARITIES: Record<string, Reading['polarity']> = {
  U: 'up',
  C: 'up',
  '+': 'up',
  D: 'down',
  '-': 'down',
};

/** The P, S, amplitude and coda of one station. A fault in an optional field spoils only that. */
export function readPhaseCard(cards: CardReader): PhaseCard {
  const station = cards.text(1, 4);
  const hasS = !cards.isBlank(32, 35);
  const hasP = !cards.isBlank(20, 24);
  if (!station || !(hasP || hasS)) cards.fail(problems.shortCard);
  const hour = cards.number(16, 17);
  if (hour < 0 || hour > 24) cards.fail(problems.notDate(cards.text(10, 17)), 16);
  const hourUs = addSeconds(cards.date(10), hour * 3600);
  const minuteUs = addSeconds(hourUs, cards.number(18, 19) * 60 + cards.number(66, 70, 2));

  const pCode = cards.number(8, 8);
  const isClockUntrusted = pCode > UNUSED_WEIGHT_CODE;
  const readings: Reading[] = [];
  const add = (
    phase: 'P' | 'S',
    seconds: number,
    weightCode: number,
    remarkColumn: number,
  ): void => {
    const reading: Reading = { station, phase, timeUs: addSeconds(minuteUs, seconds), weightCode };
    if (isClockUntrusted) reading.isClockUntrusted = true;
    const onset = letterOf(cards, remarkColumn, ONSETS);
    const polarity = letterOf(cards, remarkColumn + 2, POLARITIES);
    if (onset) reading.onset = onset;
    if (polarity) reading.polarity = polarity;
    readings.push(reading);
  };
  if (hasP) add('P', cards.number(20, 24, 2), isClockUntrusted ? 0 : pCode, 5);
  if (hasS) {
    cards.salvage(() => {
      const code = cards.number(40, 40);
      if (code > UNUSED_WEIGHT_CODE) cards.warn(problems.sCode(code), 40);
      // Some builds read column 31 too, so that 105.25 s fits.
      const seconds = cards.number(/\d/.test(cards.text(31)) ? 31 : 32, 36, 2);
      add('S', seconds, Math.min(code, UNUSED_WEIGHT_CODE), 37);
    });
  } else if (isClockUntrusted) cards.warn(problems.untrustedAlone, 8);
  if (hasP && cards.card.length > 43) cards.salvage(() => addSizes(cards, readings));
  return { line: cards.line, hourUs, readings };
}

function letterOf<Meaning>(
  cards: CardReader,
  column: number,
  meanings: Record<string, Meaning>,
): Meaning | undefined {
  return cards.isBlank(column, column) ? undefined : meanings[cards.text(column).toUpperCase()];
}

function addSizes(cards: CardReader, readings: Reading[]): void {
  const [p] = readings;
  const durationS = cards.number(71, 75);
  if (durationS > 0) {
    readings.push({
      station: p.station,
      phase: 'coda',
      timeUs: addSeconds(p.timeUs, durationS),
      weightCode: 0,
    });
  }
  const [value, periodS] = [cards.number(44, 47), cards.number(48, 50, 2)];
  if (value > 0) p.amplitude = { value, unit: 'mm', ...(periodS > 0 ? { periodS } : {}) };
}
