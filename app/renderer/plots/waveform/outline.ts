import { MinMaxPyramid } from '#core/signal/min-max';
import { sampleIndexAt, sampleTimeUs, traceEndUs, type Samples, type Trace } from '#core/trace';
import { isForPrint } from '#figures/look';
import type { Geometry } from './geometry';

/** With more samples than this to a column of pixels, only their extremes are drawn. */
const MOST_SAMPLES_A_COLUMN = 2;
const PRINTED_LINE_PX = 0.6;

/** What shows of one trace: its samples, or the extremes in each column of pixels. */
export type Outline = Readonly<{
  x: number;
  stepX: number;
  min: ArrayLike<number>;
  /** The same array as `min` where these are samples. */
  max: ArrayLike<number>;
}>;

const pyramids = new WeakMap<Samples, MinMaxPyramid>();

/** Null for a trace out of view. The cost follows the width in pixels, not the trace's length. */
export function outlineOf(trace: Trace, geometry: Geometry, pixelRatio: number): Outline | null {
  const { view, left, width } = geometry;
  const { samples } = trace;
  if (trace.startUs > view.toUs || traceEndUs(trace) < view.fromUs) return null;
  const [from, to] = [sampleIndexAt(trace, view.fromUs), sampleIndexAt(trace, view.toUs)];
  const perColumn = (to - from) / ((width - left) * pixelRatio);
  if (perColumn <= MOST_SAMPLES_A_COLUMN) {
    const first = Math.max(0, Math.floor(from));
    const shown = samples.subarray(first, Math.ceil(to) + 1);
    const x = geometry.xOf(sampleTimeUs(trace, first));
    return { x, stepX: (width - left) / (to - from), min: shown, max: shown };
  }
  const pyramid = pyramids.get(samples) ?? new MinMaxPyramid(samples);
  pyramids.set(samples, pyramid);
  const first = Math.max(0, Math.floor(-from / perColumn));
  const end = Math.ceil((Math.min(to, samples.length) - from) / perColumn);
  return {
    x: left + first / pixelRatio,
    stepX: 1 / pixelRatio,
    ...pyramid.columns(from + first * perColumn, from + end * perColumn, end - first),
  };
}

/** The level about which outlines swing, and their farthest reach from it. */
export function swingOf(outlines: readonly Outline[]): { centre: number; reach: number } {
  let [total, count, least, most] = [0, 0, Infinity, -Infinity];
  for (const { min, max } of outlines) {
    for (let index = 0; index < min.length; index++) {
      if (Number.isNaN(min[index])) continue;
      total += (min[index] + max[index]) / 2;
      count++;
      least = Math.min(least, min[index]);
      most = Math.max(most, max[index]);
    }
  }
  if (count === 0) return { centre: 0, reach: 0 };
  const centre = total / count;
  return { centre, reach: Math.max(most - centre, centre - least) };
}

export function drawOutline(
  context: CanvasRenderingContext2D,
  { x, stepX, min, max }: Outline,
  yOf: (value: number) => number,
): void {
  // A file has no pixels to fill, so there a line runs between the extremes.
  if (min === max || isForPrint()) {
    if (isForPrint()) context.lineWidth = PRINTED_LINE_PX;
    context.beginPath();
    for (let index = 0; index < min.length; index++) {
      const isFalling = index > 0 && max[index] + min[index] < max[index - 1] + min[index - 1];
      context.lineTo(x + index * stepX, yOf((isFalling ? max : min)[index]));
      if (min !== max) context.lineTo(x + index * stepX, yOf((isFalling ? min : max)[index]));
    }
    context.stroke();
    return;
  }
  // A column is one pixel wide. Edges on whole pixels need no blending, which is the slow part.
  const onPixel = (y: number): number => Math.round(y / stepX) * stepX;
  for (let index = 0; index < min.length; index++) {
    if (Number.isNaN(min[index])) continue;
    // Each column reaches to the one before, so that a steep stroke has no holes.
    const before = index > 0 && !Number.isNaN(min[index - 1]) ? index - 1 : index;
    const top = onPixel(yOf(Math.max(max[index], min[before])) - 0.5);
    const bottom = onPixel(yOf(Math.min(min[index], max[before])) + 0.5);
    context.fillRect(x + index * stepX, top, stepX, bottom - top);
  }
}
