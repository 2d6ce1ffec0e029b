import type { SeismicEvent } from '#core/event';
import { bareOrigin } from '#core/origin';
import type { Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import type { Station } from '#core/station';
import { addSeconds, type TimeUs } from '#core/time';
import {
  checkedTime,
  decimalOf,
  isWithin,
  LIMITS,
  signedLongitude,
  type Limits,
} from '../bulletin/fields';
import { finishBulletin, type Bulletin } from '../bulletin/finish';
import { problems } from '../bulletin/messages';
import { codeOfWeight, namedReading, weightOfCode } from '../bulletin/readings';
import { readStationLines } from '../bulletin/station-lists';
import { CardReader } from '../hypo71/card';
import { fullYear, type ReadChoices } from '../text/options';
import type { Source } from '../text/source';

/** The key of a reading's `extra` that keeps a weight which no code has. */
export const OWN_WEIGHT = 'hypodd_weight';
const HEADER_VALUES = 14;
const PHASE_VALUES = 4;
const ELEVATION_M: Limits = [-12_000, 9000];

/**
 * The input of ph2dt. An event is "# year month day hour minute second latitude longitude depth
 * magnitude EH EZ RMS id", then lines of "station travel-time weight phase".
 */
export function readHypodd(source: Source, choices: ReadChoices = {}): Bulletin {
  const cards = new CardReader(source, choices);
  cards.skipTitle();
  const events: SeismicEvent[] = [];
  let open: SeismicEvent | undefined;
  while (cards.nextFilled()) {
    const line = cards.card.trim();
    if (line.startsWith('#')) {
      open = cards.salvage(() => readHeader(cards, line.slice(1).trim().split(/\s+/)));
      if (open) events.push(open);
    } else if (open) {
      const { readings, origin } = open;
      cards.salvage(() => readings.push(readPhase(cards, line.split(/\s+/), origin!.timeUs)));
    } else cards.warnOnce(problems.noHeader);
  }
  return finishBulletin(source.name, events, cards.warnings);
}

/** station.dat: lines of "station latitude longitude", with an elevation in metres if it is known. */
export function readHypoddStations(
  source: Source,
  choices: ReadChoices = {},
): { stations: Station[]; warnings: Problem[] } {
  const cards = new CardReader(source, choices);
  const { stations, warnings } = readStationLines(cards, () => {
    const [code, latitude = '', longitude = '', elevation] = cards.card.trim().split(/\s+/);
    return {
      code,
      latitude: checked(cards, 'latitude', latitude, LIMITS.latitude),
      longitude: signedLongitude(checked(cards, 'longitude', longitude, LIMITS.longitude)),
      elevationM: elevation ? checked(cards, 'elevation', elevation, ELEVATION_M) : null,
    };
  });
  return {
    stations,
    warnings: [{ ...problems.noTitles, place: { file: source.name } }, ...warnings],
  };
}

function checked(cards: CardReader, name: string, written: string, limits: Limits): number {
  const value = decimalOf(written.replace(',', '.'));
  return isWithin(value, limits) ? value : cards.fail(problems.badValue(name, written));
}

function readHeader(cards: CardReader, words: string[]): SeismicEvent {
  if (words.length < HEADER_VALUES) cards.fail(problems.hypoddShape(HEADER_VALUES));
  const [given, month, day, hour, minute, second] = words.map((word) =>
    decimalOf(word.replace(',', '.')),
  );
  const year = given < 100 ? fullYear(given, cards.firstYear) : given;
  const timeUs =
    checkedTime({ year, month, day, hour, minute, second }) ??
    cards.fail(problems.badValue('date', words.slice(0, 6).join(' ')));
  const hypocentre = {
    timeUs,
    latitude: checked(cards, 'latitude', words[6], LIMITS.latitude),
    longitude: signedLongitude(checked(cards, 'longitude', words[7], LIMITS.longitude)),
    depthKm: checked(cards, 'depth', words[8], LIMITS.depth),
  };
  // Every value must be there, so zero, NaN or −9 and the like stand for one that is not known.
  const known = (index: number, limits: Limits): number | null => {
    const value = decimalOf(words[index].replace(',', '.'));
    return value !== 0 && isWithin(value, limits) ? value : null;
  };
  const [erhKm, erzKm, rmsS] = [10, 11, 12].map((index) => known(index, LIMITS.error));
  return {
    id: words[13],
    readings: [],
    origin: { ...bareOrigin(hypocentre), erhKm, erzKm, rmsS },
    magnitudes: { M: known(9, [-8, 9.8]) ?? undefined },
  };
}

function readPhase(cards: CardReader, words: string[], originUs: TimeUs): Reading {
  if (words.length < PHASE_VALUES) cards.fail(problems.hypoddShape(PHASE_VALUES));
  const travelS = checked(cards, 'travel time', words[1], [-1000, 10_000]);
  // A negative weight tells ph2dt to use the reading however small the weight is.
  const weight = checked(cards, 'weight', words[2], [-100, 100]);
  const weightCode = codeOfWeight(Math.abs(weight));
  const reading = {
    ...namedReading(words[0], words[3], addSeconds(originUs, travelS)),
    weightCode,
  };
  if (weight === weightOfCode(weightCode)) return reading;
  return { ...reading, extra: { ...reading.extra, [OWN_WEIGHT]: String(weight) } };
}
