import { MM_PER_INCH } from '#core/pixel';
import { attempt, InputError, type Problem } from '#core/problem';
import { decodeGreyScan, type ScanFile } from '#formats/image/scan';
import type { SheetNotes } from '../../formats/sheet-file';
import { Ink } from '../../method/lines/ink';
import { doubtsAboutMarks } from '../../method/sheet/corrections';
import { readSheet, type Anchor } from '../../method/sheet/read-sheet';
import { scaleOf } from '../../method/sheet/scale';
import { DEFAULT_RECORDING, nominalMinutePx, type Recording } from '../../method/sheet/sheet';
import { SheetMap } from '../../method/sheet/sheet-map';

export type DatedScan = Readonly<{ file: ScanFile; notes: SheetNotes; anchor: Anchor }>;
export type Warned = Readonly<{ warnings: Problem[] }>;

/** Runs work on a scan, and names the file in whatever it refuses. */
export async function withInk<Result>(
  file: ScanFile,
  work: (ink: Ink, dpi: number | null) => Result,
  centrePx = 0,
): Promise<Result> {
  const image = await decodeGreyScan(file);
  const { value, problem } = attempt(() => work(new Ink(image, centrePx), image.dpi?.[1] ?? null));
  if (problem) throw new InputError(problem, { file: file.name });
  return value;
}

export function mapOf(ink: Ink, taggedDpi: number | null, { notes, anchor }: DatedScan) {
  const dpi = notes.dpi ?? taggedDpi;
  const { layout, earthquakes, warnings } = readSheet(ink, anchor, {
    minutesPerLine: notes.minutesPerLine,
    minutePx: nominalMinutePx(dpi, notes.paperSpeedMmPerMin),
  });
  warnings.push(...doubtsAboutMarks(layout));
  const measuredSpeed = dpi && (layout.minutePx * MM_PER_INCH) / dpi;
  const paperSpeedMmPerMin = notes.paperSpeedMmPerMin ?? measuredSpeed;
  const recording: Recording = {
    dpi,
    paperSpeedMmPerMin: paperSpeedMmPerMin ?? DEFAULT_RECORDING.paperSpeedMmPerMin,
    stylus: {
      lengthMm: notes.stylusLengthMm ?? null,
      pivot: notes.pivot ?? 'right',
      isPivotOnImage: true,
      pivotOffsetMm: notes.pivotOffsetMm ?? 0,
    },
    clockChecks: notes.clockChecks,
  };
  const hasScale = paperSpeedMmPerMin !== null;
  if (hasScale) warnings.push(...scaleOf(layout.minutePx, recording).warnings);
  return { map: new SheetMap(layout, recording), recording, earthquakes, warnings, hasScale };
}
