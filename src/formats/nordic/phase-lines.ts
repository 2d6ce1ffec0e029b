import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { addSeconds, secondsBetween, US_PER_S, type TimeUs } from '#core/time';
import { optionalField, type Span } from '../bulletin/fields';
import { problems } from '../bulletin/messages';
import { channelId, namedReading, onsetOf, polarityOf } from '../bulletin/readings';
import type { CardReader } from '../hypo71/card';
import {
  LOCATION,
  LONG_NAME,
  NETWORK,
  NEW_LAYOUT,
  OLD_LAYOUT,
  S_MINUS_P_CODE,
  STATION,
  type Layout,
} from './layouts';

const DAY_S = 86_400;
const ANY_SIZE = [0, 1e30] as const;
/** An amplitude for ML as it was marked before the name IAML. Those of longer period are for Ms. */
const UNNAMED_AMPLITUDE = /^[IE]?(AMPL)?$/i;
const MOST_ML_PERIOD_S = 5;

/** For an event with no line of titles: where the seconds have their decimal point. */
export function layoutOfLine(line: string): Layout {
  return /^.{26}[ \d]{4} [ \d]\d\./.test(line) && !/^.{18}[ \d]{6,7}\./.test(line)
    ? NEW_LAYOUT
    : OLD_LAYOUT;
}

/** Adds the reading of one line to the event's, with the end of its coda if it has one. */
export function addPhaseLine(
  cards: CardReader,
  layout: Layout,
  eventUs: TimeUs,
  readings: Reading[],
): void {
  const isOld = layout === OLD_LAYOUT;
  const station = cards.text(...STATION);
  if (!station) cards.fail(problems.badValue('station', cards.text(1, 12)), STATION[0]);
  const isLong = isOld && !/^[ \d]?$/.test(cards.text(...layout.weight));
  const spans = isLong ? { ...layout, ...LONG_NAME } : layout;
  const name = cards.text(...spans.name);
  const timeUs = timeOf(cards, layout, eventUs);
  const size = (span: Span): number | undefined =>
    optionalField(cards, span, name || 'value', ANY_SIZE) || undefined;
  if (name.startsWith('BAZ')) {
    const own = readings.find((one) => one.station === station && one.timeUs === timeUs);
    if (own)
      return void (own.extra = { ...own.extra, back_azimuth_deg: cards.text(...layout.amplitude) });
  }

  const code = Number(
    cards.text(...spans.weight) || cards.text(...(isOld ? LONG_NAME.weight : spans.weight)),
  );
  if (Number.isNaN(code))
    cards.fail(problems.badValue('weight', cards.text(...spans.weight)), spans.weight[0]);
  const [network, location] = isOld ? ['', ''] : [cards.text(...NETWORK), cards.text(...LOCATION)];
  const reading: Reading = {
    ...namedReading(station, name, timeUs),
    weightCode: code === S_MINUS_P_CODE ? 0 : Math.min(code, UNUSED_WEIGHT_CODE),
    isClockUntrusted: code === S_MINUS_P_CODE || undefined,
    onset: onsetOf(cards.text(...layout.onset)),
    polarity: isLong ? undefined : polarityOf(cards.text(...layout.polarity)),
    source: !isLong && cards.text(...layout.automatic) === 'A' ? 'automatic' : undefined,
    channel: channelId(station, { network, location, channel: cards.text(...layout.channel) }),
  };
  const hasAmplitude = isOld || reading.phase === 'amplitude' || /^I?[AV]/.test(name);
  // In the old layout the period may begin one column early.
  const periodSpan: Span = [layout.amplitude[1] + 1, layout.period[1]];
  const [amplitude, periodS] = hasAmplitude ? [size(layout.amplitude), size(periodSpan)] : [];
  const durationS = isOld || reading.phase === 'coda' ? size(layout.duration) : undefined;
  if (amplitude && UNNAMED_AMPLITUDE.test(name) && (periodS ?? 0) < MOST_ML_PERIOD_S) {
    cards.warnOnce(problems.unnamedAmplitudes);
    Object.assign(reading, { phase: 'amplitude', extra: undefined });
  }
  if (amplitude && reading.phase === 'amplitude') {
    // Nordic amplitudes are from zero to peak.
    reading.amplitude = { value: 2 * amplitude, unit: 'nm', ...(periodS && { periodS }) };
  } else if (amplitude) {
    if (reading.phase !== 'other') cards.warnOnce(problems.amplitudesOnPhases);
    reading.extra = { ...reading.extra, nordic_amplitude: `${amplitude} ${periodS ?? ''}`.trim() };
  }
  readings.push(reading);
  if (durationS && reading.phase !== 'coda') {
    readings.push({ station, phase: 'coda', timeUs: addSeconds(timeUs, durationS), weightCode: 0 });
  } else if (durationS) {
    // Some writers give an END line the time of its P, and leave the end to the duration.
    const isAtP = readings.some(
      (one) => one.phase === 'P' && one.station === station && one.timeUs === timeUs,
    );
    if (isAtP) reading.timeUs = addSeconds(timeUs, durationS);
  }
}

/** A line has no date: it takes the event's, or the next or last day's across midnight. */
function timeOf(cards: CardReader, layout: Layout, eventUs: TimeUs): TimeUs {
  const [from, to] = layout.second;
  // The old layout's seconds may spill one column to the right, and the new one's to the left.
  const seconds: Span =
    layout !== OLD_LAYOUT ? [from - 1, to] : [from, cards.isBlank(to + 1, to + 1) ? to : to + 1];
  const second = optionalField(cards, seconds, 'time', [-60, 1000]);
  const hour = optionalField(cards, layout.hour, 'hour', [0, 48]);
  const minute = optionalField(cards, layout.minute, 'minute', [0, 99]);
  if (second === null || hour === null || minute === null) {
    return cards.fail(problems.badValue('time', cards.text(layout.hour[0], to)), layout.hour[0]);
  }
  const midnightUs = Math.floor(eventUs / (DAY_S * US_PER_S)) * DAY_S * US_PER_S;
  const timeUs = addSeconds(midnightUs, (hour * 60 + minute) * 60 + second);
  const afterS = secondsBetween(eventUs, timeUs);
  const days = afterS < -DAY_S / 2 ? 1 : hour < 24 && afterS > DAY_S - 3600 ? -1 : 0;
  return addSeconds(timeUs, days * DAY_S);
}
