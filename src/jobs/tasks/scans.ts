import { attempt, InputError, type Problem } from '#core/problem';
import { decodeGreyScan, type ScanFile } from '#formats/image/scan';
import { readSheetFile, type SheetNotes } from '#formats/sheet/sheet-file';
import { readSheetLog } from '#formats/sheet/sheet-log';
import { loadSource } from '#formats/text/load-source';
import type { ReadChoices } from '#formats/text/options';
import { doubtsAboutMarks } from '#methods/digitize/corrections';
import { findEnvelope, type FoundEnvelope } from '#methods/digitize/envelope';
import { followLine, type FollowedLine } from '#methods/digitize/follow';
import { Ink } from '#methods/digitize/ink';
import { problems } from '#methods/digitize/messages';
import { estimatePivotOffset, type PivotOffset } from '#methods/digitize/pivot-offset';
import { readSheet, type Anchor } from '#methods/digitize/read-sheet';
import { scaleOf } from '#methods/digitize/scale';
import { SheetMap } from '#methods/digitize/sheet-map';
import type { TimeSpan } from '#methods/digitize/spans';
import { describeSurvey, surveySheet, type SurveyedSheet } from '#methods/digitize/survey';
import { resample, traceStretch, type EvenSamples } from '#methods/digitize/trace';
import { runsLeft, type TimeMark } from '#methods/digitize/layout';
import { utcOfClock } from '#methods/paper/clock';
import { MM_PER_INCH, type Pixel } from '#methods/paper/pixel';
import { DEFAULT_RECORDING, type Recording } from '#methods/paper/sheet';

type DatedScan = Readonly<{ file: ScanFile; notes: SheetNotes; anchor: Anchor }>;
type Warned = Readonly<{ warnings: Problem[] }>;

/** Runs work on a scan, and names the file in whatever it refuses. */
async function withInk<Result>(
  file: ScanFile,
  work: (ink: Ink, dpi: number | null) => Result,
): Promise<Result> {
  const image = await decodeGreyScan(file);
  const { value, problem } = attempt(() => work(new Ink(image), image.dpi?.[1] ?? null));
  if (problem) throw new InputError(problem, { file: file.name });
  return value;
}

function mapOf(ink: Ink, taggedDpi: number | null, { notes, anchor }: DatedScan) {
  const { layout, earthquakes, warnings } = readSheet(ink, anchor);
  warnings.push(...doubtsAboutMarks(layout));
  const dpi = notes.dpi ?? taggedDpi;
  const measuredSpeed = dpi && (layout.minutePx * MM_PER_INCH) / dpi;
  const paperSpeedMmPerMin = notes.paperSpeedMmPerMin ?? measuredSpeed;
  // The file names the pivot's side on the image, where time may run to the left.
  const isLater = ((notes.pivot ?? 'right') === 'right') !== runsLeft(layout);
  const recording: Recording = {
    dpi,
    paperSpeedMmPerMin: paperSpeedMmPerMin ?? DEFAULT_RECORDING.paperSpeedMmPerMin,
    stylus: {
      lengthMm: notes.stylusLengthMm ?? null,
      pivot: isLater ? 'right' : 'left',
      pivotOffsetMm: notes.pivotOffsetMm ?? 0,
    },
    clockChecks: notes.clockChecks,
  };
  const hasScale = paperSpeedMmPerMin !== null;
  if (hasScale) warnings.push(...scaleOf(layout.minutePx, recording).warnings);
  return { map: new SheetMap(layout, recording), earthquakes, warnings, hasScale };
}

export function surveyScan({ file }: { file: ScanFile }): Promise<SurveyedSheet> {
  return withInk(file, (ink) => describeSurvey(surveySheet(ink)));
}

export function markScan(scan: DatedScan): Promise<
  Warned & {
    marks: readonly TimeMark[];
    lines: Pixel[][];
    minutePx: number;
    earthquakes: TimeSpan[];
  }
> {
  return withInk(scan.file, (ink, dpi) => {
    const { map, earthquakes, warnings } = mapOf(ink, dpi, scan);
    const utcOf = (clockUs: number): number => utcOfClock(clockUs, scan.notes.clockChecks);
    return {
      marks: map.marks,
      lines: map.layout.lines.map(({ baseline }) => baseline),
      minutePx: map.layout.minutePx,
      earthquakes: earthquakes.map(({ fromUs, toUs }) => ({
        fromUs: utcOf(fromUs),
        toUs: utcOf(toUs),
      })),
      warnings,
    };
  });
}

export function traceScan(
  scan: DatedScan & { span: TimeSpan },
): Promise<Warned & EvenSamples & { uncertain: TimeSpan[]; pivotOffset: PivotOffset | null }> {
  return withInk(scan.file, (ink, dpi) => {
    const { map, warnings, hasScale } = mapOf(ink, dpi, scan);
    if (!hasScale) throw new InputError(problems.noScale);
    const tracing = traceStretch(ink, map, scan.span);
    const { points, uncertain } = tracing;
    if (uncertain.length > 0) warnings.push(problems.unsure(uncertain.length));
    const pivotOffset = attempt(() => estimatePivotOffset(points, map)).value ?? null;
    return { ...resample(tracing, map), uncertain, pivotOffset, warnings };
  });
}

export function outlineScan(
  scan: DatedScan & { span: TimeSpan; stepS: number },
): Promise<Warned & FoundEnvelope> {
  return withInk(scan.file, (ink, dpi) => {
    const { map, warnings, hasScale } = mapOf(ink, dpi, scan);
    if (!hasScale) throw new InputError(problems.noScale);
    const found = findEnvelope(ink, map, scan.span, scan.stepS);
    if (found.uncertain.length > 0) warnings.push(problems.unsureEnvelope(found.uncertain));
    return { ...found, warnings };
  });
}

export function followScan({
  file,
  through,
}: {
  file: ScanFile;
  through: Pixel[];
}): Promise<FollowedLine> {
  return withInk(file, (ink) => followLine(ink, through));
}

const MAX_SHEET_FILE_BYTES = 1e6;

export async function readNotes(
  file: Parameters<typeof loadSource>[0],
): Promise<ReturnType<typeof readSheetFile>> {
  return readSheetFile(await loadSource(file, MAX_SHEET_FILE_BYTES));
}

export async function readLog({
  file,
  choices,
}: {
  file: Parameters<typeof loadSource>[0];
  choices: ReadChoices;
}): Promise<Warned & { rows: Awaited<ReturnType<typeof readSheetLog>> }> {
  const warnings: Problem[] = [];
  const rows = await readSheetLog(await loadSource(file), {
    ...choices,
    warn: (one) => warnings.push(one),
  });
  return { rows, warnings };
}
