import type { Observed } from './brune-fit';

/**
 * Given the corner, y = ln Ω + ln(1 + (f / fc)²) is a straight line in x = −π f, whose slope is t*.
 * These are its weighted means and centred sums. d is the derivative of the model by log10 fc.
 */
export type Line = Readonly<
  Record<'weight' | 'meanX' | 'meanY' | 'meanD' | 'xx' | 'xy' | 'yy' | 'xd' | 'dd', number>
>;

export function linesOf({
  frequenciesHz,
  amplitudesMS,
  weights,
}: Observed): (logCorner: number) => Line {
  const used = (values: readonly number[]): Float64Array =>
    new Float64Array(values.filter((_, at) => weights[at] > 0));
  const [hz, logs, shares] = [frequenciesHz, amplitudesMS.map(Math.log), weights].map(used);
  return (logCorner) => lineAt(hz, logs, shares, 10 ** logCorner);
}

function lineAt(
  frequenciesHz: Float64Array,
  logs: Float64Array,
  weights: Float64Array,
  cornerHz: number,
): Line {
  const sums = { weight: 0, x: 0, y: 0, d: 0, xx: 0, xy: 0, yy: 0, xd: 0, dd: 0 };
  for (let at = 0; at < logs.length; at++) {
    const weight = weights[at];
    const ratio = frequenciesHz[at] / cornerHz;
    const fall = 1 + ratio * ratio;
    const x = -Math.PI * frequenciesHz[at];
    const y = logs[at] + Math.log(fall);
    const d = (2 * Math.LN10 * ratio * ratio) / fall;
    sums.weight += weight;
    sums.x += weight * x;
    sums.y += weight * y;
    sums.d += weight * d;
    sums.xx += weight * x * x;
    sums.xy += weight * x * y;
    sums.yy += weight * y * y;
    sums.xd += weight * x * d;
    sums.dd += weight * d * d;
  }
  const { weight, x, y, d } = sums;
  return {
    weight,
    meanX: x / weight,
    meanY: y / weight,
    meanD: d / weight,
    xx: sums.xx - (x * x) / weight,
    xy: sums.xy - (x * y) / weight,
    yy: sums.yy - (y * y) / weight,
    xd: sums.xd - (x * d) / weight,
    dd: sums.dd - (d * d) / weight,
  };
}
