import type { SeismicEvent } from '#core/event';
import { groupBy } from '#core/lists';
import { InputError } from '#core/problem';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { extent } from '#core/statistics';
import { roundTime, secondsBetween, toCalendar, US_PER_S, type TimeUs } from '#core/time';
import type { Written } from '../text/source';
import { CardWriter, degreesAndMinutes, field, fitted, twoDigits } from './card-writer';
import { losses, problems } from './messages';

const NAME_WIDTH = 4;
const MAX_READINGS = 100;
const US_PER_HOUR = 3600 * US_PER_S;

export function writePhaseCards(events: readonly SeismicEvent[]): Written {
  const cards = new CardWriter();
  addEventCards(cards, events);
  return cards.finish();
}

/** Cutting a name could make two stations one, so a long one is refused. */
export function cardName(code: string): string {
  if (code.length > NAME_WIDTH) throw new InputError(problems.longName(code));
  return code.padEnd(NAME_WIDTH);
}

export function addEventCards(cards: CardWriter, events: readonly SeismicEvent[]): void {
  let number = 0;
  for (const { id, readings, holds } of events) {
    const timed = readings.filter(({ phase }) => phase === 'P' || phase === 'S');
    if (timed.length === 0) {
      cards.lose(losses.unpicked);
      continue;
    }
    if (id !== String(++number)) cards.lose(losses.ids);
    if (timed.length > MAX_READINGS) cards.lose(losses.manyReadings);
    // HYPO71 wants one hour on all cards of an event, so minutes may pass 59.
    const [firstUs] = extent(timed.map(({ timeUs }) => timeUs));
    const hourUs =
      Math.floor(Math.min(firstUs, holds?.timeUs ?? firstUs) / US_PER_HOUR) * US_PER_HOUR;
    const sReadings = timed.filter(
      ({ phase, isClockUntrusted }) => phase === 'S' && !isClockUntrusted,
    );
    const ignoresS = sReadings.length > 0 && sReadings.every(({ isExcluded }) => isExcluded);
    for (const own of groupBy(readings, ({ station }) => station).values()) {
      addStationCards(cards, own, hourUs, ignoresS);
    }
    addInstruction(cards, holds ?? {}, hourUs, ignoresS);
  }
}

function addStationCards(
  cards: CardWriter,
  own: Reading[],
  hourUs: TimeUs,
  ignoresS: boolean,
): void {
  const [ps, ss, codas] = ['P', 'S', 'coda'].map((name) =>
    own.filter(({ phase }) => phase === name),
  );
  cards.lose(
    losses.otherPhases,
    own.length - ps.length - ss.length - Math.min(codas.length, ps.length),
  );
  const codeOf = (reading: Reading | undefined): number =>
    !reading || (reading.isExcluded && !(ignoresS && reading.phase === 'S'))
      ? UNUSED_WEIGHT_CODE
      : reading.weightCode;

  for (let index = 0; index < Math.max(ps.length, ss.length); index++) {
    const [p, s, coda] = [ps.at(index), ss.at(index), codas.at(index)];
    const leadUs = roundTime(Math.min(p?.timeUs ?? Infinity, s?.timeUs ?? Infinity), 2);
    const minute = Math.floor(secondsBetween(hourUs, leadUs) / 60);
    const seconds = (reading: Reading): string => {
      const exactS = secondsBetween(hourUs, reading.timeUs) - minute * 60;
      const written = field(exactS, 5, 2);
      if (Math.abs(Number(written) - exactS) > 1e-7) cards.lose(losses.rounded);
      return written;
    };
    const isPair = p && s && (p.isClockUntrusted || s.isClockUntrusted);
    const isLoneUntrusted = !isPair && (p ?? s)!.isClockUntrusted;
    const [pCode, sCode] = isLoneUntrusted
      ? [UNUSED_WEIGHT_CODE, UNUSED_WEIGHT_CODE]
      : [codeOf(p), codeOf(s)];
    cards.add(
      cardName(own[0].station) + remark(p, 'P', isPair && pCode < UNUSED_WEIGHT_CODE ? 9 : pCode),
      ` ${cards.date(hourUs)}${twoDigits(toCalendar(hourUs).hour)}${field(minute, 2).replace(' ', '0')}`,
      seconds((p ?? s)!).padEnd(12),
      (s
        ? seconds(s) + remark(s, 'S', isPair && pCode === UNUSED_WEIGHT_CODE ? pCode : sCode)
        : ''
      ).padEnd(12),
      amplitudeFields(cards, p, s).padEnd(27),
      p && coda ? field(secondsBetween(p.timeUs, coda.timeUs), 5, 1) : '',
    );
  }
}

function remark(reading: Reading | undefined, phase: string, code: number): string {
  const [onset, polarity] = [reading?.onset?.[0] ?? ' ', reading?.polarity?.[0] ?? ' '];
  return `${onset}${phase}${polarity}${code}`.toUpperCase();
}

function amplitudeFields(cards: CardWriter, p?: Reading, s?: Reading): string {
  const amplitude = p?.amplitude ?? s?.amplitude;
  if (!amplitude) return '';
  const value =
    amplitude.unit === 'mm' && (fitted(amplitude.value, 4, 2) ?? fitted(amplitude.value, 4, 0));
  if (!value || (p?.amplitude && s?.amplitude)) cards.lose(losses.amplitudes);
  return value ? value + ((amplitude.periodS && fitted(amplitude.periodS, 3, 2)) || '') : '';
}

function addInstruction(
  cards: CardWriter,
  { depthKm, epicentre, timeUs }: NonNullable<SeismicEvent['holds']>,
  hourUs: TimeUs,
  ignoresS: boolean,
): void {
  const opening = (ignoresS ? '0' : '1').padStart(18);
  if (depthKm !== undefined && epicentre && timeUs !== undefined) {
    const secondsS = secondsBetween(hourUs, roundTime(timeUs, 2));
    const pairs = [
      [Math.floor(secondsS / 60), secondsS % 60],
      degreesAndMinutes(epicentre.latitude),
      degreesAndMinutes(epicentre.longitude),
    ];
    cards.add(opening, '9');
    cards.add(
      ...pairs.map(([whole, part]) => field(whole, 5) + field(part, 5, 2)),
      field(depthKm, 5, 2),
    );
    return;
  }
  if (epicentre || timeUs !== undefined) cards.lose(losses.holds);
  // A depth of zero on this card would mean the control card's trial depth.
  cards.add(
    opening,
    depthKm === undefined ? '0' : `1${depthKm === 0 ? '.0001' : field(depthKm, 5, 2)}`,
  );
}
