import type { SeismicEvent } from '#core/event';
import { azimuthDeg, lengthKm, offsetBetween, type Position } from '#core/geodesy';
import { groupBy } from '#core/lists';
import type { Hypocentre } from '#core/origin';
import { attempt, type Problem } from '#core/problem';
import { indexEach, type SpanIndex } from '#core/span-index';
import { sensorDepthKm, type Network } from '#core/station';
import { addSeconds, type TimeUs } from '#core/time';
import { codesOf, sensorId, traceEndUs, type TraceHeader } from '#core/trace';
import { isPaper, paperNotes } from '../../records/method/paper-check';
import type { RecordTrace } from '../../records/method/window-check';
import { arrivalsOf, bestPicks, paceOf, type Arrivals } from './arrivals';
import { problems } from './messages';

/** The straight way from a hypocentre to a sensor. */
export type Path = Readonly<{
  source: Position;
  receiver: Position;
  epicentralKm: number;
  hypocentralKm: number;
  backAzimuthDeg: number;
}>;

/** One event at one sensor, before any sample is read. */
export type RecordPlan = Readonly<{
  event: string;
  station: string;
  /** NET.STA.LOC.CH, without the channel's direction. */
  sensor: string;
  channelIds: string[];
  arrivals: Arrivals;
  /** Null where the station's position is not known. */
  path: Path | null;
  /** The first pick of the next listed event at this station. */
  nextEventUs: TimeUs | null;
  /** Traced from paper. */
  isPaper?: boolean;
}>;

/** A channel with gaps has several traces. */
export type EventRecord = RecordPlan & Readonly<{ traces: readonly RecordTrace[] }>;

export type Span = Readonly<{ fromUs: TimeUs; toUs: TimeUs }>;

/** Why a sensor or one of its channels, named by `id`, gave nothing for an event. */
export type Rejection = Readonly<{ event: string; station: string; id: string; problem: Problem }>;

type Heading = Pick<TraceHeader, 'id' | 'startUs' | 'samplingRateHz' | 'sampleCount' | 'details'>;

/** A record belongs to an event if it holds any time from the origin to this long after S. */
const AFTER_S_S = 10;
/** A later event is looked for this long after S. */
const NEXT_EVENT_S = 3600;

export function pathBetween(source: Position, receiver: Position): Path {
  const offset = offsetBetween(receiver, source);
  const epicentralKm = lengthKm(offset);
  const { latitude, longitude, depthKm } = source;
  return {
    source: { latitude, longitude, depthKm },
    receiver,
    epicentralKm,
    hypocentralKm: Math.hypot(epicentralKm, depthKm - receiver.depthKm),
    backAzimuthDeg: azimuthDeg(offset),
  };
}

/** Pairs each located event with the sensors that recorded it. */
export function planRecords(
  events: readonly SeismicEvent[],
  headers: readonly Heading[],
  network: Network,
): { plans: RecordPlan[]; rejections: Rejection[] } {
  const byStation = indexEach(
    groupBy(headers, ({ id }) => fold(codesOf(id).station)),
    (header) => [header.startUs, traceEndUs(header)],
  );
  const firstPicks = firstPicksByStation(events);
  const plans: RecordPlan[] = [];
  const rejections: Rejection[] = [];
  for (const { id: event, origin, readings } of events) {
    if (!origin) continue;
    const readingsAt = groupBy(readings, ({ station }) => fold(station));
    const sites = [...new Set([...readingsAt.keys(), ...byStation.keys()])].map((code) => {
      const path = pathTo(origin, network, code);
      const picks = bestPicks(readingsAt.get(code) ?? []);
      return { ...picks, code, path, hypocentralKm: path?.hypocentralKm ?? null };
    });
    const pace = paceOf(origin.timeUs, sites);
    for (const site of sites) {
      const { code, path } = site;
      const found = attempt(() => arrivalsOf(origin.timeUs, site, site.hypocentralKm, pace));
      const fromUs = found.value?.originUs ?? origin.timeUs;
      const toUs = addSeconds(found.value?.sUs ?? origin.timeUs, AFTER_S_S);
      const held = byStation.get(code)?.overlapping(fromUs, toUs) ?? [];
      for (const [sensor, own] of groupBy(held, ({ id }) => sensorId(id))) {
        const station = network.epochs(code)[0]?.code ?? codesOf(sensor).station;
        if (found.problem) {
          rejections.push({ event, station, id: sensor, problem: found.problem });
          continue;
        }
        const arrivals = found.value;
        const next = firstPicks
          .get(code)
          ?.overlapping(arrivals.sUs + 1, addSeconds(arrivals.sUs, NEXT_EVENT_S))
          .find((pick) => pick.event !== event);
        const channelIds = [...new Set(own.map(({ id }) => id))].sort();
        const nextEventUs = next?.timeUs ?? null;
        plans.push({
          event,
          station,
          sensor,
          channelIds,
          arrivals,
          path,
          nextEventUs,
          isPaper: isPaper(own),
        });
      }
    }
  }
  return { plans, rejections };
}

/** What a reader of a result should know of how its window was placed. */
export function arrivalNotes({ isSPicked, disputed = [] }: Arrivals): Problem[] {
  return [...(isSPicked ? [] : [problems.sPredicted]), ...disputed.map(problems.disputed)];
}

/** The same, and of what kind of record it comes from. */
export function recordNotes({ arrivals, traces }: EventRecord): Problem[] {
  return [...arrivalNotes(arrivals), ...paperNotes(traces)];
}

export function pathTo(origin: Hypocentre, network: Network, code: string): Path | null {
  const station = network.at(code, origin.timeUs);
  if (!station) return null;
  const { latitude, longitude } = station;
  return pathBetween(origin, { latitude, longitude, depthKm: sensorDepthKm(station) });
}

function firstPicksByStation(
  events: readonly SeismicEvent[],
): Map<string, SpanIndex<{ event: string; timeUs: TimeUs }>> {
  const picks = events.flatMap(({ id, readings }) =>
    readings
      .filter(({ phase, isExcluded }) => !isExcluded && (phase === 'P' || phase === 'S'))
      .map(({ station, timeUs }) => ({ event: id, station, timeUs })),
  );
  return indexEach(
    groupBy(picks, ({ station }) => fold(station)),
    ({ timeUs }) => [timeUs, timeUs],
  );
}

function fold(code: string): string {
  return code.normalize('NFC').toUpperCase();
}
