import type { SeismicEvent } from '#core/event';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import type { Station } from '#core/station';
import { roundTo } from '#core/statistics';
import { secondsBetween, toCalendar } from '#core/time';
import { losses } from '../bulletin/messages';
import { codeInUse, codeOfWeight, weightOfCode } from '../bulletin/readings';
import {
  loseAppraisal,
  loseDetails,
  magnitudesOf,
  numberedIds,
  stationName,
} from '../bulletin/writing';
import { CardWriter } from '../hypo71/card-writer';
import type { Written } from '../text/source';
import { OWN_WEIGHT } from './read';

const NAME_WIDTH = 7;

export function writeHypodd(all: readonly SeismicEvent[]): Written {
  const cards = new CardWriter();
  const events = all.filter(({ origin }) => origin);
  cards.lose(losses.unlocated, all.length - events.length);
  const ids = numberedIds(cards, events);
  events.forEach((event, index) => {
    const { timeUs, latitude, longitude, depthKm, erhKm, erzKm, rmsS } = event.origin!;
    const { year, month, day, hour, minute, second } = toCalendar(timeUs);
    const magnitudes = magnitudesOf(event);
    const rest = [magnitudes[0]?.[1], erhKm, erzKm, rmsS].map((value) => (value ?? 0).toFixed(3));
    const place = [latitude.toFixed(6), longitude.toFixed(6), depthKm.toFixed(4)];
    cards.add(
      ['#', year, month, day, hour, minute, second.toFixed(6), ...place, ...rest, ids[index]].join(
        ' ',
      ),
    );
    const untrusted = new Set(
      event.readings.filter((one) => one.isClockUntrusted).map(({ station }) => station),
    );
    const timed = event.readings.filter(({ phase }) => phase === 'P' || phase === 'S');
    for (const reading of timed) {
      cards.add(
        stationName(reading.station, NAME_WIDTH).padEnd(NAME_WIDTH + 1),
        secondsBetween(timeUs, reading.timeUs).toFixed(6).padStart(11),
        (untrusted.has(reading.station) ? 0 : weightOf(reading)).toFixed(3).padStart(8),
        ` ${reading.phase}`,
      );
    }
    cards.lose(losses.phases, event.readings.length - timed.length);
    cards.lose(
      losses.magnitudes,
      magnitudes.filter(([scale], rank) => rank > 0 || scale !== 'M').length,
    );
    if (event.holds) cards.lose(losses.holds);
    if ([latitude, longitude, depthKm].some((value, at) => Number(place[at]) !== value))
      cards.lose(losses.roundedOrigins);
    loseAppraisal(cards, event);
    loseDetails(cards, timed, [
      'switchedOff',
      'untrusted',
      'polarities',
      'onsets',
      'amplitudes',
      'uncertainties',
      'channels',
      'sources',
    ]);
  });
  return cards.finish();
}

/** The weight that the reading came with, for as long as its code has not been changed. */
function weightOf(reading: Reading): number {
  const code = codeInUse(reading);
  const own = Number(reading.extra?.[OWN_WEIGHT]);
  return code < UNUSED_WEIGHT_CODE && codeOfWeight(Math.abs(own)) === code
    ? own
    : weightOfCode(code);
}

export function writeHypoddStations(stations: readonly Station[]): Written {
  const cards = new CardWriter();
  const latest = new Map(stations.map((station) => [station.code, station]));
  cards.lose(losses.stationDetails, stations.length - latest.size);
  for (const {
    code,
    latitude,
    longitude,
    elevationM,
    pDelayS,
    sDelayS,
    weight,
  } of latest.values()) {
    const place = [roundTo(latitude, 6), roundTo(longitude, 6), Math.round(elevationM ?? 0)];
    cards.add([stationName(code, NAME_WIDTH).padEnd(NAME_WIDTH), ...place].join(' '));
    if (pDelayS || sDelayS || (weight ?? 1) !== 1) cards.lose(losses.stationDetails);
  }
  return cards.finish();
}
