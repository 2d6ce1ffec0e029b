import type { Strokes } from '../track/strokes';
import type { Patch } from '../track/track';

/** For a cell of bare paper, by pace. A fast pen leaves little ink, so its lack says little. */
const BARE = { slow: 1.5, brisk: 0.75, fast: 0.3 };
/** For a cell of another line's ink, by pace: a stroke may cross it, but not run along it. */
const TAKEN = { slow: 0.5, brisk: 0.1 };
/** For a slow pen that keeps to the pale edge of its stroke. */
const PALE = 0.3;

/** What a path earns for a cell of crest that no other line has taken, by pace. */
export type Gains = readonly [number, number, number];

/** Ink below this is bare paper, to a pen at each pace. */
export function leastInks({ slowInk, fastInk }: Strokes): number[] {
  return [slowInk, Math.sqrt(slowInk * fastInk), fastInk];
}

/** From 0 on ink to 1 on bare paper. */
export function bareness(ink: number, leastInk: number): number {
  return ink >= leastInk ? 0 : Math.min(1, (leastInk - ink) / (0.7 * leastInk));
}

/** The costs of a column, as `penPath` asks for them. `taken` is 1 in the cells of other lines. */
export function inkCosts(
  { rows, isBlind }: Patch,
  strokes: Strokes,
  [slowGain, briskGain, fastGain]: Gains,
  taken: Uint8Array | null,
): (column: number, byPace: readonly Float32Array[]) => void {
  const { smooth, levelCrest, steepCrest, fastCrest } = strokes;
  const [slowInk, briskInk, fastInk] = leastInks(strokes);
  return (column, [slow, brisk, fast]) => {
    if (isBlind[column]) {
      for (const costs of [slow, brisk, fast]) costs.fill(0);
      return;
    }
    for (let row = 0, cell = column * rows; row < rows; row++, cell++) {
      const ink = smooth[cell];
      slow[row] = BARE.slow * bareness(ink, slowInk) + (ink < 1 ? PALE * (1 - ink) : 0);
      brisk[row] = BARE.brisk * bareness(ink, briskInk);
      fast[row] = BARE.fast * bareness(ink, fastInk) * (1 - fastCrest[cell]);
      if (taken?.[cell]) {
        slow[row] += TAKEN.slow;
        brisk[row] += TAKEN.brisk;
      } else {
        slow[row] -= slowGain * levelCrest[cell];
        brisk[row] -= briskGain * steepCrest[cell];
        fast[row] -= fastGain * fastCrest[cell];
      }
    }
  };
}
