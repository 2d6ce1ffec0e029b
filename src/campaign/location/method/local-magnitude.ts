import { z } from 'zod';
import { distanceKm } from '#core/geodesy';
import { groupBy } from '#core/lists';
import type { Hypocentre } from '#core/origin';
import type { Problem } from '#core/problem';
import { UNUSED_WEIGHT_CODE, type Reading } from '#core/reading';
import { sensorDepthKm, type Network } from '#core/station';
import { mean, median, sampleDeviation } from '#core/statistics';
import { faintFault } from '../../records/method/faint-channels';

/** ML = log10 A + a log10 R + b R + c, with A zero to peak in nm and R hypocentral in km. */
export const localScaleSchema = z.object({ a: z.number(), b: z.number(), c: z.number() });
export type LocalScale = z.infer<typeof localScaleSchema>;

/** Hutton and Boore (1987), BSSA 77, 2074-2094, in the form for nm that IASPEI adopted. */
export const STANDARD_LOCAL_SCALE: LocalScale = { a: 1.11, b: 0.00189, c: -2.09 };

export type LocalMagnitude = Readonly<{
  /** The median of the stations, which one clipped record does not move. */
  magnitude: number;
  /** Of the stations; null for one. */
  deviation: number | null;
  stations: { station: string; magnitude: number }[];
  /** Amplitudes that were left out as those of a dead channel. */
  warnings: Problem[];
}>;

export function hasGroundAmplitude({ amplitude }: Reading): boolean {
  return amplitude?.unit === 'nm';
}

/** Null if no amplitude in nm is in use. A station's components are averaged first. */
export function localMagnitude(
  readings: readonly Reading[],
  hypocentre: Hypocentre,
  network: Network,
  { a, b, c }: LocalScale,
): LocalMagnitude | null {
  const single = readings.flatMap((reading) => {
    const { amplitude, isExcluded, weightCode } = reading;
    if (!amplitude || !hasGroundAmplitude(reading)) return [];
    const station = network.at(reading.station, reading.timeUs);
    if (!station || isExcluded || reading.isStale || weightCode === UNUSED_WEIGHT_CODE) return [];
    const belowKm = hypocentre.depthKm - sensorDepthKm(station);
    const rangeKm = Math.hypot(distanceKm(hypocentre, station), belowKm);
    if (rangeKm === 0) return [];
    const magnitude = Math.log10(amplitude.value / 2) + a * Math.log10(rangeKm) + b * rangeKm + c;
    return [
      {
        station: station.code,
        id: reading.channel ?? station.code,
        nm: amplitude.value,
        magnitude,
      },
    ];
  });
  if (single.length === 0) return null;
  const warnings: Problem[] = [];
  const stations = [...groupBy(single, ({ station }) => station)].map(([station, group]) => {
    const largestNm = Math.max(...group.map(({ nm }) => nm));
    const faults = group.map(({ id, nm }) => faintFault(id, nm, largestNm));
    warnings.push(...faults.filter((fault) => fault !== null));
    const live = group.filter((_, at) => !faults[at]);
    return { station, magnitude: mean(live.map(({ magnitude }) => magnitude)) };
  });
  const values = stations.map(({ magnitude }) => magnitude);
  return { magnitude: median(values), deviation: sampleDeviation(values), stations, warnings };
}
