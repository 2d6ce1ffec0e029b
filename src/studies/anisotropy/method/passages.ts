import { pathTo } from '#campaign/event-records/method/plan';
import { Locator, type LocatorSetup } from '#campaign/location/method/locator';
import { RAD_PER_DEG } from '#core/geodesy';
import type { Hypocentre } from '#core/origin';
import type { Reading } from '#core/reading';
import { Network } from '#core/station';
import { secondsBetween } from '#core/time';
import type { Passage } from './azimuthal-velocity';
import { mediumForAngles, rayAt, straightIncidenceDeg } from './record-checks';

export type PassageRequest = Readonly<{
  setup: LocatorSetup;
  picks: readonly { event: string; origin: Hypocentre; reading: Reading & { phase: 'P' | 'S' } }[];
}>;

/** Each pick against the ray of the model. */
export function tracePassages({ setup, picks }: PassageRequest): Passage[] {
  const [locator, network] = [new Locator(setup), new Network(setup.stations)];
  const medium = mediumForAngles(setup.model);
  return picks.flatMap(({ event, origin, reading }) => {
    const path = pathTo(origin, network, reading.station);
    const computedUs = locator.predictUs(origin, reading.station, reading.phase);
    const travelS = secondsBetween(origin.timeUs, reading.timeUs);
    if (!path || computedUs === null || !(travelS > 0)) return [];
    const { source, receiver, epicentralKm, hypocentralKm, backAzimuthDeg } = path;
    const residualS = secondsBetween(computedUs, reading.timeUs);
    const arriving = rayAt(medium, reading.phase, source, receiver);
    const leaving = rayAt(medium, reading.phase, receiver, source);
    // In flat layers, only a head wave leaves its source downward and reaches the station from below.
    const isHeadWave = leaving.incidenceDeg < 90 && arriving.incidenceDeg < 90;
    const levelSPerKm = arriving.slownessSPerKm * Math.sin(arriving.incidenceDeg * RAD_PER_DEG);
    const levelS = epicentralKm * levelSPerKm + residualS;
    return {
      event,
      backAzimuthDeg,
      incidenceDeg: arriving.incidenceDeg,
      straightIncidenceDeg: straightIncidenceDeg(path),
      depthKm: origin.depthKm,
      epicentralKm,
      hypocentralKm,
      travelS,
      residualS,
      headWaveKmS: isHeadWave && levelS > 0 ? epicentralKm / levelS : null,
      refractorKmS: isHeadWave ? 1 / levelSPerKm : null,
    };
  });
}
