import { bestMagnitude, type SeismicEvent } from '#core/event';
import { bareOrigin, type Origin, type Quality } from '#core/origin';
import { addSeconds, roundTime, toCalendar } from '#core/time';
import type { ReadOptions } from '../text/options';
import type { Source, Written } from '../text/source';
import { CardReader } from './card';
import { CardWriter, degreesAndMinutes, field, fitted, twoDigits } from './card-writer';
import { losses, problems } from './messages';
import type { CardEvents } from './phase-cards';

const HEADING = /DATE.*LAT ?([NS]).*LONG? ?([EW])/i;
/** Some locators write "09 1522.41", with the minute beside the seconds. */
const HOUR_APART = /^.{9} [ \d]\d[ \d]\d[.,]/;
const AFTER_DEPTH = {
  magnitude: [45, 50],
  phases: [51, 53],
  gap: [54, 57],
  nearest: [58, 62],
  rms: [63, 67],
  erh: [68, 72],
  erz: [73, 77],
} as const;

/** HYPO71's summary cards (.pun). Hemispheres come from the last heading line above a card. */
export function readSummaryCards(source: Source, options: ReadOptions = {}): CardEvents {
  const cards = new CardReader(source, options);
  const events: SeismicEvent[] = [];
  let sides: string | undefined;
  let count = 0;
  while (cards.nextFilled()) {
    const heading = HEADING.exec(cards.card);
    if (heading) sides = (heading[1] + heading[2]).toUpperCase();
    else {
      // A faulty card keeps its number, so that the others still match their deck.
      if (/^[ \d]{6}/.test(cards.card)) count++;
      const event = cards.salvage(() => readSummaryCard(cards, String(count), sides));
      if (event) events.push(event);
    }
  }
  return { events, failed: [], warnings: cards.warnings };
}

function readSummaryCard(cards: CardReader, id: string, sides?: string): SeismicEvent {
  const isApart = HOUR_APART.test(cards.card);
  if (cards.card.length < (isApart ? 42 : 43)) cards.fail(problems.shortCard);
  const isAligned = keepsToColumns(cards);
  const known = (name: keyof typeof AFTER_DEPTH): number | null => {
    const [from, to] = AFTER_DEPTH[name];
    return !isAligned || /^\**$/.test(cards.text(from, to)) ? null : cards.number(from, to);
  };
  // Later versions put the hemisphere in place of the dash.
  const own = cards.text(21) + cards.text(31);
  if (!sides && !/[NSEW]/.test(own)) cards.warnOnce(problems.noHemispheres);
  const letters = /[NSEW]/.test(own) ? own : (sides ?? '');
  const origin: Origin = {
    ...bareOrigin({
      timeUs: addSeconds(cards.date(1), secondOfDay(cards, isApart)),
      latitude: cards.angle([18, 20], [22, 26], 90) * (letters.includes('S') ? -1 : 1),
      longitude: cards.angle([27, 30], [32, 36], 180) * (letters.includes('E') ? 1 : -1),
      depthKm: cards.number(/[\d-]/.test(cards.text(37)) ? 37 : 38, 43, 2),
    }),
    phases: known('phases'),
    gapDeg: known('gap'),
    nearestKm: known('nearest'),
    rmsS: known('rms'),
    erhKm: known('erh'),
    erzKm: known('erz'),
    quality: /[A-D]/.test(cards.text(79)) ? (cards.text(79) as Quality) : null,
    caveats: cards.text(44) === '*' ? ['depth-held'] : [],
  };
  const M = known('magnitude');
  if (!isAligned) cards.warn(problems.looseSummary, AFTER_DEPTH.magnitude[0]);
  return { id, readings: [], origin, ...(M === null ? {} : { magnitudes: { M } }) };
}

function secondOfDay(cards: CardReader, isApart: boolean): number {
  const last = isApart ? 12 : 11;
  const [hour, minute] = [cards.number(8, 9), cards.number(last - 1, last)];
  const second = cards.number(last + 1, 17, 2);
  if (hour > 24 || minute > 60 || second >= 100)
    cards.fail(problems.notClock(cards.text(8, 17)), 8);
  return (hour * 60 + minute) * 60 + second;
}

/** No field holds pieces of two numbers, and the counts have no decimals. */
function keepsToColumns(cards: CardReader): boolean {
  const { phases, gap } = AFTER_DEPTH;
  return (
    Object.values(AFTER_DEPTH).every(([from, to]) => !cards.text(from, to).includes(' ')) &&
    !/[.,]\d/.test(cards.text(...phases) + ' ' + cards.text(...gap))
  );
}

/** A new heading is written wherever the hemispheres change. */
export function writeSummaryCards(events: readonly SeismicEvent[]): Written {
  const cards = new CardWriter();
  const known = (value: number | null, width: number, decimals = 0): string =>
    value === null ? ' '.repeat(width) : (fitted(value, width, decimals) ?? '*'.repeat(width));
  const angle = (angleDeg: number, width: number): string => {
    const [degrees, minutes] = degreesAndMinutes(angleDeg);
    return `${field(degrees, width)}-${field(minutes, 5, 2)}`;
  };
  let lastHeading = '';
  for (const { origin, magnitudes } of events) {
    if (!origin) {
      cards.lose(losses.unlocated);
      continue;
    }
    const heading = ` DATE    ORIGIN    LAT ${origin.latitude < 0 ? 'S' : 'N'}    LONG ${origin.longitude < 0 ? 'W' : 'E'}    DEPTH    MAG NO GAP DMIN  RMS  ERH  ERZ QM`;
    if (heading !== lastHeading) cards.add((lastHeading = heading));
    const timeUs = roundTime(origin.timeUs, 2);
    const { hour, minute, second } = toCalendar(timeUs);
    cards.add(
      `${cards.date(timeUs)} ${twoDigits(hour)}${twoDigits(minute)}${field(second, 6, 2)}`,
      angle(origin.latitude, 3) + angle(origin.longitude, 4),
      ` ${field(origin.depthKm, 6, 2)}${origin.caveats.includes('depth-held') ? '*' : ' '}`,
      known(bestMagnitude(magnitudes, origin), 6, 2),
      known(origin.phases, 3) + known(origin.gapDeg, 4) + known(origin.nearestKm, 5, 1),
      known(origin.rmsS, 5, 2) + known(origin.erhKm, 5, 1) + known(origin.erzKm, 5, 1),
      ` ${origin.quality ?? ' '}1`,
    );
  }
  return cards.finish();
}
