import type { TimeSpan } from '#core/spans';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import type { Place } from '../geometry/axes';
import { runsWhere, wholeNumbers, type Run } from '../geometry/series';
import type { Ink } from '../lines/ink';
import type { SheetMap } from '../sheet/sheet-map';
import { isHiddenByMark, liftMm } from '../sheet/time-marks';
import type { Spot } from './ribbon';
import { cellsIn, type Grid } from './track';

/** A finer scan is read in larger cells: a stroke this many cells wide holds all that it can tell. */
const FINEST_STROKE = 4;
const FURTHEST_MM = 100;
/** In stroke widths: how far to each side the jump to a mark spoils the line. */
export const JUMP_REACH = 0.7;

export type PenPoint = Readonly<{ timeUs: TimeUs; deflectionMm: number }>;

/** One line of a dated sheet, with helix, tilt, uneven speed, arc and time marks taken out. */
export class TimeGrid implements Grid {
  readonly columns: number;
  readonly rows: number;
  readonly strokeWidth: number;
  readonly lineWidth: number;
  readonly spacing: number;
  readonly noise: number;
  readonly restRow: number;
  readonly blind: Run[];
  /** In each column, how far a time mark holds the pen up. */
  readonly liftRows: number[];
  protected readonly cellMm: number;
  private readonly cellS: number;
  protected readonly rests: (Place & { line: number })[];
  /** By lift: how far the arc carries the pen along the paper in each row. */
  private readonly arcsPx = new Map<number, Float64Array>();

  constructor(
    protected readonly source: Ink,
    protected readonly map: SheetMap,
    private readonly span: TimeSpan,
    reachMm = FURTHEST_MM,
  ) {
    const { pixelsPerMm, layout } = map;
    const cellPx = cellPxOf(map);
    const durationS = secondsBetween(span.fromUs, span.toUs);
    this.columns = Math.ceil((durationS * map.pixelsPerS) / cellPx) + 1;
    this.cellS = durationS / (this.columns - 1);
    this.cellMm = cellPx / pixelsPerMm;
    const { widthPx, heightPx } = source.image;
    this.restRow = Math.round(Math.min(reachMm * pixelsPerMm, widthPx, heightPx) / cellPx);
    this.rows = 2 * this.restRow + 1;
    this.strokeWidth = this.lineWidth = layout.strokeWidthPx / cellPx;
    this.spacing = layout.lineSpacingPx / cellPx;
    this.noise = source.noise;

    const timesUs = wholeNumbers(0, this.columns - 1).map((column) => this.timeOf(column));
    this.rests = timesUs.map((timeUs) => map.restAt(timeUs));
    this.liftRows = timesUs.map((timeUs) => liftMm(map, timeUs) / this.cellMm);
    const reachS = cellsIn(JUMP_REACH, this) * this.cellS;
    this.blind = runsWhere(this.columns, (column) => isHiddenByMark(map, timesUs[column], reachS));
  }

  readonly read = (column: number, firstRow: number, cells: Float32Array): void => {
    const { map, source } = this;
    const [rest, lift] = [this.rests[column], this.liftRows[column]];
    const arcsPx = this.arcsAt(lift);
    const cellPx = this.cellMm * map.pixelsPerMm;
    for (let at = 0, row = firstRow; at < cells.length; at++, row++) {
      const u = map.onPaper(rest.u + arcsPx[row]);
      const v = rest.v + (this.restRow - row + lift) * cellPx;
      const { x, y } = map.pixelOn(u, v);
      cells[at] = source.at(x, y);
    }
  };

  timeOf(column: number): TimeUs {
    return addSeconds(this.span.fromUs, column * this.cellS);
  }

  deflectionOf(row: number): number {
    return (this.restRow - row) * this.cellMm;
  }

  spotOf({ timeUs, deflectionMm }: PenPoint): Spot {
    const column = secondsBetween(this.span.fromUs, timeUs) / this.cellS;
    return { column, row: this.restRow - deflectionMm / this.cellMm };
  }

  spanOf({ first, end }: Run): TimeSpan {
    return { fromUs: this.timeOf(first - 0.5), toUs: this.timeOf(end - 0.5) };
  }

  private arcsAt(lift: number): Float64Array {
    if (!this.arcsPx.has(lift)) {
      const arcOf = (row: number): number => this.map.arcPx(this.deflectionOf(row - lift));
      this.arcsPx.set(
        lift,
        new Float64Array(this.rows).map((_, row) => arcOf(row)),
      );
    }
    return this.arcsPx.get(lift)!;
  }
}

export function cellPxOf({ layout, pixelsPerMm }: SheetMap): number {
  // On film the line at rest is thick, yet its fast strokes are as thin as any.
  return Math.max(1, Math.min(layout.strokeWidthPx / FINEST_STROKE, pixelsPerMm / 30));
}
