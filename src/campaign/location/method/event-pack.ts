import type { Holds } from '#core/origin';
import { PHASES, READING_SOURCES, type Reading } from '#core/reading';
import type { EventToLocate } from './locator';

/** All that locating needs of some events. Between threads, objects copy ten times as slowly. */
export type EventPack = Readonly<{
  stations: string[];
  holds: (Holds | undefined)[];
  /** Where each event's readings end in the two arrays below. */
  ends: number[];
  timesUs: Float64Array;
  fields: Int32Array;
}>;

/** The lowest bit of each field. The phase comes first. */
const WEIGHT = 3, EXCLUDED = 6, UNTRUSTED = 7, SOURCE = 8, STATION = 10; // prettier-ignore
const SOURCES = [undefined, ...READING_SOURCES];

export function packEvents(events: readonly EventToLocate[]): EventPack {
  let count = 0;
  const ends = events.map(({ readings }) => (count += readings.length));
  const [timesUs, fields] = [new Float64Array(count), new Int32Array(count)];
  const numbers = new Map<string, number>();
  let at = 0;
  for (const { readings } of events) {
    for (const {
      station,
      phase,
      timeUs,
      weightCode,
      isExcluded,
      isClockUntrusted,
      source,
    } of readings) {
      let number = numbers.get(station);
      if (number === undefined) numbers.set(station, (number = numbers.size));
      timesUs[at] = timeUs;
      fields[at++] =
        PHASES.indexOf(phase) |
        (weightCode << WEIGHT) |
        ((isExcluded ? 1 : 0) << EXCLUDED) |
        ((isClockUntrusted ? 1 : 0) << UNTRUSTED) |
        ((source ? SOURCES.indexOf(source) : 0) << SOURCE) |
        (number << STATION);
    }
  }
  return {
    stations: [...numbers.keys()],
    holds: events.map(({ holds }) => holds),
    ends,
    timesUs,
    fields,
  };
}

/** One at a time, so that each event's objects are gone before the next is made. */
export function unpackEvent(
  { stations, holds, ends, timesUs, fields }: EventPack,
  index: number,
): EventToLocate {
  const readings: Reading[] = [];
  for (let at = index > 0 ? ends[index - 1] : 0; at < ends[index]; at++) {
    const bits = fields[at];
    readings.push({
      station: stations[bits >>> STATION],
      phase: PHASES[bits & 7],
      timeUs: timesUs[at],
      weightCode: (bits >> WEIGHT) & 7,
      isExcluded: ((bits >> EXCLUDED) & 1) === 1,
      isClockUntrusted: ((bits >> UNTRUSTED) & 1) === 1,
      source: SOURCES[(bits >> SOURCE) & 3],
    });
  }
  return { readings, holds: holds[index] };
}
