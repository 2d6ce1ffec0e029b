import { z } from 'zod';
import { groupBy } from './lists';
import type { TimeUs } from './time';

/** A station during one epoch. One that moved is listed again, with other dates. */
export const stationSchema = z.object({
  code: z.string().min(1),
  latitude: z.number().min(-90).max(90),
  longitude: z.number().min(-180).max(180),
  /** Of the sensor, so negative down a borehole or at sea. Null, unknown, is taken as sea level. */
  elevationM: z.number().min(-12_000).max(9000).nullable(),
  /** Added to computed times. An absent S delay is the P delay times Vp/Vs. */
  pDelayS: z.number().optional(),
  sDelayS: z.number().optional(),
  /** Multiplies the weight of each of its readings; 1 if absent. */
  weight: z.number().min(0).optional(),
  magnitudeCorrection: z.number().optional(),
  fromUs: z.number().optional(),
  toUs: z.number().optional(),
  /** Columns of the user's table that Sootline has no use for, kept for export. */
  extra: z.record(z.string(), z.string()).optional(),
});
export type Station = z.infer<typeof stationSchema>;

/** The depth of the sensor, in the sense of a hypocentre's. */
export function sensorDepthKm(station: Station): number {
  return station.elevationM ? -station.elevationM / 1000 : 0;
}

/** Finds a station by code and date. A code in other letter case matches if no exact one does. */
export class Network {
  private readonly byCode: Map<string, Station[]>;
  private readonly byFoldedCode: Map<string, Station[]>;

  constructor(readonly stations: readonly Station[]) {
    this.byCode = groupBy(stations, ({ code }) => code);
    this.byFoldedCode = groupBy(stations, ({ code }) => foldCode(code));
  }

  epochs(code: string): readonly Station[] {
    return this.byCode.get(code) ?? this.byFoldedCode.get(foldCode(code)) ?? [];
  }

  /** Of the epochs that hold the time, the one that began last. */
  at(code: string, timeUs: TimeUs): Station | undefined {
    let found: Station | undefined;
    for (const epoch of this.epochs(code)) {
      const { fromUs = -Infinity, toUs = Infinity } = epoch;
      if (timeUs < fromUs || timeUs >= toUs) continue;
      if (!found || fromUs > (found.fromUs ?? -Infinity)) found = epoch;
    }
    return found;
  }
}

/** Codes that differ only in case name one station. */
export function foldCode(code: string): string {
  return code.normalize('NFC').toUpperCase();
}
