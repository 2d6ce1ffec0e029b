import type { Pixel } from '#core/pixel';
import { MinMaxPyramid } from '#core/signal/min-max';
import type { TimeSpan } from '#core/spans';
import { clamp } from '#core/statistics';
import { addSeconds } from '#core/time';
import { sampleIndexAt, sampleTimeUs, type Trace } from '#core/trace';
import type { SheetMap } from '../sheet/sheet-map';
import { pixelPaths, type Tracing } from './trace';

/** What a viewer shows of a scan: a box of its pixels, at so many screen pixels to each. */
export type Sight = Readonly<{ least: Pixel; most: Pixel; scale: number }>;

/** In screen pixels: a run this low is one point, and one this narrow is its two extremes. */
const [FLAT_PX, NARROW_PX] = [1, 1.5];
/** No run is longer, so that it follows the bends of its baseline. */
const LONGEST_RUN_PX = 50;
/** A mark that lifts the pen by less on the screen is not drawn. */
const LEAST_MARK_PX = 3;

/** Lays a record of any length on its scan, with only the points that a viewer can tell apart. */
export class DrawnRecord {
  private readonly extremes: MinMaxPyramid;

  constructor(
    private readonly trace: Trace,
    private readonly map: SheetMap,
  ) {
    this.extremes = new MinMaxPyramid(trace.samples);
  }

  /** One polyline for each part of the spans that is in sight. */
  paths(spans: readonly TimeSpan[], sight: Sight): Pixel[][] {
    const { trace, map } = this;
    const indexAt = (timeUs: number): number =>
      clamp(Math.round(sampleIndexAt(trace, timeUs)), 0, trace.samples.length - 1);
    return spans.flatMap(({ fromUs, toUs }) => {
      const runs: Tracing['points'][] = [[]];
      this.gather(indexAt(fromUs), indexAt(toUs) + 1, sight, runs);
      const ends = [fromUs, toUs].map((timeUs) => this.pointAt(indexAt(timeUs)));
      // A run may be a single point, which draws nothing without its span's ends.
      if (runs[0].length > 0) runs[0].unshift(ends[0]);
      if (runs.at(-1)!.length > 0) runs.at(-1)!.push(ends[1]);
      return runs.flatMap((points) => (points.length > 0 ? pixelPaths(points, map) : []));
    });
  }

  private pointAt(
    index: number,
    deflectionMm = this.trace.samples[index],
  ): Tracing['points'][number] {
    return { timeUs: sampleTimeUs(this.trace, index), deflectionMm };
  }

  /** Halves the samples from `first` up to `end` until each half is out of sight, flat or narrow. */
  private gather(first: number, end: number, sight: Sight, runs: Tracing['points'][]): void {
    const { trace, map } = this;
    const points = runs.at(-1)!;
    if (end - first <= 2) {
      for (let index = first; index < end; index++) points.push(this.pointAt(index));
      return;
    }
    const {
      min: [leastMm],
      max: [mostMm],
    } = this.extremes.columns(first, end, 1);
    const [fromUs, toUs] = [first, end - 1].map((index) => sampleTimeUs(trace, index));
    const widthPx = ((end - first) / trace.samplingRateHz) * map.pixelsPerS * sight.scale;
    const middle = (first + end) >> 1;
    if (map.lineAt(fromUs) === map.lineAt(toUs)) {
      if (!this.isInSight({ fromUs, toUs }, Math.max(-leastMm, mostMm), sight)) {
        if (points.length > 0) runs.push([]);
        return;
      }
      const isFlat = (mostMm - leastMm) * map.pixelsPerMm * sight.scale < FLAT_PX;
      if (isFlat && widthPx < LONGEST_RUN_PX && !this.showsMark({ fromUs, toUs }, sight)) {
        points.push(this.pointAt(first), this.pointAt(end - 1));
        return;
      }
      if (widthPx < NARROW_PX) {
        const isRising = trace.samples[first] < trace.samples[end - 1];
        const [early, late] = isRising ? [leastMm, mostMm] : [mostMm, leastMm];
        points.push(this.pointAt(first, early), this.pointAt(end - 1, late));
        return;
      }
    }
    this.gather(first, middle, sight, runs);
    this.gather(middle, end, sight, runs);
  }

  private isInSight(
    { fromUs, toUs }: TimeSpan,
    reachMm: number,
    { least, most, scale }: Sight,
  ): boolean {
    const { map } = this;
    const [from, to] = [map.pixelAt(fromUs), map.pixelAt(toUs)];
    const marginPx =
      reachMm * map.pixelsPerMm + Math.abs(map.layout.markHeightPx) + LONGEST_RUN_PX / scale;
    return (['x', 'y'] as const).every(
      (axis) =>
        Math.max(from[axis], to[axis]) + marginPx >= least[axis] &&
        Math.min(from[axis], to[axis]) - marginPx <= most[axis],
    );
  }

  private showsMark({ fromUs, toUs }: TimeSpan, { scale }: Sight): boolean {
    const { map } = this;
    if (Math.abs(map.layout.markHeightPx) * scale < LEAST_MARK_PX) return false;
    const { timeUs, lengthS } = map.markBefore(toUs);
    return timeUs <= toUs && addSeconds(timeUs, lengthS) >= fromUs;
  }
}
