import { InputError } from '#core/problem';
import { totalSeconds, widened, type TimeSpan } from '#core/spans';
import { addSeconds } from '#core/time';
import { problems } from '../messages';
import type { SheetMap } from '../sheet/sheet-map';
import { cellPxOf } from '../track/time-grid';

const LONGEST_MIN = 120;
/** What is followed at once, and the run-up at each end of it. */
const [PIECE_CELLS, RUN_UP_CELLS] = [4000, 150];

/** `kept` is the middle of `read`, so that the tracer has a run-up at both ends. */
export type Piece = Readonly<{ kept: TimeSpan; read: TimeSpan }>;

/** Equal pieces whose `kept` tile a stretch. Their run-ups go beyond it only within `room`. */
export function piecesOf(
  span: TimeSpan,
  room: TimeSpan,
  { longestS, runUpS }: Readonly<{ longestS: number; runUpS: number }>,
): Piece[] {
  const lengthS = totalSeconds([span]);
  const count = Math.max(1, Math.ceil(lengthS / longestS));
  return Array.from({ length: count }, (_, piece) => {
    const [fromUs, toUs] = [piece, piece + 1].map((at) =>
      addSeconds(span.fromUs, (lengthS * at) / count),
    );
    const wide = widened({ fromUs, toUs }, runUpS);
    const read = {
      fromUs: Math.min(fromUs, Math.max(room.fromUs, wide.fromUs)),
      toUs: Math.max(toUs, Math.min(room.toUs, wide.toUs)),
    };
    return { kept: { fromUs, toUs }, read };
  });
}

/** Pieces that are short enough to be read at once. */
export function readablePieces(map: SheetMap, span: TimeSpan, room = map.span): Piece[] {
  if (totalSeconds([span]) > 60 * LONGEST_MIN + 60)
    throw new InputError(problems.stretchTooLong(LONGEST_MIN));
  const cellS = cellPxOf(map) / map.pixelsPerS;
  return piecesOf(span, room, { longestS: PIECE_CELLS * cellS, runUpS: RUN_UP_CELLS * cellS });
}
