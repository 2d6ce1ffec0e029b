import type { Magnitudes, SeismicEvent } from '#core/event';
import { bareOrigin, type Hypocentre, type Origin, type Quality } from '#core/origin';
import { LIMITS, optionalField, type Span } from '../bulletin/fields';
import { finishBulletin, type Bulletin } from '../bulletin/finish';
import { problems } from '../bulletin/messages';
import { addMagnitude } from '../bulletin/readings';
import { checked, hypocentreOf, known, timeOf } from '../bulletin/words';
import { CardReader } from '../hypo71/card';
import type { ReadChoices } from '../text/options';
import type { Source } from '../text/source';

// The two summaries that are not an archive's header lines: H71 2 and H71 3 in the user's guide.

const HYPO71_STYLE =
  /^(\d{4})([ 01]\d)([ 0-3]\d) ([ \d]{2})([ \d]\d)([ \d]{3}[.,]\d\d)[ \d]{2}\d[ NS-][ \d]{2}[.,]\d\d[ \d]{3}\d[ EW-][ \d]{2}[.,]\d\d/i;
const READABLE =
  /^(\d{4})\/([ \d]\d)\/([ \d]\d) ([ \d]\d):([ \d]\d)([ \d]{3}[.,]\d\d)[ \d-]{4}[.,]\d{4}[ \d-]{5}[.,]\d{4}[ \d-]{4}[.,]\d\d/;
const HEADING = /DATE.*LAT(?: ?([NS])\b)?.*LONG?(?: ?([EW])\b)?/i;

type Layout = Readonly<
  Record<'phases' | 'gap' | 'nearest' | 'rms' | 'erh' | 'erz' | 'id', Span> & { quality: number }
>;

const HYPO71_LAYOUT: Layout = {
  phases: [53, 55],
  gap: [56, 59],
  nearest: [60, 64],
  rms: [65, 69],
  erh: [70, 74],
  erz: [75, 79],
  quality: 81,
  id: [84, 93],
};
const READABLE_LAYOUT: Layout = {
  phases: [61, 64],
  gap: [65, 68],
  nearest: [69, 74],
  rms: [75, 80],
  erh: [81, 86],
  erz: [87, 92],
  quality: 94,
  id: [98, 108],
};
/** The preferred, duration, amplitude and external magnitudes, with the scale of one that names none. */
const READABLE_MAGNITUDES: readonly [Span, string][] = [
  [[49, 57], ''],
  [[113, 121], 'D'],
  [[122, 130], 'L'],
  [[131, 140], ''],
];

export function isSummaryLine(line: string): boolean {
  return HYPO71_STYLE.test(line) || READABLE.test(line);
}

export function readSummary(source: Source, choices: ReadChoices = {}): Bulletin {
  const cards = new CardReader(source, choices);
  const events: SeismicEvent[] = [];
  let [sides, count] = ['', 0];
  while (cards.nextFilled()) {
    const heading = HEADING.exec(cards.card.slice(0, 200));
    if (heading) sides = heading.slice(1).join('');
    else if (count > 0 || /^\s*\d/.test(cards.card)) {
      const number = String(++count);
      cards.salvage(() => events.push(readLine(cards, number, sides)));
    }
  }
  return finishBulletin(source.name, events, cards.warnings);
}

function readLine(cards: CardReader, number: string, sides: string): SeismicEvent {
  const readable = READABLE.exec(cards.card);
  const [, ...stamp] =
    readable ??
    HYPO71_STYLE.exec(cards.card) ??
    cards.fail(problems.badValue('origin', cards.text(1, 48)));
  const timeUs = timeOf(
    cards,
    stamp.map((part) => part.trim() || '0'),
  );
  const layout = readable ? READABLE_LAYOUT : HYPO71_LAYOUT;
  const hypocentre = readable
    ? hypocentreOf(cards, timeUs, [cards.text(23, 31), cards.text(32, 41), cards.text(42, 48)])
    : { timeUs, ...positionInMinutes(cards, sides) };
  return {
    id: cards.text(...layout.id).replace(/^0$/, '') || number,
    readings: [],
    origin: appraised(cards, hypocentre, layout),
    magnitudes: magnitudesOf(
      readable
        ? READABLE_MAGNITUDES.map(([span, usual]) => {
            const [, value, scale] = /^([-\d.,]*)\s*M?(.?)/i.exec(cards.text(...span))!;
            return [scale || usual, value];
          })
        : [[cards.text(47), cards.text(48, 52)]],
    ),
  };
}

/** With no letter on the line or in a heading above it, the place is in the north and west. */
function positionInMinutes(cards: CardReader, sides: string): Omit<Hypocentre, 'timeUs'> {
  const own = cards.text(23) + cards.text(33);
  const letters = /[NSEW]/i.test(own) ? own : sides;
  if (cards.isCutShort(45)) cards.fail(problems.cutLine);
  return {
    latitude: cards.angle([20, 22], [24, 28], 90) * (/S/i.test(letters) ? -1 : 1),
    longitude: cards.angle([29, 32], [34, 38], 180) * (/E/i.test(letters) ? 1 : -1),
    depthKm: checked(cards, 'depth', cards.text(39, 45), LIMITS.depth),
  };
}

function appraised(cards: CardReader, hypocentre: Hypocentre, layout: Layout): Origin {
  const field = (name: Exclude<keyof Layout, 'quality'>): number | null =>
    optionalField(cards, layout[name], name, name === 'gap' ? LIMITS.gap : LIMITS.error);
  const letter = cards.text(layout.quality).toUpperCase();
  return {
    ...bareOrigin(hypocentre),
    phases: field('phases') || null,
    gapDeg: field('gap') || null,
    nearestKm: field('nearest'),
    rmsS: field('rms'),
    erhKm: field('erh') || null,
    erzKm: field('erz') || null,
    quality: /[A-D]/.test(letter) ? (letter as Quality) : null,
  };
}

/** Zero is written for a magnitude that was not computed, and X names one from amplitudes. */
function magnitudesOf(listed: string[][]): Magnitudes {
  const magnitudes: Magnitudes = {};
  for (const [scale, written] of listed) {
    const value = known(written, LIMITS.givenMagnitude);
    if (value) addMagnitude(magnitudes, scale.replace(/X/i, 'L'), value);
  }
  return magnitudes;
}
