import { widened, type TimeSpan } from '#core/spans';
import { extent } from '#core/statistics';
import { addSeconds } from '#core/time';
import { wholeNumbers, type Run } from '../geometry/series';
import type { SheetMap } from '../sheet/sheet-map';
import { signalsWithin } from '../sheet/time-marks';
import type { Spot } from '../track/ribbon';
import type { TimeRibbon } from './time-ribbon';

/** In stroke widths: half a stroke, and the error of a tick's place between two minute marks. */
const TICK_SPREAD = 0.9;
/** A burst may reach this share of the way to the next line. */
const BURST_SHARE = 0.45;

export function runOf(ribbon: TimeRibbon, { fromUs, toUs }: TimeSpan): Run {
  const [first, last] = [fromUs, toUs].map((timeUs) =>
    Math.round(ribbon.spotOf({ timeUs, deflectionMm: 0 }).column),
  );
  return { first: Math.max(0, first), end: Math.max(0, Math.min(ribbon.columns, last + 1)) };
}

function wholeSpan(ribbon: TimeRibbon): TimeSpan {
  return ribbon.spanOf({ first: 0, end: ribbon.columns });
}

/** Where the line's own minute mark is a gap or a burst, so that the ground's motion is not drawn. */
export function blindRuns(ribbon: TimeRibbon, map: SheetMap): Run[] {
  const { markKind } = map.layout;
  if (markKind !== 'gap' && markKind !== 'burst') return [];
  return signalsWithin(map, wholeSpan(ribbon))
    .filter(({ isTick }) => !isTick)
    .map((mark) => runOf(ribbon, mark));
}

/** Where the pen steps to or from one of its own minute marks, and by how many rows. */
export type MarkEdge = Readonly<{ column: number; rows: number }>;

export function markEdgesIn(ribbon: TimeRibbon, map: SheetMap): MarkEdge[] {
  return signalsWithin(map, wholeSpan(ribbon))
    .filter(({ isTick }) => !isTick)
    .flatMap(({ fromUs, toUs, heightMm }) =>
      [fromUs, toUs].map((timeUs) => {
        const { column, row } = ribbon.spotOf({ timeUs, deflectionMm: heightMm });
        return { column, rows: Math.abs(row - ribbon.restRow) };
      }),
    );
}

/** The line's own ticks, with all the ink that they spread. They are too short to be taken out. */
export function tickRuns(ribbon: TimeRibbon, map: SheetMap): Run[] {
  const spreadS = (TICK_SPREAD * map.layout.strokeWidthPx) / map.pixelsPerS;
  return signalsWithin(map, wholeSpan(ribbon))
    .filter(({ isTick }) => isTick)
    .map((tick) => runOf(ribbon, widened(tick, spreadS)));
}

/** The box about a mark of another line. Rows are as on the paper: the line's own marks shift none. */
export type OtherMark = Readonly<{
  left: number;
  right: number;
  top: number;
  bottom: number;
  isTick: boolean;
}>;

export function otherMarks(ribbon: TimeRibbon, map: SheetMap): OtherMark[] {
  const { lineSpacingPx, strokeWidthPx, turnPx, markKind } = map.layout;
  const span = wholeSpan(ribbon);
  const middleUs = ribbon.timeOf(ribbon.columns / 2);
  const lines = Math.floor((ribbon.deflectionOf(0) * map.pixelsPerMm) / lineSpacingPx);
  const spacingRows = (lineSpacingPx * ribbon.strokeWidth) / strokeWidthPx;
  const burstRows = markKind === 'burst' ? BURST_SHARE * spacingRows : 0;
  const turnS = turnPx / map.pixelsPerS;
  const spotOf = (timeUs: number, mm: number): Spot | null => {
    const pen = map.penNear(map.pixelAt(timeUs, mm), middleUs);
    return pen && ribbon.spotOf(pen);
  };
  return wholeNumbers(-lines, lines).flatMap((turns) => {
    // The drum's speed wanders, so that a turn is only roughly this long.
    const slackS = 0.01 * Math.abs(turns) * turnS;
    const fromUs = Math.max(map.span.fromUs, addSeconds(span.fromUs, turns * turnS - slackS));
    const toUs = Math.min(map.span.toUs, addSeconds(span.toUs, turns * turnS + slackS));
    if (turns === 0 || toUs < fromUs) return [];
    return signalsWithin(map, { fromUs, toUs }).flatMap((mark) => {
      const [from, to] = [mark.fromUs, mark.toUs].map((us) => spotOf(us, mark.heightMm));
      const foot = spotOf(mark.fromUs, 0);
      if (!from || !to || !foot) return [];
      const [top, bottom] = extent([from.row, foot.row - burstRows, foot.row + burstRows]);
      return [{ left: from.column, right: to.column, top, bottom, isTick: mark.isTick }];
    });
  });
}
