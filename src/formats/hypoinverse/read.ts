import type { Magnitudes, SeismicEvent } from '#core/event';
import { bareOrigin, type Origin } from '#core/origin';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { addSeconds, type TimeUs } from '#core/time';
import { checkedTime, isWithin, LIMITS, type Span } from '../bulletin/fields';
import { finishBulletin, type Bulletin } from '../bulletin/finish';
import { problems } from '../bulletin/messages';
import { addMagnitude, channelId, onsetOf, polarityOf } from '../bulletin/readings';
import { ARCHIVE_HEADER, ARCHIVE_PHASE, OLD_ARCHIVE_HEADER } from '../bulletin/recognise';
import { CardReader } from '../hypo71/card';
import { problems as cardProblems } from '../hypo71/messages';
import { fullYear, type ReadChoices } from '../text/options';
import type { Source } from '../text/source';
import {
  GEOID_DEPTH,
  HEADER,
  OLD_HEADER,
  OLD_PHASE,
  PHASE,
  TERMINATOR,
  WOOD_ANDERSON_MM_PER_NM,
  type HeaderLayout,
  type Implied,
  type PhaseLayout,
} from './layouts';

/** An archive, of before 2000 or since: for each event a header, its stations and a terminator. */
export function readArchive(source: Source, choices: ReadChoices = {}): Bulletin {
  const cards = new CardReader(source, choices);
  cards.skipTitle();
  const events: SeismicEvent[] = [];
  let open: { event: SeismicEvent; layout: PhaseLayout } | undefined;
  let untimedAmplitudes = 0;
  while (cards.next()) {
    // Shadow lines carry what only the network's own programs read.
    if (cards.card.startsWith('$')) continue;
    const isOld = OLD_ARCHIVE_HEADER.test(cards.card) && !isNewHeader(cards.card);
    if (cards.isBlank(1, 4)) {
      const event = open?.event;
      if (event) cards.salvage(() => readTerminator(cards, event));
      open = undefined;
    } else if (isOld || (ARCHIVE_HEADER.test(cards.card) && !ARCHIVE_PHASE.test(cards.card))) {
      const event: SeismicEvent = { id: String(events.length + 1), readings: [], magnitudes: {} };
      cards.salvage(() => readHeader(cards, isOld ? OLD_HEADER : HEADER, event));
      events.push(event);
      open = { event, layout: isOld ? OLD_PHASE : PHASE };
    } else {
      // Station lines carry their own dates, so they are of use even under a spoilt header.
      if (!open) {
        open = { event: { id: String(events.length + 1), readings: [] }, layout: PHASE };
        events.push(open.event);
      }
      const { event, layout } = open;
      const found = cards.salvage(() => readStationLine(cards, layout));
      if (found?.length === 0 && cards.salvage(() => cards.number(...layout.amplitude)))
        untimedAmplitudes++;
      event.readings.push(...(found ?? []));
    }
  }
  if (open?.event.readings.length) cards.warn(problems.cut);
  const remarks = untimedAmplitudes > 0 ? [problems.otherAmplitudes(untimedAmplitudes)] : [];
  const sound = events.filter(({ origin, readings }) => origin || readings.length > 0);
  return finishBulletin(source.name, sound, [...cards.warnings, ...remarks]);
}

/** An old header of 1919 or 2020 also begins with a year, but has a letter or blank in column 17. */
function isNewHeader(line: string): boolean {
  return (
    ARCHIVE_HEADER.test(line) && /^.{16}([ \d]\d[ NS]|\s*$)/.test(line) && !/^.{24}[EW]/.test(line)
  );
}

/** The minute that follows the year. */
function minuteOf(cards: CardReader, [from, to]: Span): TimeUs {
  const given = cards.number(from, to);
  const [month, day, hour, minute] = [1, 3, 5, 7].map((at) => cards.number(to + at, to + at + 1));
  const year = to - from > 1 ? given : fullYear(given, cards.firstYear);
  return (
    checkedTime({ year, month, day, hour, minute, second: 0 }) ??
    cards.fail(problems.badValue('date', cards.text(from, to + 8)), from)
  );
}

function readHeader(cards: CardReader, layout: HeaderLayout, event: SeismicEvent): void {
  event.id = cards.text(...layout.id).replace(/^0$/, '') || event.id;
  event.origin = originOf(cards, layout);
  const magnitudes: Magnitudes = (event.magnitudes = {});
  const add = (type: string, field: Implied): void => {
    // Zero is written for a magnitude that was not computed.
    const value = cards.number(...field);
    if (value !== 0 && isWithin(value, LIMITS.magnitude)) addMagnitude(magnitudes, type, value);
  };
  for (const at of layout.labelledMagnitudes)
    add(cards.text(at).replace('X', 'L'), [at + 1, at + 3, 2]);
  add('D', layout.durationMagnitude);
  add('L', layout.amplitudeMagnitude);
}

function originOf(cards: CardReader, layout: HeaderLayout): Origin | undefined {
  const timeUs = addSeconds(minuteOf(cards, layout.year), cards.number(...layout.second));
  const angle = (degrees: Span, mostDeg: number, usual: string, other: string): number => {
    const letter = cards.text(degrees[1] + 1).toUpperCase();
    if (!['', usual, other].includes(letter))
      cards.fail(cardProblems.notHemisphere(letter), degrees[1] + 1);
    const value = cards.angle([...degrees], [degrees[1] + 2, degrees[1] + 5], mostDeg);
    return letter === other ? 0 - value : value;
  };
  // With no letter, the place is in the north and west.
  const latitude = angle(layout.latitude, 90, 'N', 'S');
  const longitude = 0 - angle(layout.longitude, 180, 'W', 'E');
  if (latitude === 0 && longitude === 0) return undefined;
  if (cards.card.length < layout.depth[1]) cards.fail(problems.cutLine);
  const hasGeoidDepth = layout === HEADER && !cards.isBlank(GEOID_DEPTH[0], GEOID_DEPTH[1]);
  const depth = hasGeoidDepth ? GEOID_DEPTH : layout.depth;
  const depthKm = cards.number(...depth);
  if (!isWithin(depthKm, LIMITS.depth))
    cards.fail(problems.badValue('depth', String(depthKm)), depth[0]);
  const known = (field: Implied, most = Infinity): number | null => {
    if (/^\**$/.test(cards.text(field[0], field[1]))) return null;
    const value = cards.number(...field);
    return isWithin(value, [0, most]) ? value : null;
  };
  return {
    ...bareOrigin({ timeUs, latitude, longitude, depthKm }),
    rmsS: known(layout.rms),
    erhKm: known(layout.erh) || null,
    erzKm: known(layout.erz) || null,
    gapDeg: known(layout.gap, 360) || null,
    nearestKm: known(layout.nearest),
    phases: known(layout.phases) || null,
  };
}

function readStationLine(cards: CardReader, layout: PhaseLayout): Reading[] {
  const station = cards.text(...layout.station);
  const minuteUs = minuteOf(cards, layout.year);
  const channel = channelId(station, {
    network: cards.text(...layout.network),
    location: layout.location ? cards.text(...layout.location) : '',
    channel: cards.text(...layout.channel),
  });
  const read = (phase: 'P' | 'S', remark: number, second: Implied): Reading[] => {
    const hasRemark = !cards.isBlank(remark, remark + 1);
    const seconds = cards.number(...second);
    // A P needs its remark. An S needs only a time, but old files fill in whole minutes for none.
    if (phase === 'P' ? !hasRemark : !hasRemark && seconds % 60 === 0) return [];
    if (cards.isCutShort(Math.max(second[1], remark + 3))) cards.fail(problems.cutLine, second[0]);
    return [
      {
        station,
        phase,
        timeUs: addSeconds(minuteUs, seconds),
        weightCode: Math.min(cards.number(remark + 3, remark + 3), UNUSED_WEIGHT_CODE),
        onset: onsetOf(cards.text(remark)),
        polarity: polarityOf(cards.text(remark + 2)),
        channel,
      },
    ];
  };
  const readings = [
    ...read('P', layout.pRemark, layout.pSecond),
    ...read('S', layout.sRemark, layout.sSecond),
  ];
  const [first] = readings;
  if (!first) return [];
  for (const [from, to] of [layout.sSecond, layout.amplitude, layout.duration]) {
    if (cards.isCutShort(to) && !cards.isBlank(from, to)) cards.fail(problems.cutLine, from);
  }
  first.amplitude = amplitudeOf(cards, layout);
  const durationS = cards.number(...layout.duration);
  if (durationS > 0 && first.phase === 'P') {
    const weightCode = Math.min(
      cards.number(layout.durationWeight, layout.durationWeight),
      UNUSED_WEIGHT_CODE,
    );
    readings.push({
      station,
      phase: 'coda',
      timeUs: addSeconds(first.timeUs, durationS),
      weightCode,
    });
  }
  return readings;
}

/** Units: 0 is mm from peak to peak, 1 mm from zero to peak, 2 counts. Type 1 is Wood-Anderson. */
function amplitudeOf(cards: CardReader, layout: PhaseLayout): Reading['amplitude'] {
  const size = cards.number(...layout.amplitude);
  const code = layout.amplitudeUnit ? cards.number(...layout.amplitudeUnit) : 0;
  if (!(size > 0) || code < 0 || code > 2) return undefined;
  const periodS = cards.number(...layout.period);
  const period = periodS > 0 ? { periodS } : {};
  if (code === 2) return { value: size, unit: 'counts', ...period };
  const valueMm = code === 1 ? 2 * size : size;
  if (!layout.amplitudeType || cards.number(...layout.amplitudeType) !== 1)
    return { value: valueMm, unit: 'mm', ...period };
  return {
    value: Number((valueMm / WOOD_ANDERSON_MM_PER_NM).toPrecision(5)),
    unit: 'nm',
    ...period,
  };
}

function readTerminator(cards: CardReader, event: SeismicEvent): void {
  event.id = cards.text(...TERMINATOR.id).replace(/^0$/, '') || event.id;
  if (cards.text(...TERMINATOR.fix) === '-')
    event.holds = { depthKm: cards.number(...TERMINATOR.depth) };
}
