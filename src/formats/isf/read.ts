import type { Magnitudes, SeismicEvent } from '#core/event';
import { bareOrigin, type Origin } from '#core/origin';
import type { Reading } from '#core/reading';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { LIMITS, optionalField } from '../bulletin/fields';
import { finishBulletin, type Bulletin } from '../bulletin/finish';
import { problems } from '../bulletin/messages';
import { addMagnitude, namedReading, onsetOf, polarityOf } from '../bulletin/readings';
import { hypocentreOf, known, numberOf, timeOf, wordsOf } from '../bulletin/words';
import { CardReader } from '../hypo71/card';
import { KM_PER_DEG, tidy } from '../quakeml/values';
import type { ReadChoices } from '../text/options';
import type { Source } from '../text/source';

// The IASPEI Seismic Format, versions 1 and 2, and the short bulletin of IMS1.0 that it extends.

const HEADINGS = {
  origins: /^ *Date +Time +Err +RMS +Latitude +Longitude +Smaj/im,
  magnitudes: /^Magnitude +Err/i,
  phases: /^Sta +Dist +EvAz +Phase +Time/i,
  // References, felt effects and details of phases.
  other: /^(Year +Volume|Effects +Loctyp|Net +Chan|Stop *$|Data_type )/i,
};
type Section = keyof typeof HEADINGS;
const SECTIONS = Object.keys(HEADINGS) as Section[];
/** The ISC's search page wraps its bulletin in HTML. */
const TAG = /<\/?[a-z][^<>]*>/gi;
const DAY_S = 86_400;

type GivenOrigin = Readonly<{ id: string; timeUs: TimeUs; origin?: Origin }>;
type Block = {
  id: string;
  line: number;
  origins: GivenOrigin[];
  prime?: GivenOrigin;
  magnitudes: { originId: string; type: string; value: number }[];
  readings: Reading[];
  /** The P and S readings that the prime origin did not use. */
  unused: Reading[];
  otherAmplitudes: number;
};

export function isIsf(head: string): boolean {
  return HEADINGS.origins.test(head) || /DATA_TYPE +(BULLETIN|EVENT) +(IMS1|ISF)/i.test(head);
}

export function readIsf(source: Source, choices: ReadChoices = {}): Bulletin {
  const cards = new CardReader(source, choices);
  const blocks: Block[] = [];
  let section: Section = 'other';
  while (cards.nextFilled()) {
    const line = (cards.card = cards.card.replace(TAG, ''));
    const heading = SECTIONS.find((name) => HEADINGS[name].test(line));
    const block = blocks.at(-1);
    if (/^Event\s+\S/i.test(line)) {
      blocks.push(newBlock(wordsOf(line)[1], cards.line));
      section = 'other';
    } else if (heading) {
      // A second list of origins is another event, whose title was lost.
      if (heading === 'origins' && (!block || block.origins.length > 0))
        blocks.push(newBlock(String(blocks.length + 1), cards.line));
      section = heading;
    } else if (!block || section === 'other' || cards.isBlank()) continue;
    else if (/^\s*\(#PRIME\)/i.test(line)) block.prime = block.origins.at(-1);
    else if (!/^\s*\(/.test(line)) {
      const read = { origins: readOrigin, magnitudes: readMagnitude, phases: readPhase }[section];
      cards.salvage(() => read(cards, block));
    }
  }
  return finish(source.name, cards, blocks);
}

function newBlock(id: string, line: number): Block {
  return { id, line, origins: [], magnitudes: [], readings: [], unused: [], otherAmplitudes: 0 };
}

/** The one marked as prime, or else the last that is whole: agencies put their own last. */
function preferredOf({ prime, origins }: Block): GivenOrigin | undefined {
  return prime ?? origins.filter(({ origin }) => origin).at(-1) ?? origins.at(-1);
}

function readOrigin(cards: CardReader, block: Block): void {
  const timeUs = timeOf(cards, cards.text(1, 22).split(/[/: ]+/));
  const position = [cards.text(37, 44), cards.text(46, 54), cards.text(72, 76)];
  const id = wordsOf(cards.text(129, 140))[0];
  if (cards.isCutShort(76)) cards.fail(problems.cutLine);
  if (position.includes('')) return void block.origins.push({ id, timeUs });
  const nearestDeg = known(cards.text(98, 103));
  const holds = { 'time-held': 23, 'epicentre-held': 55, 'depth-held': 77 } as const;
  const origin: Origin = {
    ...bareOrigin(hypocentreOf(cards, timeUs, position)),
    timeErrorS: known(cards.text(25, 29)) || null,
    rmsS: known(cards.text(31, 35)),
    erhKm: known(cards.text(56, 60)) || null,
    erzKm: known(cards.text(79, 82)) || null,
    phases: known(cards.text(84, 87)),
    gapDeg: known(cards.text(94, 96), LIMITS.gap),
    nearestKm: nearestDeg === null ? null : tidy(nearestDeg * KM_PER_DEG),
    caveats: (Object.keys(holds) as (keyof typeof holds)[]).filter((caveat) =>
      /f/i.test(cards.text(holds[caveat])),
    ),
  };
  block.origins.push({ id, timeUs, origin });
}

function readMagnitude(cards: CardReader, block: Block): void {
  const value = optionalField(cards, [7, 10], 'magnitude', LIMITS.magnitude);
  // After "<" or ">" it is only a bound.
  if (value === null || /[<>]/.test(cards.text(6))) return;
  block.magnitudes.push({
    originId: wordsOf(cards.text(31, 42))[0],
    type: cards.text(1, 5),
    value,
  });
}

function readPhase(cards: CardReader, block: Block): void {
  const [station, clock] = [cards.text(1, 5), cards.text(29, 40)];
  const sizeNm = known(cards.text(84, 92), [0, 1e12]);
  if (cards.isCutShort(40)) cards.fail(problems.cutLine);
  if (!clock && sizeNm) return void block.otherAmplitudes++;
  if (!station) cards.fail(problems.badValue('station', station));
  const { timeUs: originUs } = preferredOf(block) ?? cards.fail(problems.noHeader);
  const reading: Reading = {
    ...namedReading(station, cards.text(20, 27), timeNear(cards, originUs, clock)),
    polarity: polarityOf(cards.text(101)),
    onset: onsetOf(cards.text(102)),
    source: /a/i.test(cards.text(100)) ? 'automatic' : undefined,
  };
  if (sizeNm && reading.phase === 'amplitude') {
    const periodS = known(cards.text(94, 98));
    // IASPEI's amplitudes are half of peak to peak.
    reading.amplitude = { value: 2 * sizeNm, unit: 'nm', ...(periodS && { periodS }) };
  } else if (sizeNm) block.otherAmplitudes++;
  block.readings.push(reading);
  if (isTimed(reading) && !/T/i.test(cards.text(74))) block.unused.push(reading);
}

function isTimed({ phase }: Reading): boolean {
  return phase === 'P' || phase === 'S';
}

/** A phase has a time of day and no date, so it falls on the day that is nearest to its origin. */
function timeNear(cards: CardReader, originUs: TimeUs, clock: string): TimeUs {
  const [, ...parts] =
    /^([01]?\d|2[0-4]):([0-5]\d):([0-6]\d(?:[.,]\d*)?)$/.exec(clock) ??
    cards.fail(problems.badValue('time', clock), 29);
  const [hour, minute, second] = parts.map(numberOf);
  const firstDayUs = addSeconds(0, 3600 * hour + 60 * minute + second);
  return addSeconds(firstDayUs, DAY_S * Math.round(secondsBetween(firstDayUs, originUs) / DAY_S));
}

function finish(file: string, cards: CardReader, blocks: Block[]): Bulletin {
  let [otherOrigins, otherAmplitudes] = [0, 0];
  const events = blocks.flatMap((block): SeismicEvent[] => {
    const { id, readings, unused } = block;
    const preferred = preferredOf(block);
    otherOrigins += Math.max(block.origins.length - 1, 0);
    otherAmplitudes += block.otherAmplitudes;
    if (!preferred?.origin)
      cards.warn({ ...problems.partialOrigin, place: cards.place(undefined, block.line) });
    // A bulletin that marks no reading as defining says nothing by it.
    if (unused.length < readings.filter(isTimed).length)
      for (const reading of unused) reading.isExcluded = true;
    const magnitudes: Magnitudes = {};
    const own = block.magnitudes.filter(({ originId }) => originId === preferred?.id);
    for (const { type, value } of [...own, ...block.magnitudes])
      addMagnitude(magnitudes, type, value);
    const origin = preferred?.origin;
    return origin || readings.length > 0 ? [{ id, readings, origin, magnitudes }] : [];
  });
  return finishBulletin(file, events, [
    ...cards.warnings,
    ...(otherOrigins > 0 ? [problems.otherOrigins(otherOrigins)] : []),
    ...(otherAmplitudes > 0 ? [problems.otherAmplitudes(otherAmplitudes)] : []),
  ]);
}
