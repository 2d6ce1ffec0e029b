import type { TimeSpan } from '#core/spans';
import { runsWhere, type Run } from '../geometry/series';
import type { Ink } from '../lines/ink';
import type { SheetMap } from '../sheet/sheet-map';
import type { Ribbon } from '../track/ribbon';
import { JUMP_REACH, TimeGrid } from '../track/time-grid';
import { cellsIn, cutPatch } from '../track/track';

/** A dated line with all its ink read, as far as `reachMm` from the baseline. */
export class TimeRibbon extends TimeGrid implements Ribbon {
  readonly ink: Float32Array;
  /** Columns in which the pen jumps to or from a time mark. */
  readonly jumps: Run[];

  constructor(source: Ink, map: SheetMap, span: TimeSpan, reachMm: number) {
    super(source, map, span, reachMm);
    const { columns, rows, liftRows } = this;
    this.ink = cutPatch(this, { first: 0, end: columns }, 0, rows).ink;
    const reach = cellsIn(JUMP_REACH, this);
    this.jumps = runsWhere(
      columns,
      (at) => liftRows[Math.max(0, at - reach)] !== liftRows[Math.min(columns - 1, at + reach)],
    );
  }
}
