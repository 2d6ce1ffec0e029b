import { InputError } from '#core/problem';
import { extent } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import { bestPath, type CellPath } from './best-path';
import { findDoubts, type Doubts } from './doubts';
import type { Ink } from './ink';
import { problems } from './messages';
import { pathCosts, type OwnBand, type PathCosts } from './path-costs';
import { edgeOfInk, type Ribbon, type Spot } from './ribbon';
import { runsWhere, type Run } from './series';
import type { SheetMap } from './sheet-map';
import type { TimeSpan } from './spans';

/** A finer scan is read in larger cells: a stroke this many cells wide holds all that it can tell. */
const FINEST_STROKE = 4;
/** The ribbon reaches this far from the baseline, and further if the trace comes near its edge. */
const REACHES_MM = [16, 40, 100];
const LONGEST_MIN = 120;
/** A long stretch is followed in pieces, each with a run-up at both ends. */
const PIECE_CELLS = 4000;
const RUN_UP_CELLS = 150;

export type PenPoint = Readonly<{ timeUs: TimeUs; deflectionMm: number }>;

/** One line of a dated sheet, with helix, tilt, uneven speed, arc and time marks taken out. */
export class TimeRibbon implements Ribbon {
  readonly columns: number;
  readonly rows: number;
  readonly ink: Float32Array;
  readonly strokeWidth: number;
  readonly noise: number;
  readonly own: OwnBand;
  /** Columns in which the pen jumps to or from a time mark. */
  readonly jumps: Run[];
  /** In each column, how far a time mark holds the pen up. */
  readonly liftRows: number[];
  private readonly restRow: number;
  private readonly cellMm: number;
  private readonly cellS: number;

  constructor(
    source: Ink,
    map: SheetMap,
    private readonly span: TimeSpan,
    reachMm: number,
  ) {
    const { pixelsPerMm } = map;
    const { strokeWidthPx, lineSpacingPx } = map.layout;
    const cellPx = cellPxOf(map);
    const durationS = secondsBetween(span.fromUs, span.toUs);
    this.columns = Math.ceil((durationS * map.pixelsPerS) / cellPx) + 1;
    this.cellS = durationS / (this.columns - 1);
    this.cellMm = cellPx / pixelsPerMm;
    const { widthPx, heightPx } = source.image;
    this.restRow = Math.round(Math.min(reachMm * pixelsPerMm, widthPx, heightPx) / cellPx);
    this.rows = 2 * this.restRow + 1;
    this.strokeWidth = strokeWidthPx / cellPx;
    this.noise = source.noise;
    this.own = { restRow: () => this.restRow, halfHeight: (0.3 * lineSpacingPx) / cellPx };
    this.ink = new Float32Array(this.columns * this.rows);

    const lifts = Array.from({ length: this.columns }, (_, column) =>
      liftMm(map, this.timeOf(column)),
    );
    this.liftRows = lifts.map((mm) => mm / this.cellMm);
    const reach = Math.ceil(0.7 * this.strokeWidth);
    const liftAt = (column: number): number =>
      lifts[Math.max(0, Math.min(this.columns - 1, column))];
    this.jumps = runsWhere(
      this.columns,
      (column) => liftAt(column - reach) !== liftAt(column + reach),
    );
    this.fill(source, map, lifts);
  }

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

  private fill(source: Ink, map: SheetMap, lifts: readonly number[]): void {
    const { along, up } = map.layout;
    let [arcsPx, heightsPx] = [new Float64Array(0), new Float64Array(0)];
    lifts.forEach((lift, column) => {
      if (lift !== lifts[column - 1]) {
        const mm = Float64Array.from(
          { length: this.rows },
          (_, row) => this.deflectionOf(row) + lift,
        );
        [arcsPx, heightsPx] = [
          mm.map((one) => map.arcPx(one)),
          mm.map((one) => one * map.pixelsPerMm),
        ];
      }
      const rest = map.restAt(this.timeOf(column));
      for (let row = 0; row < this.rows; row++) {
        const u = map.onPaper(rest.u + arcsPx[row]);
        const v = rest.v + heightsPx[row];
        this.ink[column * this.rows + row] = source.at(
          u * along.x + v * up.x,
          u * along.y + v * up.y,
        );
      }
    });
  }
}

export function cellPxOf({ layout, pixelsPerMm }: SheetMap): number {
  // On film the line at rest is thick, yet its fast strokes are as thin as any.
  return Math.max(1, Math.min(layout.strokeWidthPx / FINEST_STROKE, pixelsPerMm / 30));
}

/** How far a time mark holds the pen aside at that time. */
export function liftMm(map: SheetMap, timeUs: TimeUs): number {
  const mark = map.markBefore(timeUs);
  const isLifted = timeUs >= mark.timeUs && timeUs < addSeconds(mark.timeUs, mark.lengthS);
  return isLifted ? map.layout.markHeightPx / map.pixelsPerMm : 0;
}

export type Followed = Readonly<{
  ribbon: TimeRibbon;
  costs: PathCosts;
  path: CellPath;
  doubts: Doubts;
}>;

/** The best path along one piece of a line, through each of `pins` that is within it. */
export function followPiece(
  ink: Ink,
  map: SheetMap,
  span: TimeSpan,
  pins: readonly PenPoint[],
): Followed {
  const inside = pins.filter(({ timeUs }) => timeUs >= span.fromUs && timeUs <= span.toUs);
  const pinnedMm = Math.max(0, ...inside.map(({ deflectionMm }) => Math.abs(deflectionMm)));
  for (let attempt = 0; ; attempt++) {
    const ribbon = new TimeRibbon(ink, map, span, Math.max(REACHES_MM[attempt], 1.3 * pinnedMm));
    const costs = pathCosts(ribbon, ribbon.own);
    // The strokes of a jump are the clock's, not the ground's.
    for (const { first, end } of ribbon.jumps) {
      costs.vertical.fill(0.1, first * ribbon.rows, end * ribbon.rows);
      costs.onward.fill(0, first * ribbon.rows, end * ribbon.rows);
    }
    const path = bestPath(
      ribbon,
      costs,
      inside.map((pin) => ribbon.spotOf(pin)),
    );
    // A path need not visit the edge of strokes that have merged.
    const edges = [-1, 1].flatMap((step) =>
      Array.from(path.exit, (row, column) => edgeOfInk(ribbon, column, row, step) ?? row),
    );
    const [top, bottom] = extent(edges);
    const isClear = top > 0.1 * ribbon.rows && bottom < 0.9 * ribbon.rows;
    if (isClear || attempt === REACHES_MM.length - 1) {
      return { ribbon, costs, path, doubts: findDoubts(ribbon, costs, path, ribbon.own) };
    }
  }
}

/** Cuts a stretch into pieces: `kept` tile it, and `read` adds the run-up that the sheet has room for. */
export function piecesOf(map: SheetMap, span: TimeSpan): { kept: TimeSpan; read: TimeSpan }[] {
  const durationS = secondsBetween(span.fromUs, span.toUs);
  if (durationS > 60 * LONGEST_MIN + 60) throw new InputError(problems.stretchTooLong(LONGEST_MIN));
  const cellS = cellPxOf(map) / map.pixelsPerS;
  const count = Math.max(1, Math.ceil(durationS / (PIECE_CELLS * cellS)));
  return Array.from({ length: count }, (_, piece) => {
    const [fromUs, toUs] = [piece, piece + 1].map((at) =>
      addSeconds(span.fromUs, (durationS * at) / count),
    );
    const read = {
      fromUs: Math.min(
        fromUs,
        Math.max(map.span.fromUs, addSeconds(fromUs, -RUN_UP_CELLS * cellS)),
      ),
      toUs: Math.max(toUs, Math.min(map.span.toUs, addSeconds(toUs, RUN_UP_CELLS * cellS))),
    };
    return { kept: { fromUs, toUs }, read };
  });
}
