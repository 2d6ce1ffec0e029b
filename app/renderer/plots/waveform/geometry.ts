import { clamp, extent } from '#core/statistics';
import type { TimeUs } from '#core/time';
import type { Lane, TimeSpan } from './lanes';

export const TIME_AXIS_PX = 24;
const LANE_AXIS_PX = 52;
const SHORTEST_VIEW_US = 50_000;

export type Band = Readonly<{ middle: number; half: number }>;

/** Where times and lanes fall on a canvas of one size. */
export class Geometry {
  readonly left: number;
  readonly bottom: number;
  readonly bands: Band[];
  /** The positions at the top and bottom edges, where lanes are placed on an axis. */
  readonly range: readonly [number, number] | null = null;

  constructor(
    lanes: readonly Lane[],
    readonly view: TimeSpan,
    readonly width: number,
    height: number,
    hasAxis: boolean,
  ) {
    this.left = hasAxis ? LANE_AXIS_PX : 0;
    this.bottom = height - TIME_AXIS_PX;
    const half = this.bottom / Math.max(lanes.length, 1) / 2;
    this.bands = lanes.map((_, index) => ({ middle: (2 * index + 1) * half, half }));
    if (!hasAxis) return;
    const [least, most] = extent(lanes.map(({ position = 0 }) => position));
    const reach = clamp(0.8 * half, 12, 44);
    const margin = most > least ? ((most - least) * reach) / (this.bottom - 2 * reach) : 1;
    this.range = [least - margin, most + margin];
    this.bands = lanes.map(({ position = 0 }) => ({ middle: this.yOf(position), half: reach }));
  }

  xOf(timeUs: TimeUs): number {
    const { fromUs, toUs } = this.view;
    return this.left + ((timeUs - fromUs) / (toUs - fromUs)) * (this.width - this.left);
  }

  timeAt(x: number): TimeUs {
    const { fromUs, toUs } = this.view;
    return Math.round(fromUs + ((x - this.left) / (this.width - this.left)) * (toUs - fromUs));
  }

  yOf(position: number): number {
    const [top, bottom] = this.range ?? [0, 1];
    return ((position - top) / (bottom - top)) * this.bottom;
  }

  /** Where each lane's caption goes. On an axis, those that would overlap are moved apart. */
  captionYs(linePx: number): number[] {
    if (!this.range)
      return this.bands.map(({ middle, half }) => middle - half + Math.min(11, half));
    const ys = this.bands.map(({ middle }) => middle - 9);
    const downward = [...ys.keys()].sort((one, other) => ys[one] - ys[other]);
    const stepPx = Math.min(linePx, this.bottom / ys.length);
    let limit = -stepPx / 2;
    for (const at of downward) limit = ys[at] = Math.max(ys[at], limit + stepPx);
    limit = this.bottom + stepPx / 2;
    for (const at of downward.reverse()) limit = ys[at] = Math.min(ys[at], limit - stepPx);
    return ys;
  }

  /** The index of the nearest lane. */
  laneAt(y: number): number {
    const offsets = this.bands.map(({ middle }) => Math.abs(middle - y));
    return offsets.indexOf(Math.min(...offsets));
  }
}

/** A factor below 1 zooms in. The time `aboutUs` stays where it is, unless a limit is met. */
export function zoomed(
  view: TimeSpan,
  factor: number,
  aboutUs: TimeUs,
  limits: TimeSpan,
): TimeSpan {
  const widthUs = view.toUs - view.fromUs;
  const wantedUs = Math.max(widthUs * factor, SHORTEST_VIEW_US);
  const fromUs = aboutUs - ((aboutUs - view.fromUs) * wantedUs) / widthUs;
  return moved({ fromUs, toUs: fromUs + wantedUs }, 0, limits);
}

export function moved(view: TimeSpan, byUs: number, limits: TimeSpan): TimeSpan {
  const widthUs = Math.round(Math.min(view.toUs - view.fromUs, limits.toUs - limits.fromUs));
  const fromUs = Math.round(clamp(view.fromUs + byUs, limits.fromUs, limits.toUs - widthUs));
  return { fromUs, toUs: fromUs + widthUs };
}
