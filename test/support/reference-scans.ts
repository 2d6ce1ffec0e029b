import { readFileSync } from 'node:fs';
import { median } from '#core/statistics';
import { parseIso } from '#core/time';
import { decodeGreyScan } from '#formats/image/scan';
import { findEnvelope } from '#studies/paper/method/envelope/envelope';
import { interpolate } from '#studies/paper/method/geometry/series';
import { Ink } from '#studies/paper/method/lines/ink';
import { followLine } from '#studies/paper/method/record/follow';
import { resample, traceStretch } from '#studies/paper/method/record/trace';
import { readSheet } from '#studies/paper/method/sheet/read-sheet';
import { SheetMap } from '#studies/paper/method/sheet/sheet-map';
import { arcShiftMm } from '#studies/paper/method/sheet/stylus';
import { describeSurvey, surveySheet } from '#studies/paper/method/sheet/survey';
import { referencePath } from './reference-data';
import { scoreEnvelope, scoreLine, scoreTrace, shareOfMarks } from './sheet-scores';

export async function openScan(folder: string, name: string) {
  const read = (file: string): string => readFileSync(referencePath('scans', folder, file), 'utf8');
  const rows = (file: string): number[][] =>
    read(file)
      .trim()
      .split(/\r?\n/)
      .slice(1)
      .map((line) => line.split(',').map((cell) => parseIso(cell) ?? Number(cell)));
  return {
    ink: new Ink(await decodeGreyScan({ name, path: referencePath('scans', folder, name) })),
    sheet: JSON.parse(read('sheet.json')),
    read,
    rows,
    pixels: (file: string) => rows(file).map(([x, y]) => ({ x, y })),
  };
}

async function openMadeUp(folder: string) {
  const scan = await openScan(folder, 'scan.jpg');
  const { anchor, paperSpeedMmPerMin, stylusLengthMm: lengthMm, pivot } = scan.sheet;
  const { layout } = readSheet(scan.ink, { ...anchor, timeUs: parseIso(anchor.time) });
  const stylus = { lengthMm, pivot, pivotOffsetMm: 0 };
  const map = new SheetMap(layout, { dpi: 600, paperSpeedMmPerMin, stylus });
  const marks = scan.rows('true-marks.csv').map(([timeUs, x, y]) => ({ timeUs, x, y }));
  return { ...scan, map, marksShare: shareOfMarks(map.marks, marks, 4) };
}

export async function scoreLegible() {
  const { ink, map, rows, marksShare } = await openMadeUp('synthetic-legible');
  const truth = rows('true-trace.csv');
  const tracing = traceStretch(ink, map, { fromUs: truth[0][0], toUs: truth.at(-1)![0] });
  const deflectionMm = truth.map((row) => row[1]);
  const samples = { startUs: truth[0][0], samplingRateHz: 100, deflectionMm };
  return { marksShare, ...scoreTrace(resample(tracing, map), samples) };
}

export async function scoreOutline() {
  const { ink, map, rows, read, marksShare } = await openMadeUp('synthetic-outline');
  const truth = rows('true-envelope.csv').map(([timeUs, upperMm, lowerMm]) => ({
    timeUs,
    upperMm,
    lowerMm,
  }));
  const { originTime, sTime } = JSON.parse(read('truth.json'));
  const found = findEnvelope(ink, map, { fromUs: truth[0].timeUs, toUs: truth.at(-1)!.timeUs }, 1);
  const event = { originUs: parseIso(originTime)!, sUs: parseIso(sTime)! };
  return { marksShare, ...scoreEnvelope(found.rows, truth, event) };
}

/** Against the reviewed tracing, and Teseo's correction of its arc. */
export async function scorePavia() {
  const { ink, sheet, pixels } = await openScan('pavia-1950-smoked', 'scan.png');
  const reference = pixels('reference-pixels.csv');
  const { points } = followLine(ink, [sheet.start, sheet.end]);
  const stylus = { lengthMm: 200, pivot: 'right', pivotOffsetMm: -2.7 } as const;
  const corrected = reference.map(({ x, y }) => ({
    x: x - 40 * arcShiftMm((478 - y) / 40, stylus),
    y,
  }));
  return {
    ...scoreLine(
      points,
      reference.filter(({ x }) => x >= 390),
    ),
    arcPx: scoreLine(corrected, pixels('reference-arc-corrected-pixels.csv')).mostPx,
  };
}

export async function scoreAlbuquerque() {
  const { ink, sheet, pixels, rows } = await openScan('albuquerque-1970-film', 'scan.tif');
  const { points } = followLine(ink, [sheet.start, sheet.end]);
  const marks = readSheet(ink, { x: 723, y: 407, timeUs: 0 }).layout.lines.flatMap(
    (line) => line.marks,
  );
  // The labels are the centres of the lifted pieces, and ours their beginnings on the baseline.
  const missesPx = rows('model-labelled-marks.csv').map(([x, y, width]) =>
    Math.min(
      ...marks
        .filter((mark) => Math.abs(mark.y - y) <= 75)
        .map((mark) => Math.abs(mark.x + width / 2 - x)),
    ),
  );
  return {
    ...scoreLine(points, pixels('reference-pixels.csv')),
    worstMarkPx: Math.max(...missesPx),
  };
}

/** `strayPx` is the furthest that five lines, followed from end to end, get from their baselines. */
export async function scoreWindhoek() {
  const { ink } = await openScan('windhoek-1974-film', 'scan.png');
  const { lines, minutePx } = describeSurvey(surveySheet(ink));
  const straysPx = [2, 5, 12, 17, 21].flatMap((line) => {
    const [xs, ys] = (['x', 'y'] as const).map((axis) =>
      lines[line].baseline.map((pixel) => pixel[axis]),
    );
    const { points } = followLine(
      ink,
      [200, 3550].map((x) => ({ x, y: interpolate(xs, ys, x) })),
    );
    return points.map(({ x, y }) => Math.abs(y - interpolate(xs, ys, x)));
  });
  return { lineCount: lines.length, minutePx, strayPx: Math.max(...straysPx) };
}

export async function scoreHarvard() {
  const { ink, sheet } = await openScan('harvard-colour-crop', 'scan.jpg');
  const { lines, minutePx } = describeSurvey(surveySheet(ink));
  const missesPx = lines.map(({ baseline }, line) =>
    Math.abs(median(baseline.map(({ y }) => y)) - sheet.baselinesY[line]),
  );
  return { lineCount: lines.length, minutePx, worstBaselinePx: Math.max(...missesPx) };
}
