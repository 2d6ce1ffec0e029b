import type { Wave } from '#campaign/travel-time/method/medium';

export const KINDS = ['catalogue', 'correlation'] as const;
export type Kind = (typeof KINDS)[number];

/** Two events, by their places in a list, and the rows `from` up to `to` that they share. */
export type Pair = Readonly<{ first: number; second: number; from: number; to: number }>;

/** Differences of travel time, first event less second, from one source. A row is an index. */
export type Differences = Readonly<{
  kind: Kind;
  /** The name of the file that gave them. */
  file?: string;
  pairs: Pair[];
  phase: number[];
  differenceS: number[];
  weight: number[];
  /** For catalogue times, the first event's own travel time. */
  firstS: number[];
}>;

/** A station, by its place in a list, and a wave, as one number. */
export function phaseOf(station: number, wave: Wave): number {
  return 2 * station + (wave === 'S' ? 1 : 0);
}

export function stationOf(phase: number): number {
  return phase >> 1;
}

export function waveOf(phase: number): Wave {
  return phase & 1 ? 'S' : 'P';
}

export function noDifferences(kind: Kind, file?: string): Differences {
  return { kind, file, pairs: [], phase: [], differenceS: [], weight: [], firstS: [] };
}

export function addRow(
  list: Differences,
  phase: number,
  differenceS: number,
  weight: number,
  firstS?: number,
): void {
  list.phase.push(phase);
  list.differenceS.push(differenceS);
  list.weight.push(weight);
  if (firstS !== undefined) list.firstS.push(firstS);
}

/** Makes a pair of the rows that were added since the last one, if there are any. */
export function closePair({ pairs, phase }: Differences, first: number, second: number): void {
  const from = pairs.at(-1)?.to ?? 0;
  if (phase.length > from) pairs.push({ first, second, from, to: phase.length });
}

/** The same for either order of two events. */
export function pairKey(first: number, second: number): number {
  return Math.min(first, second) * 2 ** 24 + Math.max(first, second);
}

/** A file as it was read: its pairs and phases count in its own lists of names. */
export type DifferenceFile = Differences & Readonly<{ labels: string[]; codes: string[] }>;
