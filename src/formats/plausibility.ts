import type { SeismicEvent } from '#core/event';
import { distanceKm, type Epicentre } from '#core/geodesy';
import type { Layer } from '#core/layers';
import type { Problem } from '#core/problem';
import { UNUSED_WEIGHT_CODE } from '#core/reading';
import type { Station } from '#core/station';
import { extent, median, quantile } from '#core/statistics';
import { secondsBetween } from '#core/time';
import type { Catalogue } from './catalogue';
import { doubts } from './plausibility-messages';

// What a file can hold and a network hardly does: the marks of a wrong unit, sign or column.

const LEAST_HIGHEST_M = 10;
const MOST_DELAY_S = 5;
const MOST_RMS_S = 10;
const MOST_MAGNITUDE = 9.6;
const MOST_BETWEEN_SCALES = 2;
const LEAST_VP_VS = 1.3;
/** Longer than any phase that is read, or any coda. */
const MOST_SPAN_S = 3 * 3600;
const MOST_EARLY_S = 60;
/** Fewer of anything may be alike by chance. */
const SEVERAL = 3;
const FAR_KM = 500;
const MOST_SAMPLED = 200;
/** The days from which spreadsheets count, on which a time falls once it has lost its date. */
const [EMPTY_DAYS_US, DAY_US] = [
  [Date.UTC(1899, 11, 30), Date.UTC(1899, 11, 31), Date.UTC(1904, 0, 1)].map((ms) => ms * 1000),
  86_400e6,
];

/** Warnings of what was read without fault, and is unlikely all the same. Nothing is changed. */
export function implausible({ stations = [], events = [], models = [] }: Catalogue): Problem[] {
  return [
    ...ofStations(stations),
    ...ofEvents(events),
    ...models.flatMap(({ layers, blocks }) => (blocks ? [] : ofLayers(layers))),
  ];
}

function about<Item>(
  items: readonly Item[],
  nameOf: (item: Item) => string,
): (doubt: (names: string[]) => Problem, isOdd: (item: Item) => unknown) => Problem[] {
  return (doubt, isOdd) => {
    const names = [...new Set(items.filter(isOdd).map(nameOf))];
    return names.length > 0 ? [doubt(names)] : [];
  };
}

function ofStations(stations: readonly Station[]): Problem[] {
  const those = about(stations, ({ code }) => code);
  const heightsM = stations.flatMap(({ elevationM }) => (elevationM ? Math.abs(elevationM) : []));
  const areLow =
    heightsM.every((heightM) => heightM < LEAST_HIGHEST_M) &&
    (heightsM.length >= SEVERAL || !heightsM.every(Number.isInteger));
  return [
    ...(areLow ? [doubts.lowHeights(LEAST_HIGHEST_M)] : []),
    ...those(doubts.stationsMirrored, mirroredAmong(stations)),
    ...those(
      doubts.longDelays(MOST_DELAY_S),
      ({ pDelayS = 0 }) => Math.abs(pDelayS) > MOST_DELAY_S,
    ),
    ...those(doubts.endsFirst, ({ fromUs = -Infinity, toUs = Infinity }) => toUs < fromUs),
  ];
}

function ofEvents(events: readonly SeismicEvent[]): Problem[] {
  const those = about(events, ({ id }) => id);
  const origins = events.flatMap(({ origin }) => origin ?? []);
  const isMirrored = mirroredAmong(origins);
  const areAloft = origins.length >= SEVERAL && origins.every(({ depthKm }) => depthKm < 0);
  const areUnused =
    events.some(({ readings }) => readings.length >= SEVERAL) &&
    events.every(({ readings }) => readings.every((one) => one.weightCode === UNUSED_WEIGHT_CODE));
  const tomorrowUs = Date.now() * 1000 + DAY_US;
  return [
    ...those(doubts.largeRms(MOST_RMS_S), ({ origin }) => (origin?.rmsS ?? 0) > MOST_RMS_S),
    ...those(doubts.hugeMagnitude, ({ magnitudes = {} }) =>
      Object.values(magnitudes).some((value) => Math.abs(value) > MOST_MAGNITUDE),
    ),
    ...those(doubts.zeroMagnitude, ({ magnitudes = {} }) => {
      const values = Object.values(magnitudes);
      return values.includes(0) && values.some((value) => value >= MOST_BETWEEN_SCALES);
    }),
    ...those(doubts.eventsMirrored, ({ origin }) => origin && isMirrored(origin)),
    ...those(doubts.oddDate, ({ origin, readings }) => {
      const timeUs = origin?.timeUs ?? readings[0]?.timeUs;
      return (
        timeUs > tomorrowUs || EMPTY_DAYS_US.some((us) => timeUs >= us && timeUs < us + DAY_US)
      );
    }),
    ...those(doubts.scattered, isScattered),
    ...(areAloft ? [doubts.aloft] : []),
    ...(areUnused ? [doubts.allUnused] : []),
  ];
}

function isScattered({ origin, readings }: SeismicEvent): boolean {
  if (readings.length === 0) return false;
  const [firstUs, lastUs] = extent(readings.map(({ timeUs }) => timeUs));
  const startUs = origin?.timeUs ?? firstUs;
  return (
    secondsBetween(startUs, lastUs) > MOST_SPAN_S || secondsBetween(firstUs, startUs) > MOST_EARLY_S
  );
}

function ofLayers(layers: readonly Layer[]): Problem[] {
  const those = about(layers, ({ topKm }) => String(topKm));
  return those(doubts.lowVpVs(LEAST_VP_VS), ({ vpKmS, vsKmS }) => vpKmS / vsKmS < LEAST_VP_VS);
}

/** Where a place would be with a sign lost, or with latitude and longitude exchanged. */
function mirrorsOf({ latitude, longitude }: Epicentre): Epicentre[] {
  return [
    { latitude, longitude: -longitude },
    { latitude: -latitude, longitude },
    { latitude: -latitude, longitude: -longitude },
    ...(Math.abs(longitude) <= 90 ? [{ latitude: longitude, longitude: latitude }] : []),
  ];
}

/** The middle of most of the places, and how far from it they reach. */
function coreOf(places: readonly Epicentre[]): { middle: Epicentre; reachKm: number } {
  const step = Math.ceil(places.length / MOST_SAMPLED);
  const sample = places.filter((_, index) => index % step === 0);
  const middle = {
    latitude: median(sample.map(({ latitude }) => latitude)),
    longitude: median(sample.map(({ longitude }) => longitude)),
  };
  const distancesKm = sample.map((place) => distanceKm(middle, place));
  return { middle, reachKm: Math.max(3 * quantile(distancesKm, 0.5), FAR_KM / 5) };
}

/** A test for a place far from the others whose mirror lies among them, or that is at 0°, 0°. */
function mirroredAmong(places: readonly Epicentre[]): (place: Epicentre) => boolean {
  if (places.length < SEVERAL) return () => false;
  const { middle, reachKm } = coreOf(places);
  // Around the world, every place has a mirror.
  if (reachKm > 2 * FAR_KM) return () => false;
  return (place) => {
    const { latitude, longitude } = place;
    // Most places are near, which their degrees show sooner than a distance.
    if (Math.abs(latitude - middle.latitude) + Math.abs(longitude - middle.longitude) < 4)
      return false;
    if (distanceKm(middle, place) < Math.max(FAR_KM, 3 * reachKm)) return false;
    const isBlank = latitude === 0 && longitude === 0;
    return isBlank || mirrorsOf(place).some((mirror) => distanceKm(middle, mirror) < reachKm);
  };
}

/** A warning if the events lie far from the stations, and their mirror among them. */
export function mirroredNetwork(
  stations: readonly Station[],
  events: readonly SeismicEvent[],
): Problem[] {
  const origins = events.flatMap(({ origin }) => origin ?? []);
  if (stations.length === 0 || origins.length === 0) return [];
  const [network, source] = [coreOf(stations).middle, coreOf(origins).middle];
  const awayKm = distanceKm(network, source);
  const isMirrored =
    awayKm > 2 * FAR_KM && mirrorsOf(source).some((one) => distanceKm(network, one) < FAR_KM);
  return isMirrored ? [doubts.networkMirrored(Math.round(awayKm))] : [];
}
