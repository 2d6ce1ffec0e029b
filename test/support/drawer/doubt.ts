import type { TimeSpan } from '#core/spans';
import { Ink } from '#studies/paper/method/lines/ink';
import { pointsOf } from '#studies/paper/method/record/corrections';
import { joinPieces, planRecord, tracePiece } from '#studies/paper/method/record/traced-record';
import { readSheet } from '#studies/paper/method/sheet/read-sheet';
import { SheetMap } from '#studies/paper/method/sheet/sheet-map';
import { scoreDoubt, type DoubtScore } from '../trace-doubt';
import type { DrawerSheet } from './sheet';

/** Dates a made-up sheet from its picture, as the window does. */
export function doubtScorer(sheet: DrawerSheet) {
  const ink = new Ink(sheet);
  const map = new SheetMap(readSheet(ink, sheet.anchor).layout, sheet.recording);
  /** Traces a stretch as one record, and compares its samples with the pen's true path. */
  const scoreOf = (span: TimeSpan): DoubtScore => {
    const plan = planRecord(map, sheet, span);
    const traced = plan.pieces.map((piece) => tracePiece(ink, map, piece, span.fromUs));
    const { notes, deflections } = joinPieces(map, plan, traced);
    const found = pointsOf(deflections).map(({ timeUs, deflectionMm }) => ({
      at: timeUs,
      ...map.pixelAt(timeUs, deflectionMm),
    }));
    const truth = sheet.path(span).map((point) => ({ ...point, at: point.timeUs }));
    const uncertain = notes.uncertain.map(({ fromUs, toUs }) => ({ from: fromUs, to: toUs }));
    return scoreDoubt(found, truth, uncertain, 1e6 / map.pixelsPerS);
  };
  return { map, scoreOf };
}
