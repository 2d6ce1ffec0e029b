import type { Text } from '#core/text';
import { US_PER_S } from '#core/time';
import type { Note } from './artwork';
import type { Colours } from './look';

export type Position = Readonly<{ x: number; y: number }>;

export type Axis = Readonly<{
  label: Text;
  unit?: string;
  /** Values on a time axis are TimeUs. */
  scale?: 'linear' | 'log' | 'time';
  reversed?: boolean;
  min?: number;
  max?: number;
  step?: number;
  integer?: boolean;
}>;

export type Point = Position &
  Readonly<{
    xError?: number | null;
    yError?: number | null;
    /** The other edge of a band. */
    y2?: number;
    colour?: string;
    /** Radius in pixels. */
    size?: number;
    hollow?: boolean;
    selected?: boolean;
    /** Heads the tooltip. */
    label?: string;
    /** For the caller, to know which point was picked. */
    key?: string | number;
  }>;

export type Series = Readonly<{
  label: Text;
  kind: 'scatter' | 'line' | 'step' | 'bars' | 'band';
  points: readonly Point[];
  colour?: string;
  dashed?: boolean;
  width?: number;
  size?: number;
  shape?: 'circle' | 'triangle' | 'rect' | 'rectRot' | 'cross' | 'star';
  inLegend?: boolean;
  /** Its label is written on the plot, near its end. */
  isLabelled?: boolean;
}>;

/** A line across the plot, or with `to` a shaded range. */
export type Guide = Readonly<{
  axis: 'x' | 'y';
  at: number;
  to?: number;
  label?: Text;
  colour?: string;
}>;

export type Handle = Position &
  Readonly<{ id: string; axis?: 'x' | 'y'; colour?: string; label?: Text }>;

export type PlotContent = Readonly<{
  x: Axis;
  y: Axis;
  series: readonly Series[];
  guides?: readonly Guide[];
  /** Its method, window and fitted values, which are printed above it. */
  notes?: readonly Note[];
}>;

export function colourOf(series: Series, index: number, theme: Colours): string {
  return series.colour ?? theme.series[index % theme.series.length];
}

/** Counts at the centres of bins whose edges are multiples of the width. Empty bins are left out. */
export function histogram(values: Iterable<number>, binWidth: number): Point[] {
  const counts = new Map<number, number>();
  for (const value of values) {
    // 0.3 / 0.1 falls just short of 3, yet a magnitude of 0.3 belongs to the bin that starts there.
    const bin = Math.floor(value / binWidth + 1e-9);
    if (Number.isFinite(bin)) counts.set(bin, (counts.get(bin) ?? 0) + 1);
  }
  return [...counts]
    .sort(([a], [b]) => a - b)
    .map(([bin, count]) => ({ x: (bin + 0.5) * binWidth, y: count, xError: binWidth / 2 }));
}

/** Half the width of a bar that has no `xError`: half the least gap between bars. */
export function halfBarWidth(points: readonly Point[]): number {
  const xs = [...new Set(points.map(({ x }) => x))].sort((a, b) => a - b);
  const gap = xs.slice(1).reduce((least, x, index) => Math.min(least, x - xs[index]), Infinity);
  return Number.isFinite(gap) ? gap / 2 : 0.5;
}

/** The range that shows every mark whole, or null if there is none. */
export function extentOf(content: PlotContent, axis: 'x' | 'y'): [number, number] | null {
  let [least, most] = [Infinity, -Infinity];
  const floor = content[axis].scale === 'log' ? 0 : -Infinity;
  const include = (value: number): void => {
    if (!(value > floor && value < Infinity)) return;
    [least, most] = [Math.min(least, value), Math.max(most, value)];
  };
  for (const { kind, points } of content.series) {
    const usualReach = kind === 'bars' && axis === 'x' ? halfBarWidth(points) : 0;
    if (kind === 'bars' && axis === 'y') include(0);
    for (const point of points) {
      const reach = (axis === 'x' ? point.xError : point.yError) ?? usualReach;
      include(point[axis] - reach);
      include(point[axis] + reach);
      if (axis === 'y') include(point.y2 ?? point.y);
    }
  }
  return least <= most ? [least, most] : null;
}

const MARGIN = 0.06;

/** Keeps marks off the frame. An axis that ends on zero keeps that end. */
export function withMargin(extent: [number, number] | null, { scale }: Axis): number[] {
  if (!extent) return [];
  const [least, most] = extent;
  if (scale === 'log') {
    const factor = most > least ? (most / least) ** MARGIN : 2;
    return [least / factor, most * factor];
  }
  const span = most - least || (scale === 'time' ? 60 * US_PER_S : Math.abs(most) || 1);
  return [least === 0 && most > 0 ? 0 : least - MARGIN * span, most + MARGIN * span];
}
