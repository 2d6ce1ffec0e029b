import { Locator } from '#campaign/location/method/locator';
import { pointAtOffset } from '#core/geodesy';
import { DEFAULT_LOCATION_SETTINGS } from '#core/location-settings';
import { addSeconds, parseIso } from '#core/time';

export const ORIGIN_US = parseIso('1985-09-21T01:37:13.5Z');

/** Stations scattered over a disc, up to `highestM` above sea level. */
export function madeUpNetwork(random, centre, { count = 10, radiusKm = 20, highestM = 0 } = {}) {
  return Array.from({ length: count }, (_, index) => {
    const [angle, km] = [
      (2 * Math.PI * (index + random.uniform())) / count,
      radiusKm * Math.sqrt(random.uniform(0.02, 1)),
    ];
    const site = pointAtOffset(centre, {
      eastKm: km * Math.sin(angle),
      northKm: km * Math.cos(angle),
    });
    return { code: `S${index}`, ...site, elevationM: Math.round(random.uniform(0, highestM)) };
  });
}

export function locatorFor(stations, layers, settings = {}) {
  return new Locator({
    stations,
    model: { layers },
    settings: { ...DEFAULT_LOCATION_SETTINGS, ...settings },
  });
}

export function hypocentreNear(centre, eastKm, northKm, depthKm) {
  return { ...pointAtOffset(centre, { eastKm, northKm }), depthKm, timeUs: ORIGIN_US };
}

/** A reading of weight 0 for each wave at each station. */
export function madeUpReadings(locator, truth, noiseS = () => 0, waves = ['P', 'S']) {
  return locator.observer.network.stations.flatMap(({ code }) =>
    waves.map((phase) => ({
      station: code,
      phase,
      weightCode: 0,
      timeUs: addSeconds(locator.predictUs(truth, code, phase), noiseS()),
    })),
  );
}
