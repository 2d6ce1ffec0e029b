import { extent, mean, median } from '#core/statistics';
import { runsWhere, wholeNumbers, type Run } from '../geometry/series';
import { strokeLevel } from '../track/ribbon';
import { SIDES, type Swings } from './swings';
import type { TimeRibbon } from './time-ribbon';

/** In columns. A tip this near the edge of a step may lie on either side, so the readings are averaged. */
const EDGE_SHIFTS = [-0.3, -0.15, 0, 0.15, 0.3];

/**
 * One side of a line's strokes: the upper or the lower of `SIDES`. Heights are rows
 * that grow away from the line, as they lie on the paper, where a time mark lifts them.
 */
export class Outline {
  private readonly heights: Float32Array;
  /** What each column's height gains when the marks are taken out. In a jolt, the lesser reading is the sure one. */
  private readonly unlifts: number[];
  private readonly ribbon: TimeRibbon;
  private readonly isMerged: Uint8Array;
  private readonly reaches: Float32Array;
  private readonly step: number;

  constructor({ ribbon, restRow, heights, isMerged, jolts }: Swings, side: number) {
    const step = SIDES[side];
    const reaches = heights[side].map((rows) => rows + step * restRow);
    [this.ribbon, this.isMerged, this.reaches, this.step] = [ribbon, isMerged, reaches, step];
    const { liftRows } = ribbon;
    this.unlifts = liftRows.map((rows) => step * rows);
    this.heights = reaches.map((reach, at) => reach - this.unlifts[at]);
    for (const { first, end } of jolts) {
      this.unlifts.fill(Math.min(...this.unlifts.slice(first, end)), first, end);
    }
  }

  /** The row furthest from the line that the pen's centre reached between two columns, which need not be whole. */
  extremeRow(from: number, to: number): number {
    const { unlifts, isMerged } = this;
    const readings = EDGE_SHIFTS.map((shift) => {
      const [first, last] = [Math.max(0, from + shift), Math.min(unlifts.length - 1, to + shift)];
      const changes = wholeNumbers(Math.ceil(first + 0.5), Math.floor(last + 0.5))
        .filter((column) => [unlifts, isMerged].some((each) => each[column] !== each[column - 1]))
        .map((column) => column - 0.5);
      const edges = [first, ...changes, last];
      const parts = edges.slice(1).map((end, at) => {
        const middle = Math.round((edges[at] + end) / 2);
        if (isMerged[middle]) return this.highestWithin(edges[at], end) + unlifts[middle];
        const [left, right] = [
          Math.min(middle, Math.ceil(edges[at])),
          Math.max(middle, Math.floor(end)),
        ];
        return extent(this.reaches.subarray(left, right + 1))[1];
      });
      return Math.max(...parts);
    });
    return this.step * mean(readings);
  }

  /** Comes down from above until the pen, which is narrower than its ink, has been between the columns. */
  private highestWithin(from: number, to: number): number {
    const margin = Math.ceil(this.ribbon.strokeWidth);
    const offset = Math.max(0, Math.floor(from) - margin);
    const near = this.heights.subarray(offset, Math.ceil(to) + margin + 1);
    const [lowest, highest] = extent(near);
    const trials = Float32Array.from([...near, ...wholeNumbers(Math.ceil(lowest), highest)]);
    const isReached = (height: number): boolean =>
      runsWhere(near.length, (at) => near[at] >= height).some(({ first, end }) => {
        const [left, right] = this.penAcross({ first: offset + first, end: offset + end }, height);
        return left <= to && right >= from;
      });
    return trials.sort().reverse().find(isReached) ?? lowest;
  }

  /** Between which columns the pen's centre drew a run of ink at one height. */
  private penAcross({ first, end }: Run, height: number): [number, number] {
    const inset = this.ribbon.strokeWidth / 2;
    const left = this.sideOfInk(first, -1, height) + inset;
    const right = this.sideOfInk(end - 1, 1, height) - inset;
    return left < right ? [left, right] : [(left + right) / 2, (left + right) / 2];
  }

  /** Where an upright stroke falls to half its strength, to the left (`way` -1) or right of a column. */
  private sideOfInk(column: number, way: number, height: number): number {
    const reach = Math.ceil(this.ribbon.strokeWidth);
    const inks = wholeNumbers(-1, reach).map((by) => this.uprightInk(column + way * by, height));
    const half = Math.max(...inks.slice(0, 3)) / 2;
    const peak = inks.indexOf(2 * half);
    const outside = inks.findIndex((ink, at) => at > peak && ink < half);
    if (2 * half < strokeLevel(this.ribbon) || outside < 0) return column + way / 2;
    const part = (inks[outside - 1] - half) / (inks[outside - 1] - inks[outside]);
    return column + way * (outside - 2 + part);
  }

  /** Ink at a height that also goes on towards the line, as that of a neighbouring line does not. */
  private uprightInk(column: number, height: number): number {
    const { ink, rows, strokeWidth } = this.ribbon;
    const { step } = this;
    const cell = column * rows + Math.round(step * height + (this.ribbon.liftRows[column] ?? 0));
    const inwards = wholeNumbers(0, Math.ceil(3 * strokeWidth)).map(
      (by) => ink[cell - step * by] ?? 0,
    );
    return Math.min(mean(inwards.slice(0, 3)), median(inwards));
  }
}
