import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { roundTime, secondsBetween, US_PER_S, type TimeUs } from '#core/time';
import type { Span } from '../bulletin/fields';
import { losses } from '../bulletin/messages';
import { channelCodes, codeInUse, nameOf } from '../bulletin/readings';
import { figure, lineOf, loseDetails, stationName } from '../bulletin/writing';
import { fitted, twoDigits, type CardWriter } from '../hypo71/card-writer';
import {
  LOCATION,
  LONG_NAME,
  NETWORK,
  OLD_LAYOUT,
  S_MINUS_P_CODE,
  STATION,
  type Layout,
} from './layouts';

const DAY_US = 86_400 * US_PER_S;
/** A reader places a line on the right day only if it lies this near its event. */
const [EARLIEST_S, LATEST_S] = [-3000, 40_000];

type Field = readonly [Span, string | null | undefined];

export function addPhaseLines(
  cards: CardWriter,
  all: readonly Reading[],
  layout: Layout,
  eventUs: TimeUs,
): void {
  const isOld = layout === OLD_LAYOUT;
  const readings = all.filter(({ timeUs }) => {
    const afterS = secondsBetween(eventUs, timeUs);
    return afterS > EARLIEST_S && afterS < LATEST_S;
  });
  cards.lose(losses.farReadings, all.length - readings.length);
  loseDetails(cards, readings, ['switchedOff', 'uncertainties']);
  cards.lose(
    losses.sources,
    readings.filter(({ source }) => source && source !== 'automatic').length,
  );
  const first = (phase: Reading['phase'], station: string): Reading | undefined =>
    readings.find((one) => one.phase === phase && one.station === station);

  for (const reading of readings) {
    const { station, phase } = reading;
    const [p, coda] = [first('P', station), first('coda', station)];
    const durationS =
      p && coda && coda.timeUs > p.timeUs ? secondsBetween(p.timeUs, coda.timeUs) : null;
    // The old layout has the duration on the line of P, in whole seconds.
    if (isOld && reading === coda && durationS !== null) {
      if (!Number.isInteger(durationS)) cards.lose(losses.rounded);
      continue;
    }
    const name = nameOf(reading);
    const isLong = isOld && name.length > 4;
    const spans = isLong ? { ...layout, ...LONG_NAME } : layout;
    const isPair =
      phase === 'P' && readings.some((one) => one.station === station && one.isClockUntrusted);
    const code = codeInUse(reading);
    const isPairInUse = (isPair || (reading.isClockUntrusted && !p)) && code < UNUSED_WEIGHT_CODE;
    const hasDuration = reading === (isOld ? p : coda);
    cards.add(
      lineOf(
        [STATION, stationName(station, 5)],
        ...channelFields(cards, reading, layout),
        [layout.onset, reading.onset?.[0].toUpperCase()],
        [spans.name, name],
        [spans.weight, String(isPairInUse ? S_MINUS_P_CODE : code || '')],
        [layout.automatic, !isLong && reading.source === 'automatic' ? 'A' : null],
        [
          layout.polarity,
          isLong || phase === 'amplitude' || phase === 'coda'
            ? null
            : reading.polarity && (reading.polarity === 'up' ? 'C' : 'D'),
        ],
        ...timeFields(cards, reading, layout, eventUs),
        figure(layout.duration, hasDuration ? durationS : null, isOld ? 0 : 1),
        ...amplitudeFields(cards, reading, layout),
      ),
    );
  }
}

function channelFields(cards: CardWriter, reading: Reading, layout: Layout): Field[] {
  const { network, location, channel } = channelCodes(reading);
  if (layout !== OLD_LAYOUT)
    return [
      [layout.channel, channel],
      [NETWORK, network],
      [LOCATION, location],
    ];
  if (network || location || channel.length > 2) cards.lose(losses.channels);
  return [[layout.channel, channel.length > 2 ? channel[0] + channel.at(-1) : channel.padStart(2)]];
}

/** Hours count on past 23 from the event's midnight. */
function timeFields(
  cards: CardWriter,
  { timeUs }: Reading,
  layout: Layout,
  eventUs: TimeUs,
): Field[] {
  const roundedUs = roundTime(timeUs, 3);
  if (roundedUs !== timeUs) cards.lose(losses.rounded);
  const midnightUs = Math.floor(Math.min(eventUs, roundedUs) / DAY_US) * DAY_US;
  const minutes = Math.floor(secondsBetween(midnightUs, roundedUs) / 60);
  const second = secondsBetween(midnightUs + minutes * 60 * US_PER_S, roundedUs);
  return [
    [layout.hour, twoDigits(Math.floor(minutes / 60))],
    [layout.minute, twoDigits(minutes % 60)],
    figure(layout.second, second, roundedUs % 10_000 === 0 && layout === OLD_LAYOUT ? 2 : 3),
  ];
}

function amplitudeFields(
  cards: CardWriter,
  { phase, amplitude, extra }: Reading,
  layout: Layout,
): Field[] {
  const isForMl = phase === 'amplitude' && amplitude?.unit === 'nm';
  if (amplitude && !isForMl) cards.lose(losses.amplitudes);
  const canHoldOther = layout === OLD_LAYOUT || phase === 'other';
  const other = canHoldOther ? extra?.nordic_amplitude?.split(' ').map(Number) : undefined;
  const [value, periodS] = isForMl ? [amplitude.value / 2, amplitude.periodS] : (other ?? []);
  if (!value) return [];
  const written =
    (Number.isFinite(value) && value >= 0.01 && fitted(value, 7, 3)) || value.toExponential(2);
  return [[layout.amplitude, written], figure(layout.period, periodS || null, 3)];
}
