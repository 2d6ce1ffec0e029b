import { distanceKm, pointAtOffset } from '#core/geodesy';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { Random } from '#core/random';
import { START_US } from './made-up-waveforms';

const CENTRE = { latitude: 17, longitude: -93 };
export const SPEEDS_KM_S = { P: 6, S: 3.5 };

/** Stations on a sunflower's spiral over a half-space, where a travel time is a length over a speed. */
export function madeUpNetwork(count: number, widthKm: number) {
  const stations = Array.from({ length: count }, (_, at) => {
    const awayKm = (widthKm / 2) * Math.sqrt((at + 0.5) / count);
    const [eastKm, northKm] = [Math.sin, Math.cos].map((side) => awayKm * side(2.4 * at));
    return { code: `S${at}`, ...pointAtOffset(CENTRE, { eastKm, northKm }), elevationM: 0 };
  });
  const model = { layers: [{ topKm: 0, vpKmS: SPEEDS_KM_S.P, vsKmS: SPEEDS_KM_S.S }] };
  return { stations, model, settings: DEFAULT_LOCATION_SETTINGS };
}

export function madeUpQuake(atS: number, eastKm: number, northKm: number, depthKm: number) {
  return { ...pointAtOffset(CENTRE, { eastKm, northKm }), depthKm, timeUs: START_US + atS * 1e6 };
}

export function rangeKm(quake, station): number {
  return Math.hypot(distanceKm(quake, station), quake.depthKm);
}

/** Seconds after START_US. */
export function arrivalS(quake, station, phase: string): number {
  return (quake.timeUs - START_US) / 1e6 + rangeKm(quake, station) / SPEEDS_KM_S[phase];
}

/**
 * What a picker might give. A quake is seen by its `stationCount` nearest stations, or by all.
 * `modelError` is the scatter of each station's travel times, as a share of them.
 */
export function madeUpLoosePicks(
  stations,
  quakes,
  {
    seed = 1,
    errorS = 0.03,
    modelError = 0,
    missed = 0,
    swapped = 0,
    falseEveryS = Infinity,
    lengthS = 600,
  } = {},
) {
  const random = new Random(seed);
  const pick = (station, phase, atS, score) => ({
    station: station.code,
    phase,
    timeUs: Math.round(START_US + atS * 1e6),
    score,
  });
  const slowings = new Map(stations.map((one) => [one, random.normal(0, modelError)]));
  const real = quakes.flatMap((quake) =>
    [...stations]
      .sort((one, other) => rangeKm(quake, one) - rangeKm(quake, other))
      .slice(0, quake.stationCount)
      .flatMap((station) =>
        ['P', 'S'].flatMap((phase, at, phases) => {
          if (random.uniform(0, 1) < missed) return [];
          const lateS = (slowings.get(station) * rangeKm(quake, station)) / SPEEDS_KM_S[phase];
          const atS = arrivalS(quake, station, phase) + random.normal(lateS, errorS);
          const label = random.uniform(0, 1) < swapped ? phases[1 - at] : phase;
          return pick(station, label, atS, random.uniform(0.4, 1));
        }),
      ),
  );
  const noise = stations.flatMap((station) =>
    Array.from({ length: lengthS / falseEveryS }, (_, at) =>
      pick(
        station,
        at % 2 ? 'P' : 'S',
        random.uniform(0, lengthS),
        0.3 + 0.5 * random.uniform(0, 1) ** 3,
      ),
    ),
  );
  return [...real, ...noise];
}
