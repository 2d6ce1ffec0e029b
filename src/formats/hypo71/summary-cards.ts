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
  const known = (from: number, to: number): number | null =>
    /^\**$/.test(cards.text(from, to)) ? null : cards.number(from, to);
  if (cards.card.length < 43) cards.fail(problems.shortCard);
  // Later versions put the hemisphere in place of the dash.
  const own = cards.text(21) + cards.text(31);
  if (!sides && !/[NSEW]/.test(own)) cards.warnOnce(problems.noHemispheres);
  const letters = /[NSEW]/.test(own) ? own : (sides ?? '');
  const secondOfDay =
    (cards.number(8, 9) * 60 + cards.number(10, 11)) * 60 + cards.number(12, 17, 2);
  const origin: Origin = {
    ...bareOrigin({
      timeUs: addSeconds(cards.date(1), secondOfDay),
      latitude: cards.angle([18, 20], [22, 26], 90) * (letters.includes('S') ? -1 : 1),
      longitude: cards.angle([27, 30], [32, 36], 180) * (letters.includes('E') ? 1 : -1),
      depthKm: cards.number(38, 43, 2),
    }),
    phases: known(51, 53),
    gapDeg: known(54, 57),
    nearestKm: known(58, 62),
    rmsS: known(63, 67),
    erhKm: known(68, 72),
    erzKm: known(73, 77),
    quality: /[A-D]/.test(cards.text(79)) ? (cards.text(79) as Quality) : null,
    caveats: cards.text(44) === '*' ? ['depth-held'] : [],
  };
  const M = known(45, 50);
  return { id, readings: [], origin, ...(M === null ? {} : { magnitudes: { M } }) };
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
