import { InputError } from '#core/problem';
import { addSeconds, secondsBetween } from '#core/time';
import { problems } from './messages';
import type { SheetMap } from './sheet-map';
import type { TimeSpan } from './spans';
import { cellPxOf } from './tracer/time-track';

const LONGEST_MIN = 120;
/** A long stretch is followed in pieces, each with a run-up at both ends. */
const PIECE_CELLS = 4000;
const RUN_UP_CELLS = 150;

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
