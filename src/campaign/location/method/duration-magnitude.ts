import { distanceKm, type Epicentre } from '#core/geodesy';
import type { LocationSettings } from '#core/location-settings';
import type { Reading } from '#core/reading';
import type { Network } from '#core/station';
import { mean } from '#core/statistics';
import { secondsBetween } from '#core/time';
import { bestOf, siftCoda, sitesOf } from './sifting';

/** Vp / (Vp/Vs − 1) for a crust of 6 km/s and √3. */
const KM_PER_S_MINUS_P_SECOND = 8.2;

export type StationDuration = Readonly<{
  station: string;
  durationS: number;
  distanceKm: number;
  /** With the station's term. */
  magnitude: number;
}>;

/** The mean of the stations; null without any. */
export function durationMagnitude(...given: Parameters<typeof stationDurations>): number | null {
  const found = stationDurations(...given);
  return found.length > 0 ? mean(found.map(({ magnitude }) => magnitude)) : null;
}

/**
 * Mc = a + b log10 T + c D at each station that has a P and an end of coda (Lee,
 * Bennett and Meagher 1972, USGS Open-File Report 72-223). With no epicentre, D comes from S−P.
 */
export function stationDurations(
  readings: readonly Reading[],
  network: Network,
  { a, b, c }: LocationSettings['durationScale'],
  epicentre?: Epicentre,
): StationDuration[] {
  if (!readings.some(({ phase }) => phase === 'coda')) return [];
  return [...sitesOf(readings, network)].flatMap(([code, site]) => {
    const coda = siftCoda(code, site);
    const [p, s] = [site.P, site.S].map((own) => bestOf(own) ?? own.at(0));
    if (!p || !coda || coda.timeUs <= p.timeUs) return [];
    const station = network.at(code, p.timeUs);
    const rangeKm =
      epicentre && station
        ? distanceKm(epicentre, station)
        : s && KM_PER_S_MINUS_P_SECOND * secondsBetween(p.timeUs, s.timeUs);
    if (rangeKm === undefined || rangeKm < 0) return [];
    const durationS = secondsBetween(p.timeUs, coda.timeUs);
    const magnitude =
      a + b * Math.log10(durationS) + c * rangeKm + (station?.magnitudeCorrection ?? 0);
    return [{ station: code, durationS, distanceKm: rangeKm, magnitude }];
  });
}
