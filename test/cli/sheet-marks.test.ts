import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { parseIso } from '#core/time';
import { interpolate } from '#studies/paper/method/geometry/series';
import { sootline, sootlineJson } from '#test/cli';
import { shareOnTime } from '#test/mark-scores';
import { hasReferenceData, referencePath } from '#test/reference-data';
import { scratchFolder } from '#test/scratch';

const read = (...path: string[]) => readFileSync(referencePath('scans', ...path), 'utf8');
const restAt = ({ baseline }, x: number) =>
  interpolate(
    baseline.map((pixel) => pixel.x),
    baseline.map((pixel) => pixel.y),
    x,
  );

function marksOf(scan: string, constants: object): string[] {
  const sheet = join(scratchFolder(), 'sheet.json');
  writeFileSync(sheet, JSON.stringify(constants));
  return ['digitize', scan, '--sheet', sheet, '--marks'];
}

function damaged(folder: string, changes: object = {}): string[] {
  const path = referencePath('scans', 'damaged', folder);
  const scan = readdirSync(path).find((name) => name.startsWith('scan.'))!;
  const constants = JSON.parse(read('damaged', folder, 'sheet.json'));
  return marksOf(join(path, scan), { ...constants, ...changes });
}

describe.skipIf(!hasReferenceData)('the damaged sheets', () => {
  test.each([
    ['a3-left', { minutesPerLine: 10 }],
    ['a3-right', { minutesPerLine: 10 }],
    ['clip', {}],
    ['fingerprint', {}],
    ['gap-marks', {}],
    ['office-pdf', {}],
    ['phone-2', {}],
    ['second-marks', {}],
    ['stitched-1.2mm', {}],
    ['tape', {}],
  ])('%s has 97 marks in 100 within 0.5 s, on their own line', (folder, changes) => {
    const { marks, minutePx } = sootlineJson(damaged(folder, changes));
    const [, ...rows] = read('damaged', folder, 'true-marks.csv').trim().split(/\r?\n/);
    const truth = rows
      .map((row) => row.split(','))
      .map(([time, x, y]) => ({ timeUs: parseIso(time)!, x: Number(x), y: Number(y) }));
    const found = marks.map((mark) => ({ ...mark, timeUs: parseIso(mark.time) }));
    // Their lines are 2 mm apart, at 60 mm a minute.
    const sizes = { minutePx, lineSpacingPx: minutePx / 30 };
    expect(shareOnTime(found, truth, sizes)).toBeGreaterThanOrEqual(0.97);
  });

  test('a piece asks for the minutes in a line', () => {
    const { status, stderr } = sootline(damaged('a3-right'));
    expect(status).not.toBe(0);
    expect(stderr).toMatch(/Give the minutes in a line/);
  });
});

describe.skipIf(!hasReferenceData)('the archive', () => {
  type Image = { file: string; middleColumn: number; expected };
  const images: Image[] = hasReferenceData ? JSON.parse(read('archive', 'expected.json')) : [];
  test.each(images)('$file gives its lines and its minute, or none', (image) => {
    const { file, middleColumn, expected } = image;
    const path = referencePath('scans', 'archive', file);
    const { lines, minutePx } = sootlineJson(['digitize', path, '--lines']);
    const isNear = (y: number) => (other: number) => Math.abs(other - y) <= expected.toleranceYPx;
    const rests = lines
      .map((line) => restAt(line, middleColumn))
      .filter((y) => !expected.partialLinesY.some(isNear(y)));
    expect(rests).toHaveLength(expected.fullLines);
    expect(expected.restYAtMiddleColumn.filter((y) => !rests.some(isNear(y)))).toEqual([]);
    if (expected.markSpacingPx === null) expect(minutePx).toBeNull();
    else expect(Math.abs(minutePx - expected.markSpacingPx)).toBeLessThan(expected.toleranceMarkPx);
  });

  test('Uccle is dated from the bottom up, as its handwritten hours run', () => {
    const anchor = { x: 995, y: 586, time: '1950-01-01T20:09:00Z' };
    const path = referencePath('scans', 'archive', 'uccle-galitzin.jpg');
    const { lines, marks } = sootlineJson(
      marksOf(path, { anchor, paperSpeedMmPerMin: 30, minutesPerLine: 30 }),
    );
    expect(restAt(lines[0], 973)).toBeGreaterThan(1140);
    // "20" is written on the line at y = 563, and "2" on that at y = 283.
    const [early, late] = [563, 283].map((y) =>
      parseIso(marks.find((mark) => Math.abs(mark.y - y) < 8 && mark.x > 250)?.time),
    );
    expect((late! - early!) / 3600e6).toBeCloseTo(6, 1);
  });
});
