import type { Magnitudes, SeismicEvent } from '#core/event';
import { bareOrigin } from '#core/origin';
import type { Problem } from '#core/problem';
import type { Reading } from '#core/reading';
import type { Station } from '#core/station';
import { addSeconds, type TimeUs } from '#core/time';
import { LIMITS, signedLongitude } from '../bulletin/fields';
import { finishBulletin, type Bulletin } from '../bulletin/finish';
import { problems } from '../bulletin/messages';
import { codeOfWeight, namedReading, weightOfCode } from '../bulletin/readings';
import { readStationLines } from '../bulletin/station-lists';
import { checked, hypocentreOf, known, timeOf, wordsOf } from '../bulletin/words';
import { CardReader } from '../hypo71/card';
import type { ReadChoices } from '../text/options';
import type { Source } from '../text/source';

/** The key of a reading's `extra` that keeps a weight which no code has. */
export const OWN_WEIGHT = 'hypodd_weight';
const HEADER_VALUES = 14;
const PHASE_VALUES = 4;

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
      open = cards.salvage(() => readHeader(cards, wordsOf(line.slice(1))));
      if (open) events.push(open);
    } else if (open) {
      const { readings, origin } = open;
      cards.salvage(() => readings.push(readPhase(cards, wordsOf(line), origin!.timeUs)));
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
    const [code, latitude = '', longitude = '', elevation] = wordsOf(cards.card);
    return {
      code,
      latitude: checked(cards, 'latitude', latitude, LIMITS.latitude),
      longitude: signedLongitude(checked(cards, 'longitude', longitude, LIMITS.longitude)),
      elevationM: elevation ? checked(cards, 'elevation', elevation, LIMITS.elevation) : null,
    };
  });
  return {
    stations,
    warnings: [{ ...problems.noTitles, place: { file: source.name } }, ...warnings],
  };
}

function readHeader(cards: CardReader, words: string[]): SeismicEvent {
  if (words.length < HEADER_VALUES) cards.fail(problems.hypoddShape(HEADER_VALUES));
  return eventOf(cards, timeOf(cards, words.slice(0, 6)), words.slice(6));
}

/** From "latitude longitude depth magnitude EH EZ RMS id". Zero stands for what is not known. */
export function eventOf(cards: CardReader, timeUs: TimeUs, words: string[]): SeismicEvent {
  const [erhKm, erzKm, rmsS] = words.slice(4, 7).map((word) => known(word) || null);
  return {
    id: words[7],
    readings: [],
    origin: { ...bareOrigin(hypocentreOf(cards, timeUs, words)), erhKm, erzKm, rmsS },
    magnitudes: magnitudesOf(words[3]),
  };
}

export function magnitudesOf(written: string): Magnitudes {
  return { M: known(written, LIMITS.givenMagnitude) || undefined };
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
