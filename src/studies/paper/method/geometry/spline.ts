import { intervalOf } from './series';

/** A natural cubic spline through two points or more, and straight beyond them. `xs` must rise. */
export function splineThrough(xs: readonly number[], ys: readonly number[]): (x: number) => number {
  const last = xs.length - 1;
  const width = (at: number): number => xs[at + 1] - xs[at];
  const chord = (at: number): number => (ys[at + 1] - ys[at]) / width(at);
  // Second derivatives, by the Thomas algorithm.
  const [bends, carried] = [new Float64Array(xs.length), new Float64Array(xs.length)];
  for (let at = 1; at < last; at++) {
    const pivot = 2 * (width(at - 1) + width(at)) - width(at - 1) * carried[at - 1];
    carried[at] = width(at) / pivot;
    bends[at] = (6 * (chord(at) - chord(at - 1)) - width(at - 1) * bends[at - 1]) / pivot;
  }
  for (let at = last - 1; at > 0; at--) bends[at] -= carried[at] * bends[at + 1];

  return (x) => {
    if (x < xs[0]) return ys[0] + (x - xs[0]) * (chord(0) - (width(0) * bends[1]) / 6);
    const at = intervalOf(xs, x);
    if (x > xs[last]) return ys[last] + (x - xs[last]) * (chord(at) + (width(at) * bends[at]) / 6);
    const part = (x - xs[at]) / width(at);
    const sag = (2 - part) * bends[at] + (1 + part) * bends[at + 1];
    return ys[at] + (x - xs[at]) * chord(at) - (width(at) ** 2 * part * (1 - part) * sag) / 6;
  };
}
