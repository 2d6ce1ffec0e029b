import { distanceKm, type Epicentre } from '#core/geodesy';
import type { LocationSettings } from '#core/location-settings';
import type { Reading } from '#core/reading';
import type { Network } from '#core/station';
import { mean } from '#core/statistics';
import { secondsBetween } from '#core/time';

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
  const magnitudes = readings.flatMap((coda) => {
    if (coda.phase !== 'coda' || coda.isExcluded) return [];
    const [p, s] = ['P', 'S'].map((phase) =>
      readings.find((each) => each.phase === phase && each.station === coda.station),
    );
    if (!p || coda.timeUs <= p.timeUs) return [];
    const station = network.at(coda.station, p.timeUs);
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
