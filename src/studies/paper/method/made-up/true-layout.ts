import { RAD_PER_DEG } from '#core/geodesy';
import { dot, type Pixel } from '#core/pixel';
import { wholeNumbers } from '../geometry/series';
import type { SheetLayout } from '../sheet/layout';
import { timeMarks } from './drum-record';
import { DrumLayout, type SheetDesign } from './made-up-sheet';

const BASELINE_PIECES = 24;

/** The lines and marks of a made-up sheet, from its design and not from its picture. */
export function trueLayout(design: SheetDesign): SheetLayout {
  const drum = new DrumLayout(design);
  const { pixelsPerMm } = drum;
  const along = {
    x: Math.cos(design.tiltDeg * RAD_PER_DEG),
    y: Math.sin(design.tiltDeg * RAD_PER_DEG),
  };
  const up = { x: along.y, y: -along.x };
  const [turnPx, lineSpacingPx] = [design.lineLengthMm, design.lineSpacingMm].map(
    (mm) => mm * pixelsPerMm,
  );
  const origin = drum.pixelAt(design.startUs);
  const restAt = (line: number, part: number): Pixel => {
    const [u, v] = [part * turnPx, -(line + part) * lineSpacingPx];
    return { x: origin.x + u * along.x + v * up.x, y: origin.y + u * along.y + v * up.y };
  };
  const marks = timeMarks(design.startUs, drum.durationS).map((mark) => {
    const pixel = drum.pixelAt(mark.timeUs);
    const line = Math.floor((dot(origin, up) - dot(pixel, up)) / lineSpacingPx);
    return { line, mark: { ...mark, ...pixel, isSeen: true } };
  });
  return {
    along,
    up,
    minutePx: design.paperSpeedMmPerMin * pixelsPerMm,
    strokeWidthPx: design.penWidthMm * pixelsPerMm,
    lineSpacingPx,
    cutPx: dot(origin, along),
    turnPx,
    markHeightPx: design.markHeightMm * pixelsPerMm,
    lines: wholeNumbers(0, design.lineCount - 1).map((line) => ({
      baseline: wholeNumbers(0, BASELINE_PIECES).map((piece) =>
        restAt(line, piece / BASELINE_PIECES),
      ),
      marks: marks.filter((one) => one.line === line).map(({ mark }) => mark),
    })),
  };
}
