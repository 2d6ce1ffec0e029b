import type { Reading } from '#core/reading';
import { foldCode } from '#core/station';
import { secondsBetween, type TimeUs } from '#core/time';

type Named = Pick<Reading, 'station' | 'phase' | 'channel' | 'extra'>;

/** A pick's kind: its station and phase, and for an amplitude its channel. */
export function pickKey({ station, phase, channel, extra }: Named): string {
  const which = phase === 'amplitude' ? channel : phase === 'other' ? extra?.phase_name : '';
  return [foldCode(station), phase, which].join('/');
}

export function isSamePick(one: Named, other: Named): boolean {
  return pickKey(one) === pickKey(other);
}

/** The Moho and the Conrad each give an Sp, further apart than this. */
const SAME_SP_S = 0.5;

/**
 * The reading that a pick corrects, if any: the nearest of its kind. A second Sp well away from the
 * first corrects none, unless it is said to have been moved from there.
 */
export function correctedBy<One extends Reading>(
  readings: readonly One[],
  pick: Reading,
  movedFromUs?: TimeUs,
): One | undefined {
  const awayS = ({ timeUs }: Reading): number =>
    Math.abs(secondsBetween(timeUs, movedFromUs ?? pick.timeUs));
  const same = readings.filter((old) => isSamePick(old, pick));
  const [nearest] = same.sort((one, other) => awayS(one) - awayS(other));
  const isSecondSp = pick.phase === 'Sp' && same.length === 1 && movedFromUs === undefined;
  return isSecondSp && awayS(nearest) > SAME_SP_S ? undefined : nearest;
}

/** Each reading, in order, under a key of its own: that of its kind, numbered from the second on. */
export function byOwnKey<One extends Reading>(readings: readonly One[]): Map<string, One> {
  const keyed = new Map<string, One>();
  for (const reading of readings) keyed.set(freeKey(keyed, reading), reading);
  return keyed;
}

export function freeKey(taken: ReadonlyMap<string, unknown>, reading: Named): string {
  const kind = pickKey(reading);
  let key = kind;
  for (let rank = 2; taken.has(key); rank++) key = `${kind}#${rank}`;
  return key;
}
