import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { median } from '#core/statistics';
import { parseIso } from '#core/time';
import { decodeGreyScan } from '#formats/image/scan';
import { findEnvelope } from '#methods/digitize/envelope';
import { followLine } from '#methods/digitize/follow';
import { Ink } from '#methods/digitize/ink';
import { readSheet } from '#methods/digitize/read-sheet';
import { interpolate } from '#methods/digitize/series';
import { SheetMap } from '#methods/digitize/sheet-map';
import { describeSurvey, surveySheet } from '#methods/digitize/survey';
import { resample, traceStretch } from '#methods/digitize/trace';
import { arcShiftMm } from '#methods/paper/stylus';
import { hasReferenceData, referencePath } from '#test/reference-data';
import { scoreEnvelope, scoreLine, scoreTrace, shareOfMarks } from '#test/sheet-scores';

async function open(folder: string, name: string) {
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
  const scan = await open(folder, 'scan.jpg');
  const { anchor, paperSpeedMmPerMin, stylusLengthMm: lengthMm, pivot } = scan.sheet;
  const { layout } = readSheet(scan.ink, { ...anchor, timeUs: parseIso(anchor.time) });
  const map = new SheetMap(layout, {
    dpi: 600,
    paperSpeedMmPerMin,
    stylus: { lengthMm, pivot, pivotOffsetMm: 0 },
  });
  const marks = scan.rows('true-marks.csv').map(([timeUs, x, y]) => ({ timeUs, x, y }));
  expect(shareOfMarks(map.marks, marks, 4)).toBeGreaterThanOrEqual(0.95);
  return { ...scan, map };
}

const yAt = (baseline, x: number): number =>
  interpolate(
    baseline.map((one) => one.x),
    baseline.map((one) => one.y),
    x,
  );

describe.skipIf(!hasReferenceData)('the reference scans', () => {
  test('the legible sheet gives its marks and trace', async () => {
    const { ink, map, rows } = await openMadeUp('synthetic-legible');
    const truth = rows('true-trace.csv');
    const found = resample(
      traceStretch(ink, map, { fromUs: truth[0][0], toUs: truth.at(-1)![0] }),
      map,
    );
    const score = scoreTrace(found, {
      startUs: truth[0][0],
      samplingRateHz: 100,
      deflectionMm: truth.map((row) => row[1]),
    });
    expect(score.correlation).toBeGreaterThan(0.99);
    expect(Math.abs(score.lagS)).toBeLessThan(0.02);
    expect(Math.abs(score.peakToPeakError)).toBeLessThan(0.03);
  });

  test('the merged sheet gives its marks and envelope', async () => {
    const { ink, map, rows, read } = await openMadeUp('synthetic-outline');
    const truth = rows('true-envelope.csv').map(([timeUs, upperMm, lowerMm]) => ({
      timeUs,
      upperMm,
      lowerMm,
    }));
    const { originTime, sTime } = JSON.parse(read('truth.json'));
    const found = findEnvelope(
      ink,
      map,
      { fromUs: truth[0].timeUs, toUs: truth.at(-1)!.timeUs },
      1,
    );
    const score = scoreEnvelope(found.rows, truth, {
      originUs: parseIso(originTime)!,
      sUs: parseIso(sTime)!,
    });
    expect(score.medianError).toBeLessThan(0.04);
    expect(Math.abs(score.qError)).toBeLessThan(0.05);
  });

  test("Pavia is followed as Teseo's tracer did, and its arc corrected as Teseo does", async () => {
    const { ink, sheet, pixels } = await open('pavia-1950-smoked', 'scan.png');
    const reference = pixels('reference-pixels.csv');
    const score = scoreLine(
      followLine(ink, [sheet.start, sheet.end]).points,
      reference.filter(({ x }) => x >= 390),
    );
    expect(score.medianPx).toBeLessThan(1.5);
    expect(score.mostPx).toBeLessThan(3);
    expect(Math.abs(score.peakToPeakError)).toBeLessThan(0.03);

    const stylus = { lengthMm: 200, pivot: 'right', pivotOffsetMm: -2.7 } as const;
    const corrected = reference.map(({ x, y }) => ({
      x: x - 40 * arcShiftMm((478 - y) / 40, stylus),
      y,
    }));
    expect(scoreLine(corrected, pixels('reference-arc-corrected-pixels.csv')).mostPx).toBeLessThan(
      0.5,
    );
  });

  test('Albuquerque gives its pulse and its marks', async () => {
    const { ink, sheet, pixels, rows } = await open('albuquerque-1970-film', 'scan.tif');
    const score = scoreLine(
      followLine(ink, [sheet.start, sheet.end]).points,
      pixels('reference-pixels.csv'),
    );
    expect(score.medianPx).toBeLessThan(3);
    expect(score.mostPx).toBeLessThan(8);
    expect(Math.abs(score.peakToPeakError)).toBeLessThan(0.02);

    const marks = readSheet(ink, { x: 723, y: 407, timeUs: 0 }).layout.lines.flatMap(
      (line) => line.marks,
    );
    // The labels are the centres of the lifted pieces, and ours their beginnings on the baseline.
    const missed = rows('model-labelled-marks.csv').filter(([x, y, width]) =>
      marks.every((mark) => Math.abs(mark.x + width / 2 - x) > 3 || Math.abs(mark.y - y) > 75),
    );
    expect(missed).toEqual([]);
  });

  test('Windhoek has 25 lines, and none is left for its neighbour', async () => {
    const { ink } = await open('windhoek-1974-film', 'scan.png');
    const { lines, minutePx } = describeSurvey(surveySheet(ink));
    expect(lines).toHaveLength(25);
    expect(Math.abs(minutePx - 58.3)).toBeLessThan(0.5);
    for (const { baseline } of [2, 5, 12, 17, 21].map((line) => lines[line])) {
      const { points } = followLine(
        ink,
        [200, 3550].map((x) => ({ x, y: yAt(baseline, x) })),
      );
      // The next line is 39 px away, and a time mark 11 px above its own line.
      expect(Math.max(...points.map(({ x, y }) => Math.abs(y - yAt(baseline, x))))).toBeLessThan(
        25,
      );
    }
  });

  test('Harvard has its 7 rest lines and the spacing of its marks', async () => {
    const { ink, sheet } = await open('harvard-colour-crop', 'scan.jpg');
    const { lines, minutePx } = describeSurvey(surveySheet(ink));
    expect(lines).toHaveLength(7);
    lines.forEach(({ baseline }, line) =>
      expect(Math.abs(median(baseline.map(({ y }) => y)) - sheet.baselinesY[line])).toBeLessThan(3),
    );
    expect(Math.abs(minutePx - 135.9)).toBeLessThan(1.5);
  });
});
