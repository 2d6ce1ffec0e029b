import type { SeismicEvent } from '#core/event';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { roundTo } from '#core/statistics';
import {
  formatIso,
  roundTime,
  secondsBetween,
  toCalendar,
  US_PER_S,
  type TimeUs,
} from '#core/time';
import type { Span } from '../bulletin/fields';
import { losses } from '../bulletin/messages';
import { channelCodes, codeInUse } from '../bulletin/readings';
import {
  eventTimeUs,
  figure,
  lineOf,
  loseAppraisal,
  loseDetails,
  magnitudesOf,
  numberedIds,
  stationName,
} from '../bulletin/writing';
import { CardWriter, degreesAndMinutes } from '../hypo71/card-writer';
import type { Written } from '../text/source';
import { HEADER, PHASE, TERMINATOR, WOOD_ANDERSON_MM_PER_NM, type Implied } from './layouts';

type Field = readonly [Span, string | null | undefined];

const SCALE_LETTERS = { Mw: 'W', ML: 'L', Mc: 'D', M: 'M' };

/** The archive of the year 2000 and since, with one reading to a line. */
export function writeArchive(all: readonly SeismicEvent[]): Written {
  const cards = new CardWriter();
  const events = all.filter((event) => eventTimeUs(event) !== undefined);
  cards.lose(losses.untimed, all.length - events.length);
  const ids = numberedIds(cards, events);
  events.forEach((event, index) => {
    const { readings, holds = {} } = event;
    const id = ids[index].padStart(10);
    cards.add(headerLine(cards, event, id));
    addStationLines(cards, readings);
    const fix = holds.depthKm === undefined ? null : '-';
    cards.add(
      lineOf(implied(TERMINATOR.depth, holds.depthKm), [TERMINATOR.fix, fix], [TERMINATOR.id, id]),
    );
    if (holds.epicentre || holds.timeUs !== undefined) cards.lose(losses.holds);
    loseAppraisal(cards, event);
  });
  return cards.finish();
}

function implied([from, to, decimals]: Implied, value: number | null | undefined): Field {
  return figure(
    [from, to],
    value === null || value === undefined ? null : Math.round(value * 10 ** decimals) + 0,
    0,
  );
}

function minuteField([from]: Span, timeUs: TimeUs): Field {
  return [[from, from + 11], formatIso(timeUs, 2).replace(/\D/g, '').slice(0, 12)];
}

function headerLine(cards: CardWriter, event: SeismicEvent, id: string): string {
  const { origin } = event;
  const timeUs = roundTime(eventTimeUs(event)!, 2);
  const angle = ([from, to]: Span, valueDeg: number | undefined, letters: string): Field[] => {
    if (valueDeg === undefined) return [];
    const [degrees, minutes] = degreesAndMinutes(valueDeg);
    return [
      figure([from, to], degrees, 0),
      [[to + 1, to + 1], letters[valueDeg < 0 ? 1 : 0]],
      implied([to + 2, to + 5, 2], minutes),
    ];
  };
  const magnitudes = magnitudesOf(event);
  const { ML, Mc } = Object.fromEntries(magnitudes);
  const labelled = magnitudes.filter(
    ([scale], rank) => rank === 0 || scale === 'Mw' || scale === 'M',
  );
  // Three columns hold −0.99 to 9.99, and zero means that there is none.
  cards.lose(
    losses.magnitudes,
    magnitudes.filter(([, value]) => value <= -0.995 || Math.abs(value) < 0.005).length,
  );
  if (origin && !isExact(origin)) cards.lose(losses.roundedOrigins);
  return lineOf(
    minuteField(HEADER.year, timeUs),
    implied(HEADER.second, toCalendar(timeUs).second),
    ...angle(HEADER.latitude, origin?.latitude, ' S'),
    ...angle(HEADER.longitude, origin?.longitude, 'EW'),
    implied(HEADER.depth, origin?.depthKm),
    implied(HEADER.amplitudeMagnitude, ML),
    implied(HEADER.phases, origin?.phases),
    implied(HEADER.gap, origin?.gapDeg),
    implied(HEADER.nearest, origin?.nearestKm),
    implied(HEADER.rms, origin?.rmsS),
    implied(HEADER.durationMagnitude, Mc),
    implied(HEADER.erh, origin?.erhKm),
    implied(HEADER.erz, origin?.erzKm),
    [HEADER.id, id],
    ...labelled.flatMap(([scale, value], rank): Field[] => {
      const at = HEADER.labelledMagnitudes[rank];
      return [[[at, at], SCALE_LETTERS[scale]], implied([at + 1, at + 3, 2], value)];
    }),
  );
}

function isExact({
  timeUs,
  latitude,
  longitude,
  depthKm,
}: NonNullable<SeismicEvent['origin']>): boolean {
  const fits = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-6;
  return [timeUs / 10_000, 6000 * latitude, 6000 * longitude, 100 * depthKm].every(fits);
}

function addStationLines(cards: CardWriter, readings: readonly Reading[]): void {
  const timed = readings.filter(({ phase }) => phase === 'P' || phase === 'S');
  const untrusted = new Set(
    timed.filter((one) => one.isClockUntrusted).map(({ station }) => station),
  );
  const codas = readings.filter(({ phase }) => phase === 'coda');
  let written = 0;
  for (const reading of timed) {
    const { station, phase, onset, polarity } = reading;
    const timeUs = roundTime(reading.timeUs, 2);
    if (timeUs !== reading.timeUs) cards.lose(losses.rounded);
    // HYPOINVERSE takes zero seconds for no reading, so they count from the minute before.
    const minuteUs = Math.floor((timeUs - 1) / (60 * US_PER_S)) * 60 * US_PER_S;
    const at =
      phase === 'P'
        ? codas.findIndex(
            (one) => one.station === station && secondsBetween(timeUs, one.timeUs) >= 0.5,
          )
        : -1;
    const [coda] = at < 0 ? [] : codas.splice(at, 1);
    const durationS = coda && secondsBetween(reading.timeUs, coda.timeUs);
    if (coda && !Number.isInteger(durationS)) cards.lose(losses.rounded);
    const code = untrusted.has(station) ? UNUSED_WEIGHT_CODE : codeInUse(reading);
    const remark = `${onset?.[0] ?? ' '}${phase}${polarity?.[0] ?? ' '}${code}`.toUpperCase();
    const from = phase === 'P' ? PHASE.pRemark : PHASE.sRemark;
    const { network, location, channel } = channelCodes(reading);
    cards.add(
      lineOf(
        [PHASE.station, stationName(station, 5)],
        [PHASE.network, network],
        [PHASE.channel, channel],
        [PHASE.location, location],
        [[from, from + 3], remark],
        minuteField(PHASE.year, minuteUs),
        implied(phase === 'P' ? PHASE.pSecond : PHASE.sSecond, secondsBetween(minuteUs, timeUs)),
        ...amplitudeFields(cards, reading),
        implied([PHASE.durationWeight, PHASE.durationWeight, 0], coda && codeInUse(coda)),
        implied(PHASE.duration, durationS),
      ),
    );
    written += coda ? 2 : 1;
  }
  cards.lose(losses.phases, readings.length - written);
  loseDetails(cards, timed, ['switchedOff', 'untrusted', 'uncertainties', 'sources']);
}

function amplitudeFields(cards: CardWriter, { amplitude }: Reading): Field[] {
  if (!amplitude) return [];
  const { value, unit, periodS } = amplitude;
  const size = unit === 'nm' ? value * WOOD_ANDERSON_MM_PER_NM : value;
  const field = figure([PHASE.amplitude[0], PHASE.amplitude[1]], size, 6);
  if (field[1] === null || roundTo(size, 6) === 0) {
    cards.lose(losses.amplitudes);
    return [];
  }
  return [
    field,
    figure(PHASE.amplitudeUnit, unit === 'counts' ? 2 : 0, 0),
    figure(PHASE.amplitudeType, unit === 'nm' ? 1 : 0, 0),
    implied(PHASE.period, periodS),
  ];
}
