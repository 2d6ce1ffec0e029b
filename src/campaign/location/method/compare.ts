import { azimuthDeg, lengthKm, offsetBetween, type Position } from '#core/geodesy';
import type { Origin } from '#core/origin';
import { summariseGroup, type GroupSummary } from '#core/student-t';
import { secondsBetween } from '#core/time';

/** How one event's origin differs in a second solution. Every change is second minus first. */
export type Shift = Readonly<{
  from: Position;
  to: Position;
  timeS: number;
  distanceKm: number;
  /** Null where the epicentre did not move. */
  azimuthDeg: number | null;
  depthKm: number;
  rmsS: number | null;
  erhKm: number | null;
  erzKm: number | null;
}>;

export type Comparison = Readonly<{
  shifts: (Shift & { eventId: string })[];
  onlyInFirst: number;
  onlyInSecond: number;
  /** The mean and deviation of each change, over the events that have that error in both. */
  changes: Record<'erhKm' | 'erzKm' | 'rmsS', GroupSummary | null>;
}>;

const UNMOVED_KM = 1e-6;

export function shiftBetween(first: Origin, second: Origin): Shift {
  const offset = offsetBetween(first, second);
  const distanceKm = lengthKm(offset);
  return {
    from: positionOf(first),
    to: positionOf(second),
    timeS: secondsBetween(first.timeUs, second.timeUs),
    distanceKm,
    azimuthDeg: distanceKm > UNMOVED_KM ? azimuthDeg(offset) : null,
    depthKm: second.depthKm - first.depthKm,
    rmsS: change(first.rmsS, second.rmsS),
    erhKm: change(first.erhKm, second.erhKm),
    erzKm: change(first.erzKm, second.erzKm),
  };
}

export function compareOrigins(
  first: readonly (Origin & { eventId: string })[],
  second: readonly (Origin & { eventId: string })[],
): Comparison {
  const secondById = new Map(second.map((origin) => [origin.eventId, origin]));
  const shifts = first.flatMap((origin) => {
    const other = secondById.get(origin.eventId);
    return other ? [{ eventId: origin.eventId, ...shiftBetween(origin, other) }] : [];
  });
  const changeOf = (field: keyof Comparison['changes']): GroupSummary | null =>
    summariseGroup(shifts.flatMap((shift) => shift[field] ?? []));
  return {
    shifts,
    changes: { erhKm: changeOf('erhKm'), erzKm: changeOf('erzKm'), rmsS: changeOf('rmsS') },
    onlyInFirst: first.length - shifts.length,
    onlyInSecond: second.length - shifts.length,
  };
}

function positionOf({ latitude, longitude, depthKm }: Position): Position {
  return { latitude, longitude, depthKm };
}

function change(first: number | null, second: number | null): number | null {
  return first === null || second === null ? null : second - first;
}
