import { pickKey } from '#campaign/records/method/same-pick';
import type { CommandResult } from '#commands/index';
import type { Reading } from '#core/reading';
import { extent, roundTo } from '#core/statistics';
import { addSeconds } from '#core/time';
import { readingMarker, type Marker, type TimeSpan } from '#page/plots/waveform/index';
import { colours, formatNumber } from '#page/state/index';
import type { EventSensor } from '../types';
import type { Picker } from './picker.svelte';

export const PROPOSED = 'proposed ';

export function isAt(station: string): (one: { station: string }) => boolean {
  return (one) => one.station.toUpperCase() === station.toUpperCase();
}

/** Stations with records come first, the nearest on top. */
export function nearestFirst(
  readings: readonly Reading[],
  sensors: readonly EventSensor[],
): Reading[] {
  const rank = ({ station }: Reading): number => sensors.findIndex(isAt(station)) >>> 0;
  return [...readings].sort(
    (one, other) =>
      rank(one) - rank(other) ||
      one.station.localeCompare(other.station) ||
      one.timeUs - other.timeUs,
  );
}

function residualLabel(residualS?: number): string {
  if (residualS === undefined) return '';
  return `  ${roundTo(residualS, 2) > 0 ? '+' : ''}${formatNumber(residualS, 2)}`;
}

/** The readings, proposals and predicted arrivals that belong on one channel of a sensor. */
export function markersOn(
  channel: string,
  sensor: EventSensor,
  picker: Picker,
  sp: CommandResult<'crust.predictSp'>,
): Marker[] {
  const isHere = (reading: Reading): boolean =>
    isAt(sensor.station)(reading) &&
    (reading.phase !== 'amplitude' || reading.channel === (sensor.strip ? undefined : channel));
  const predicted = [
    ...sensor.predicted,
    ...sp
      .filter(isAt(sensor.station))
      .map(({ timeUs, interface: at }) => ({ timeUs, phase: at === 'moho' ? 'Smp' : 'Scp' })),
  ];
  return [
    ...predicted.map(({ phase, timeUs }): Marker => ({
      id: phase,
      timeUs,
      label: phase,
      colour: colours().muted,
      kind: 'predicted',
    })),
    ...picker.proposals.filter(isHere).map((pick): Marker => ({
      ...readingMarker(PROPOSED + pickKey(pick), pick),
      label: `${pick.phase}?`,
      kind: 'proposed',
    })),
    ...picker.readings.filter(isHere).map((reading) => {
      const marker = readingMarker(picker.keyOf(reading), reading, reading === picker.selected);
      return { ...marker, label: marker.label + residualLabel(picker.residualOf(reading)) };
    }),
  ];
}

/** The arrivals, with room before the first for the lanes' names; null without an origin. */
export function arrivalsSpan(sensors: readonly EventSensor[]): TimeSpan | null {
  const trusted = sensors.filter(({ isClockUntrusted }) => !isClockUntrusted);
  const timesUs = trusted.flatMap(({ predicted }) => predicted.map(({ timeUs }) => timeUs));
  if (timesUs.length === 0) return null;
  const [firstUs, lastUs] = extent(timesUs);
  const toUs = addSeconds(Math.round(lastUs + (lastUs - firstUs) / 4), 3);
  return { fromUs: Math.round(firstUs - (toUs - firstUs) / 3), toUs };
}
