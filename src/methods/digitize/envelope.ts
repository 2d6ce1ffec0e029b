import { roundTo } from '#core/statistics';
import { addSeconds, secondsBetween, type TimeUs } from '#core/time';
import type { EnvelopeRow } from '../coda/envelope';
import { leaveOutForeignInk } from './foreign-ink';
import type { Ink } from './ink';
import { inkedReach } from './inked-reach';
import { Outline } from './outlines';
import type { SheetMap } from './sheet-map';
import { spansWithin, type TimeSpan } from './spans';
import { followPiece, piecesOf } from './time-ribbon';

/** Upper and lower, as steps in rows. */
const SIDES = [-1, 1];

export type FoundEnvelope = Readonly<{
  /** The extremes within the step centred on each time, with the time marks taken out. */
  rows: EnvelopeRow[];
  /** Where the strokes are too faint to be sure of, or other ink lies over them. */
  uncertain: TimeSpan[];
}>;

/** The outline of one line's strokes, at whole steps from `fromUs` up to `toUs`. */
export function findEnvelope(
  ink: Ink,
  map: SheetMap,
  span: TimeSpan,
  stepS: number,
): FoundEnvelope {
  const { fromUs, toUs } = span;
  map.require(span);
  const count = Math.floor(secondsBetween(fromUs, toUs) / stepS + 1e-6) + 1;
  const timesUs = Array.from({ length: count }, (_, step) => addSeconds(fromUs, step * stepS));
  const rows: EnvelopeRow[] = [];
  const uncertain: TimeSpan[] = [];
  for (const { kept, read } of piecesOf(map, span)) {
    const widened = {
      fromUs: addSeconds(read.fromUs, -stepS / 2),
      toUs: addSeconds(read.toUs, stepS / 2),
    };
    const followed = followPiece(ink, map, widened, []);
    const { ribbon, costs, doubts } = followed;
    const reaches = SIDES.map((step) => inkedReach(followed, map, step));
    const foreign = leaveOutForeignInk(followed, reaches);
    // Among merged strokes, where the path goes does not matter.
    const lost = doubts.lost.filter(({ first, end }) => !costs.isAtHome[(first + end) >> 1]);
    const outlines = SIDES.map((step, side) => new Outline(ribbon, reaches[side], step));
    const columnAt = (timeUs: TimeUs): number => ribbon.spotOf({ timeUs, deflectionMm: 0 }).column;
    for (const timeUs of timesUs.slice(rows.length)) {
      if (timeUs > kept.toUs + 1) break;
      const [from, to] = [-1, 1].map((side) => columnAt(addSeconds(timeUs, (side * stepS) / 2)));
      const [upperMm, lowerMm] = outlines.map((side) =>
        ribbon.deflectionOf(side.extremeRow(from, to)),
      );
      rows.push({
        timeUs,
        upperMm: roundTo(Math.max(upperMm, lowerMm), 3),
        lowerMm: roundTo(Math.min(upperMm, lowerMm), 3),
      });
    }
    uncertain.push(
      ...spansWithin(
        [...lost, ...foreign].map((run) => ribbon.spanOf(run)),
        kept,
      ),
    );
  }
  return {
    rows,
    uncertain: spansWithin(uncertain, span),
  };
}
