import type { Reading } from '#core/reading';
import { roundTo } from '#core/statistics';
import { secondsBetween, type TimeUs } from '#core/time';
import type { Strip } from '#studies/paper/strips/event-strips';
import type { EventSensor } from '../types';

/** Two tips further apart than this are not of one swing. */
const LONGEST_HALF_PERIOD_S = 10;

/** An event's records and its strips of paper as one list, the nearest first. */
export function withStrips(
  sensors: readonly EventSensor[],
  strips: readonly Strip[],
): EventSensor[] {
  const ofPaper = strips.map((strip): EventSensor => {
    const { sheetId, station, fromUs, toUs, distanceKm, predicted } = strip;
    const key = `sheet ${sheetId}`;
    return {
      ...{ key, sensor: key, stamp: key, kind: 'paper', recordIds: [], strip },
      ...{ station, fromUs, toUs, distanceKm, predicted, backAzimuthDeg: null },
      ...{ isClockUntrusted: false, isStale: false },
    };
  });
  return [...sensors, ...ofPaper].sort(
    (one, other) => (one.distanceKm ?? 1e9) - (other.distanceKm ?? 1e9),
  );
}

export type Tip = Readonly<{ channel: string; timeUs: TimeUs; deflectionMm?: number }>;

/** On paper an amplitude is read between two tips. Null if they are not of one swing. */
export function swingBetween(
  first: Tip,
  second: Tip,
): Pick<Reading, 'timeUs' | 'amplitude'> | null {
  const halfPeriodS = Math.abs(secondsBetween(first.timeUs, second.timeUs));
  const value = roundTo(Math.abs((first.deflectionMm ?? 0) - (second.deflectionMm ?? 0)), 2);
  if (first.channel !== second.channel || halfPeriodS > LONGEST_HALF_PERIOD_S || value === 0)
    return null;
  const periodS = roundTo(2 * halfPeriodS, 2) || undefined;
  return {
    timeUs: Math.min(first.timeUs, second.timeUs),
    amplitude: { value, unit: 'mm', periodS },
  };
}
