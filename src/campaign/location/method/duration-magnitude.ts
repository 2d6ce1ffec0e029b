import { distanceKm, type Epicentre } from '#core/geodesy';
import type { LocationSettings } from '#core/location-settings';
import type { Reading } from '#core/reading';
import type { Network } from '#core/station';
import { mean } from '#core/statistics';
import { secondsBetween } from '#core/time';
import { bestOf, siftCoda, sitesOf } from './sifting';

/** Vp / (Vp/Vs − 1) for a crust of 6 km/s and √3. */
const KM_PER_S_MINUS_P_SECOND = 8.2;

/**
 * Mc = a + b log10 T + c D, averaged over the stations that have a P and an end of coda (Lee,
 * Bennett and Meagher 1972, USGS Open-File Report 72-223). With no epicentre, D comes from S−P.
 */
export function durationMagnitude(
  readings: readonly Reading[],
  network: Network,
  { a, b, c }: LocationSettings['durationScale'],
  epicentre?: Epicentre,
): number | null {
  if (!readings.some(({ phase }) => phase === 'coda')) return null;
  const magnitudes = [...sitesOf(readings, network)].flatMap(([code, site]) => {
    const coda = siftCoda(code, site);
    const [p, s] = [site.P, site.S].map((own) => bestOf(own) ?? own.at(0));
    if (!p || !coda || coda.timeUs <= p.timeUs) return [];
    const station = network.at(code, p.timeUs);
    const rangeKm =
      epicentre && station
        ? distanceKm(epicentre, station)
        : s && KM_PER_S_MINUS_P_SECOND * secondsBetween(p.timeUs, s.timeUs);
    if (rangeKm === undefined || rangeKm < 0) return [];
    return [
      a +
        b * Math.log10(secondsBetween(p.timeUs, coda.timeUs)) +
        c * rangeKm +
        (station?.magnitudeCorrection ?? 0),
    ];
  });
  return magnitudes.length > 0 ? mean(magnitudes) : null;
}
