import { pointAtOffset } from '#core/geodesy';
import { Random } from '#core/random';
import { parseIso } from '#core/time';

const CENTRE = { latitude: 17, longitude: -93 };
const SPEEDS_KM_S = { P: 6, S: 3.5 };
const NOISE_COUNTS = 10;
const NOISE = Float32Array.from(
  { length: 2 ** 20 },
  (
    (random) => () =>
      random.normal()
  )(new Random(16)),
);

export const SWARM_START_US = parseIso('2021-03-04T05:55:00Z')!;
export const SWARM_MODEL = `top_km,vp_km_s,vs_km_s\n0,${SPEEDS_KM_S.P},${SPEEDS_KM_S.S}\n`;

/** Quakes of one family repeat each other. `size` is the S wave's, in counts at 10 km; the noise is 10. */
export type Quake = { family: number; originS: number; size: number };

/** On a spiral from 5 km outward. */
function siteOf(station: number) {
  const [awayKm, angle] = [5 + 2 * station, 2.4 * station];
  return { eastKm: awayKm * Math.sin(angle), northKm: awayKm * Math.cos(angle) };
}

export function sourceOfFamily(family: number) {
  const random = new Random(1000 + family);
  const offset = { eastKm: random.uniform(-6, 6), northKm: random.uniform(-6, 6) };
  return { ...offset, ...pointAtOffset(CENTRE, offset), depthKm: random.uniform(5, 10) };
}

export function swarmStations(count: number) {
  const rows = Array.from({ length: count }, (_, at) => {
    const { latitude, longitude } = pointAtOffset(CENTRE, siteOf(at));
    return `S${at},${latitude},${longitude},0\n`;
  });
  return `station,latitude,longitude,elevation_m\n${rows.join('')}`;
}

/** Tones of 3 to 14 Hz that begin at once and die away: the same whenever, and at any rate. */
function wavelet(seed: number) {
  const random = new Random(seed);
  const tones = Array.from({ length: 10 }, () => [random.uniform(3, 14), random.normal() / 2]);
  return (afterS: number) =>
    Math.exp(-afterS / 0.9) *
    tones.reduce((total, [hz, size]) => total + size * Math.sin(2 * Math.PI * hz * afterS), 0);
}

/** A station's three components in a half-space, over white noise and a microseism. */
export function swarmSensor(
  station: number,
  quakes: Quake[],
  { fromS = 0, lengthS = 600, rateHz = 100, microseism = 100 } = {},
) {
  const site = siteOf(station);
  return ['Z', 'N', 'E'].map((component, which) => {
    const first = Math.floor(
      new Random(7919 * station + 101 * which + fromS).uniform(0, NOISE.length),
    );
    const wave = new Float32Array(lengthS * rateHz);
    const period = Array.from({ length: 5 * rateHz }, (_, at) =>
      Math.sin((2 * Math.PI * at) / (5 * rateHz)),
    );
    for (let at = 0; at < wave.length; at++)
      wave[at] =
        NOISE_COUNTS * NOISE[(first + at) % NOISE.length] + microseism * period[at % period.length];
    for (const { family, originS, size } of quakes) {
      const { eastKm, northKm, depthKm } = sourceOfFamily(family);
      const rangeKm = Math.hypot(eastKm - site.eastKm, northKm - site.northKm, depthKm);
      Object.values(SPEEDS_KM_S).forEach((speed, phase) => {
        const onset = (originS - fromS + rangeKm / speed) * rateHz;
        const share = (component === 'Z' ? [0.6, 0.3] : [0.15, 1])[phase];
        const shape = wavelet(((family * 50 + station) * 3 + which) * 2 + phase);
        for (
          let at = Math.max(0, Math.ceil(onset));
          at < Math.min(wave.length, onset + 6 * rateHz);
          at++
        )
          wave[at] += ((10 * size * share) / rangeKm) * shape((at - onset) / rateHz);
      });
    }
    return {
      id: `XX.S${station}..HH${component}`,
      startUs: SWARM_START_US + fromS * 1e6,
      samplingRateHz: rateHz,
      samples: new Int32Array(wave),
    };
  });
}
