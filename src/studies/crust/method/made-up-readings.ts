import { CRATER } from '#campaign/demo/method/el-chichon';
import { offsetBetween } from '#core/geodesy';
import { Random } from '#core/random';
import type { SpReading } from '#core/sp-reading';
import type { Station } from '#core/station';
import { roundTo } from '#core/statistics';
import { modelRatio, predictedRatio } from './attenuation';
import { crustLayers, DEFAULT_CRUST_SETTINGS } from './model';
import { sMinusSpS } from './rays';

const EVENTS_PER_STATION = 14;
const READING_ERROR_S = 0.18;
const QS = 120;

/** Made-up readings of deep events, over a Moho that sinks southward from 35 km at the crater. */
export function makeSpReadings(stations: readonly Station[], seed = 1986): SpReading[] {
  const random = new Random(seed);
  return stations.flatMap((station) => {
    const { northKm } = offsetBetween(CRATER, station);
    const depths = { mohoKm: 35 - 0.1 * northKm, conradKm: 20 - 0.04 * northKm };
    const layers = crustLayers(DEFAULT_CRUST_SETTINGS, depths);
    return Array.from({ length: EVENTS_PER_STATION }).flatMap((_, index) => {
      const depthKm = Math.round(random.uniform(120, 220));
      const distanceKm = roundTo(random.uniform(0.1, 0.75) * depthKm, 1);
      const geometry = { distanceKm, depthKm, elevationM: station.elevationM ?? undefined };
      const ratio = predictedRatio(modelRatio(layers, geometry, false)!, QS, 2, 6);
      const shared = {
        event: `${station.code}-${index + 1}`,
        station: station.code,
        distanceKm,
        depthKm,
        backAzimuthDeg: Math.round(random.uniform(120, 300)),
      };
      const kinds = index % 2 ? (['moho'] as const) : (['moho', 'conrad'] as const);
      return kinds.map((kind) => ({
        ...shared,
        interface: kind,
        sMinusSpS: roundTo(random.normal(sMinusSpS(layers, geometry, kind), READING_ERROR_S), 2),
        amplitudeRatio:
          kind === 'moho' ? roundTo(ratio * Math.exp(random.normal(0, 0.2)), 2) : null,
      }));
    });
  });
}
