import type { Layer } from '#core/layers';
import type { LocationSettings } from '#core/location-settings';
import type { Station } from '#core/station';
import { mean } from '#core/statistics';
import type { Written } from '../text/source';
import { CardWriter, degreesAndMinutes, field, fitted, twoDigits } from './card-writer';
import { TESTS, type Deck } from './deck';
import { losses } from './messages';
import { addEventCards, cardName } from './phase-card-writer';

const [MAX_STATIONS, MAX_LAYERS] = [150, 20];
const TRIAL_DEPTH_KM = 5;
/** Values that switch off HYPO71's weighting by residual and by distance. */
const NEVER_RMS_S = 999;
const NO_TAPER = { nearKm: 9000, farKm: 9999 };

/** A deck that HYPO71 can run. The warnings say what its cards cannot hold. */
export function writeDeck({
  title,
  stations,
  layers,
  settings,
  events,
}: Omit<Deck, 'failed' | 'warnings'>): Written {
  const cards = new CardWriter();
  cards.add('HEAD'.padEnd(25), title.replace(/\s+/g, ' ').slice(0, 48));
  const jeffreys = settings.robustLoss === 'jeffreys' ? settings.jeffreysFromRmsS : NEVER_RMS_S;
  for (const [name, value] of Object.entries({ jeffreys, ...settings.durationScale })) {
    cards.add(
      `RESET TEST(${twoDigits(TESTS[name as keyof typeof TESTS])})=`,
      field(value, 9, 5).trim(),
    );
  }
  cards.add();
  const latest = new Map(stations.map((station) => [station.code, station]));
  cards.lose(losses.epochs, stations.length - latest.size);
  cards.lose(losses.manyStations, latest.size - MAX_STATIONS);
  for (const station of latest.values()) addStation(cards, station, settings);
  cards.add();
  const vpVs = addModel(cards, layers);
  cards.add();
  addControl(cards, settings, vpVs);
  addEventCards(cards, events);
  return cards.finish();
}

function addStation(cards: CardWriter, station: Station, { useDelays }: LocationSettings): void {
  const { latitude, longitude, elevationM, weight = 1, pDelayS = 0, magnitudeCorrection } = station;
  const angle = (angleDeg: number, width: number): string => {
    const [degrees, minutes] = degreesAndMinutes(angleDeg);
    return field(degrees, width) + field(minutes, 5, 2);
  };
  const elevation = elevationM === null ? '' : fitted(elevationM, 4, 0);
  if (elevation === null || station.sDelayS !== undefined || (weight !== 0 && weight !== 1)) {
    cards.lose(losses.stationDetails);
  }
  cards.add(
    (weight === 0 ? ' *' : '  ') + cardName(station.code),
    angle(latitude, 2) + (latitude < 0 ? 'S' : 'N'),
    angle(longitude, 3) + (longitude < 0 ? 'W' : 'E'),
    (elevation ?? '').padStart(4) + field(useDelays ? pDelayS : 0, 6, 2),
    magnitudeCorrection ? field(magnitudeCorrection, 5, 2).padStart(9) : '',
  );
}

/** Gives the one Vp/Vs that stands for all layers. */
function addModel(cards: CardWriter, layers: readonly Layer[]): number {
  const below = layers.filter((_, index) => (layers[index + 1]?.topKm ?? Infinity) > 0);
  if (layers[0].topKm !== 0) cards.lose(losses.modelTop);
  cards.lose(losses.manyLayers, below.length - MAX_LAYERS);
  below.forEach(({ vpKmS, topKm }, index) =>
    cards.add(field(vpKmS, 7, 3), field(index ? topKm : 0, 7, 3)),
  );
  const ratios = below.map(({ vpKmS, vsKmS }) => vpKmS / vsKmS);
  const vpVs = mean(ratios);
  cards.lose(losses.vpVs, ratios.filter((ratio) => Math.abs(ratio - vpVs) > 0.002).length);
  return vpVs;
}

function addControl(cards: CardWriter, settings: LocationSettings, vpVs: number): void {
  const { nearKm, farKm } = settings.distanceWeighting ?? NO_TAPER;
  const { useElevation, weightScheme, sWeight, robustLoss } = settings;
  const unheld = [useElevation, weightScheme !== 'hypo71', sWeight !== 1, robustLoss === 'huber'];
  cards.lose(losses.settings, unheld.filter(Boolean).length);
  cards.add(
    ...[TRIAL_DEPTH_KM, nearKm, farKm].map((km) => field(km, 5, 1)),
    field(vpVs, 5, 3),
    // Count all qualities; punch summary cards; duration magnitudes.
    '    4    0    0    1    1    0    0',
    ` 0${settings.azimuthWeighting ? 1 : 0}00`,
  );
}
