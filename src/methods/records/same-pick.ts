import type { Reading } from '#core/reading';

type Named = Pick<Reading, 'station' | 'phase' | 'channel'>;

/** A station has one reading of each phase, but an amplitude on each channel. */
export function pickKey({ station, phase, channel }: Named): string {
  return [station.toUpperCase(), phase, phase === 'amplitude' ? channel : ''].join('/');
}

export function isSamePick(one: Named, other: Named): boolean {
  return pickKey(one) === pickKey(other);
}
