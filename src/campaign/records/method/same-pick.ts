import type { Reading } from '#core/reading';

type Named = Pick<Reading, 'station' | 'phase' | 'channel' | 'extra'>;

/** A station has one reading of each phase, but an amplitude on each channel. */
export function pickKey({ station, phase, channel, extra }: Named): string {
  const which = phase === 'amplitude' ? channel : phase === 'other' ? extra?.phase_name : '';
  return [station.toUpperCase(), phase, which].join('/');
}

export function isSamePick(one: Named, other: Named): boolean {
  return pickKey(one) === pickKey(other);
}
