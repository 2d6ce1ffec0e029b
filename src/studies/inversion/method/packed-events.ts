import type { Locator } from '#campaign/location/method/locator';
import type {
  Observations,
  Observer,
  Row,
  StationLeg,
} from '#campaign/location/method/observations';
import { columns } from '#core/columns';
import type { SeismicEvent } from '#core/event';
import type { InversionSettings } from '#core/inversion-settings';
import type { Holds } from '#core/origin';
import type { Problem } from '#core/problem';
import type { Station } from '#core/station';
import { sum } from '#core/statistics';
import type { TimeUs } from '#core/time';
import { WAVES } from './unknowns';

/**
 * Events' equations as flat arrays, a row a reading in use. They go to the worker threads at
 * every step, and copying them as objects would cost more than tracing their rays.
 */
export type PackedEvents = Readonly<{
  events: { referenceUs: TimeUs; rowCount: number; holds: Holds; groundKm: number }[];
  /** Index into the list of stations. */
  stations: Int32Array;
  kinds: Uint8Array;
  observedS: Float64Array;
  weights: Float64Array;
}>;

/** Where each of one event's rows was read, and what. */
export type Arrivals = Pick<PackedEvents, 'stations' | 'kinds'>;

const [P, S, S_MINUS_P] = [0, 1, 2];

/** VELEST's scheme also scales each event's weights to a mean of 1. */
export function packEvents(
  locator: Locator,
  weightScheme: InversionSettings['weightScheme'],
  events: readonly Pick<SeismicEvent, 'readings' | 'holds'>[],
): { packed: PackedEvents; warnings: Problem[][] } {
  const { observer } = locator;
  const indexOf = new Map(observer.network.stations.map((station, index) => [station, index]));
  const capacity = events.reduce((total, { readings }) => total + readings.length, 0);
  const packed: PackedEvents = {
    events: [],
    stations: new Int32Array(capacity),
    kinds: new Uint8Array(capacity),
    observedS: new Float64Array(capacity),
    weights: new Float64Array(capacity),
  };
  let at = 0;
  const warnings = events.map(({ readings, holds = {} }) => {
    const observations = observer.observe(readings);
    const { referenceUs, legs, rows, warnings: found } = observations;
    const first = at;
    const [weights] = columns(1, rows.length);
    for (let row = 0; row < rows.length; row++) {
      const { leg, minusLeg, observedS, weight } = rows[row];
      weights[row] = weight;
      if (!(weight > 0)) continue;
      packed.stations[at] = indexOf.get(legs[leg].station)!;
      packed.kinds[at] = minusLeg >= 0 ? S_MINUS_P : legs[leg].wave === 'P' ? P : S;
      packed.observedS[at] = observedS;
      packed.weights[at++] = weight;
    }
    const scale = weightScheme === 'velest' ? (at - first) / sum(weights) : 1;
    for (let row = first; row < at; row++) packed.weights[row] *= scale;
    const groundKm = locator.shallowestKm({ observations, weights });
    packed.events.push({ referenceUs, rowCount: at - first, holds, groundKm });
    return found;
  });
  return { packed, warnings };
}

/** No model changes them, so a thread that is handed the same chunk again reuses them. */
const knownRows = new WeakMap<PackedEvents, Row[][]>();

/** Gives an event's equations again, with the delays and corrections that this observer knows. */
export function unpacker(
  observer: Observer,
  packed: PackedEvents,
): (event: number) => Observations & Arrivals {
  const { events, stations, kinds } = packed;
  const legsByStation = observer.network.stations.map((station) =>
    WAVES.map((wave) => observer.leg(station, wave)),
  );
  let count = 0;
  const firsts = events.map(({ rowCount }) => (count += rowCount) - rowCount);
  const rows =
    knownRows.get(packed) ??
    events.map(({ rowCount }, event) => rowsOf(packed, firsts[event], rowCount));
  knownRows.set(packed, rows);
  return (event) => {
    const { referenceUs, rowCount } = events[event];
    const legs: StationLeg[] = [];
    const [first, end] = [firsts[event], firsts[event] + rowCount];
    for (let at = first; at < end; at++) {
      const both = legsByStation[stations[at]];
      legs.push(both[kinds[at] === P ? P : S]);
      if (kinds[at] === S_MINUS_P) legs.push(both[P]);
    }
    return {
      referenceUs,
      legs,
      rows: rows[event],
      warnings: [],
      stations: stations.subarray(first, end),
      kinds: kinds.subarray(first, end),
    };
  };
}

function rowsOf({ kinds, observedS, weights }: PackedEvents, first: number, count: number): Row[] {
  const rows: Row[] = [];
  for (let reading = 0, at = first, leg = 0; reading < count; reading++, at++) {
    rows.push({
      reading,
      leg: leg++,
      minusLeg: kinds[at] === S_MINUS_P ? leg++ : -1,
      observedS: observedS[at],
      weight: weights[at],
    });
  }
  return rows;
}

/** The codes of the stations that have a reading in use, in the order of the list. */
export function codesInUse(
  stations: readonly Station[],
  chunks: readonly PackedEvents[],
): string[] {
  const used = new Set<number>();
  for (const chunk of chunks) {
    chunk.weights.forEach((weight, row) => weight > 0 && used.add(chunk.stations[row]));
  }
  return [...new Set(stations.filter((_, index) => used.has(index)).map(({ code }) => code))];
}
