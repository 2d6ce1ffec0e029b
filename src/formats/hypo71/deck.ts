import type { SeismicEvent } from '#core/event';
import { layerProblem, type Layer } from '#core/layers';
import { DEFAULT_LOCATION_SETTINGS, type LocationSettings } from '#core/location-settings';
import { InputError, type Problem } from '#core/problem';
import type { Station } from '#core/station';
import { problems as tableProblems } from '../table/kinds/messages';
import type { ReadOptions } from '../text/options';
import type { Source } from '../text/source';
import { CardReader } from './card';
import { problems } from './messages';
import { eventsOnCards, type CardEvents } from './phase-cards';
import { PHASE_CARD, STATION_CARD, VARIABLE_STATION_CARD } from './recognise';
import { readStationCards } from './station-cards';

export type Deck = CardEvents &
  Readonly<{ title: string; stations: Station[]; layers: Layer[]; settings: LocationSettings }>;

/** Its events are read as they are taken, once; `failed` and `warnings` grow meanwhile. */
type OpenDeck = Omit<Deck, 'events'> &
  Readonly<{ events: Iterable<SeismicEvent>; shareRead(): number }>;

/** The numbers of the RESET TEST cards that bear on the result. */
export const TESTS = { jeffreys: 1, a: 7, b: 8, c: 9, highestSource: 15, elevationFactor: 20 };

/** A HYPO71 input deck. A faulty station, phase or instruction card spoils only its own part. */
export function readDeck(source: Source, options: ReadOptions = {}): Deck {
  const { title, stations, layers, settings, events, failed, warnings } = openDeck(source, options);
  return { title, stations, layers, settings, events: [...events], failed, warnings };
}

export function openDeck(source: Source, options: ReadOptions = {}): OpenDeck {
  const cards = new CardReader(source, options);
  const { title, tests, isVariableLayer } = readOpening(cards);
  const stations = readStationCards(cards, isVariableLayer);
  const model = readModelCards(cards);
  if (!cards.nextFilled() || PHASE_CARD.test(cards.card)) cards.fail(problems.noControlCard);

  // HYPO71PC has a flag in column 1.
  const trialDepthKm = cards.number(/^[01] /.test(cards.card) ? 2 : 1, 5);
  const vpVs = cards.number(16, 20, 2);
  if (vpVs <= 1) cards.fail(problems.badVpVs(vpVs), 16);
  const settings = readSettings(cards, tests);
  for (let count = 2 * cards.number(50, 50); count > 0; count--) cards.next();

  const layers: Layer[] = [];
  for (const { topKm, vpKmS, line } of model) {
    layers.push({ topKm, vpKmS, vsKmS: vpKmS / vpVs });
    const found = layerProblem(layers, layers.length - 1);
    const place = cards.place(undefined, line);
    if (found) throw new InputError(found, place);
    if (topKm === layers.at(-2)?.topKm) cards.warn({ ...tableProblems.repeatedTop(topKm), place });
  }
  const failed: Deck['failed'] = [];
  const events = eventsOnCards(cards, { trialDepthKm, firstStation: stations[0] }, failed);
  const shareRead = (): number => cards.shareRead();
  return { title, stations, layers, settings, events, failed, warnings: cards.warnings, shareRead };
}

/** Leaves the reader on the first station card. */
function readOpening(cards: CardReader): {
  title: string;
  tests: Map<number, number>;
  isVariableLayer: boolean;
} {
  const opening = { title: '', tests: new Map<number, number>(), isVariableLayer: false };
  const ignored: Problem[] = [];
  while (cards.nextFilled()) {
    const keyword = cards.text(1, 4).toUpperCase();
    if ((opening.isVariableLayer ? VARIABLE_STATION_CARD : STATION_CARD).test(cards.card)) {
      for (const found of ignored) cards.warn(found);
      return opening;
    }
    if (keyword === 'HEAD') opening.title = cards.card.slice(4, 80).trim();
    else if (keyword === 'RESE') {
      const number = cards.number(12, 13);
      if (number > TESTS.elevationFactor) cards.fail(problems.otherProgram(number), 12);
      opening.tests.set(number, cards.number(16, 24, 4));
      if (number === TESTS.highestSource || number === TESTS.elevationFactor) {
        cards.warnOnce(problems.elevationVariant);
      }
    } else if (cards.card.trim() === '1') opening.isVariableLayer = true;
    else ignored.push({ ...problems.unknownCard, place: cards.place() });
  }
  throw new InputError(problems.noStations, { file: cards.place().file });
}

function readModelCards(cards: CardReader): { topKm: number; vpKmS: number; line: number }[] {
  if (!cards.nextFilled()) cards.fail(problems.noModel);
  const model = [];
  do model.push({ vpKmS: cards.number(1, 7, 3), topKm: cards.number(8, 14, 3), line: cards.line });
  while (cards.next() && !cards.isBlank());
  return model;
}

function readSettings(cards: CardReader, tests: Map<number, number>): LocationSettings {
  const { durationScale, jeffreysFromRmsS } = DEFAULT_LOCATION_SETTINGS;
  const [nearKm, farKm] = [cards.number(6, 10), cards.number(11, 15)];
  return {
    ...DEFAULT_LOCATION_SETTINGS,
    useElevation: false,
    distanceWeighting: farKm > 0 && nearKm >= 0 ? { nearKm, farKm } : null,
    azimuthWeighting: cards.text(58) === '1',
    robustLoss: 'jeffreys',
    jeffreysFromRmsS: Math.max(0, tests.get(TESTS.jeffreys) ?? jeffreysFromRmsS),
    durationScale: {
      a: tests.get(TESTS.a) ?? durationScale.a,
      b: tests.get(TESTS.b) ?? durationScale.b,
      c: tests.get(TESTS.c) ?? durationScale.c,
    },
  };
}
