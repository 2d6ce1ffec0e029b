import type { Energy } from './energy';

/** Both parts need a few samples to have a variance. */
const EDGE_SAMPLES = 3;

/**
 * Where a stretch is best cut into a quieter and a louder part: the least of Akaike's criterion
 * k ln var(before) + (n − k) ln var(after), as in Maeda (1985), Zisin 38, 365-379. It is summed
 * over the components, which must have no mean.
 */
export function aicOnsetS(components: readonly Energy[], fromS: number, toS: number): number {
  const [{ rateHz, lengthS }] = components;
  const [startS, endS] = [Math.max(0, fromS), Math.min(lengthS, toS)];
  const [first, end] = [startS, endS].map((atS) => Math.round(atS * rateHz));
  let [bestS, least] = [(startS + endS) / 2, Infinity];
  for (let cut = first + EDGE_SAMPLES; cut <= end - EDGE_SAMPLES; cut++) {
    const cutS = cut / rateHz;
    let [criterion, rise] = [0, 0];
    for (const energy of components) {
      const before = Math.log(energy.mean(startS, cutS));
      const after = Math.log(energy.mean(cutS, endS));
      criterion += (cut - first) * before + (end - cut) * after;
      rise += after - before;
    }
    if (rise > 0 && criterion < least) [bestS, least] = [cutS, criterion];
  }
  return bestS;
}
