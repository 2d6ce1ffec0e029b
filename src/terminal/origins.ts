import type { Failure, LocatedEvent } from '#campaign/location/from-files';
import { bestMagnitude } from '#core/event';
import { describeProblem } from '#core/problem';
import { formatIso } from '#core/time';
import { fixed, type Table } from './report';

/** An event as every subcommand prints it in JSON. */
export function eventJson({ id, origin, magnitudes }: Omit<LocatedEvent, 'readings'>): object {
  const { timeUs, ...figures } = origin;
  return {
    event: id,
    originTime: formatIso(timeUs),
    ...figures,
    magnitude: bestMagnitude(magnitudes, origin),
  };
}

export function failureJson({ event, problem }: Failure): { event: string; reason: string } {
  return { event, reason: describeProblem(problem).en };
}

export function eventsTable(events: readonly Omit<LocatedEvent, 'readings'>[]): Table {
  return {
    columns: [
      'event',
      'origin_time',
      'latitude',
      'longitude',
      'depth_km',
      'magnitude',
      'rms_s',
      'erh_km',
      'erz_km',
      'gap_deg',
      'phases',
      'quality',
      'caveats',
    ],
    rows: events.map(({ id, origin, magnitudes }) => [
      id,
      formatIso(origin.timeUs, 2),
      fixed(origin.latitude, 4),
      fixed(origin.longitude, 4),
      fixed(origin.depthKm, 2),
      fixed(bestMagnitude(magnitudes, origin), 1),
      fixed(origin.rmsS, 3),
      fixed(origin.erhKm, 2),
      fixed(origin.erzKm, 2),
      fixed(origin.gapDeg, 0),
      origin.phases,
      origin.quality,
      origin.caveats.join(' '),
    ]),
  };
}
