import { polar, type Complex } from './complex';

export type ResponsePoint = Readonly<{ frequencyHz: number; amplitude: number; phaseRad: number }>;

/** A stage that is known only at listed frequencies: two or more, rising, with unwrapped phases. */
export type ResponseTable = readonly ResponsePoint[];

/**
 * Straight between points on logarithmic axes. Below the table the amplitude keeps its first slope,
 * as a seismometer's does; above it the last value holds.
 */
export function evaluateTable(table: ResponseTable, frequencyHz: number): Complex {
  let [low, high] = [0, table.length - 1];
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (table[middle].frequencyHz <= frequencyHz) low = middle;
    else high = middle;
  }
  const [from, to] = [table[low], table[high]];
  const share = Math.min(
    1,
    Math.log(frequencyHz / from.frequencyHz) / Math.log(to.frequencyHz / from.frequencyHz),
  );
  return polar(
    from.amplitude * (to.amplitude / from.amplitude) ** share,
    from.phaseRad + Math.max(0, share) * (to.phaseRad - from.phaseRad),
  );
}
