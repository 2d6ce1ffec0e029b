import { describe, expect, test } from 'vitest';
import { distancePx } from '#core/pixel';
import { Random } from '#core/random';
import { secondsBetween } from '#core/time';
import { Ink } from '#studies/paper/method/lines/ink';
import { toFlat, toScan } from '#studies/paper/method/sheet/flattening';
import { layoutSchema } from '#studies/paper/method/sheet/layout';
import { readSheet } from '#studies/paper/method/sheet/read-sheet';
import { SheetMap } from '#studies/paper/method/sheet/sheet-map';
import { describeSurvey, surveySheet } from '#studies/paper/method/sheet/survey';
import type { SheetPlan } from '#test/drawer/plan';
import { drawerSheet } from '#test/drawer/sheet';
import { readDrawerSheet } from '#test/mark-scores';

const SMALL = {
  medium: 'smoke',
  mark: 'step',
  signal: 'slow',
  dpi: 250,
  speedMmPerMin: 60,
  speedError: 0.008,
  minutesPerLine: 5,
  lineCount: 9,
  lineSpacingMm: 2.4,
  markHeightMm: 0.8,
  markS: 1,
  noiseMm: 0.04,
  penWidthMm: 0.2,
} as const;
const PX_PER_MM = SMALL.dpi / 25.4;
const small = (seed: number, changes: Partial<SheetPlan> = {}) =>
  drawerSheet(seed, { ...SMALL, ...changes });

/** How far the dated sheet is from the true pen, anywhere on it and up to 5 mm from rest. */
function worstMisses(sheet, layout) {
  // Through JSON, as a campaign stores it.
  const map = new SheetMap(layoutSchema.parse(JSON.parse(JSON.stringify(layout))), sheet.recording);
  const random = new Random(1);
  const misses = Array.from({ length: 200 }, () => {
    const timeUs = Math.round(random.uniform(sheet.marks[0].timeUs, sheet.marks.at(-1).timeUs));
    const mm = random.uniform(-5, 5);
    const pen = map.penNear(sheet.pixelAt(timeUs, mm), timeUs)!;
    return [secondsBetween(timeUs, pen.timeUs), pen.deflectionMm - mm].map(Math.abs);
  });
  const [timeS, deflectionMm] = [0, 1].map((at) => Math.max(...misses.map((miss) => miss[at])));
  return { timeS, deflectionMm };
}

test.each([
  ['step', 'smoke', 'step', 0.8],
  ['speck', 'light', 'step', 0.8],
  ['gap', 'ink', 'gap', 0],
  ['burst', 'smoke', 'burst', 0],
] as const)('a %s on %s is found, and the layout says what it is', (mark, medium, kind, mm) => {
  const { layout, share } = readDrawerSheet(small(31, { mark, medium }));
  expect(share).toBe(1);
  expect(layout.markKind).toBe(kind);
  expect(layout.markHeightPx / PX_PER_MM).toBeCloseTo(mm, 1);
  expect(layout.ticks).toBeUndefined();
});

test('ticks each second are no minutes, and move no rest line', () => {
  const sheet = small(32, { hasTicks: true, tickS: 0.3, tickShare: 1, dpi: 400, penWidthMm: 0.14 });
  const { layout, share, earthquakes } = readDrawerSheet(sheet);
  expect(share).toBe(1);
  expect(layout.ticks!.heightPx / (400 / 25.4)).toBeCloseTo(0.8, 1);
  expect(Math.abs(layout.ticks!.lengthS - 0.3)).toBeLessThan(0.08);
  expect(worstMisses(sheet, layout).deflectionMm).toBeLessThan(0.08);
  expect(earthquakes).toHaveLength(1);
});

test('lines with microseism and no marks have no minute', () => {
  const sheet = small(33, { markHeightMm: 0, noiseMm: 0.2 });
  const ink = new Ink(sheet);
  const { lines, minutePx } = describeSurvey(surveySheet(ink));
  expect([lines.length, minutePx]).toEqual([9, null]);
  expect(() => readSheet(ink, sheet.anchor)).toThrow(/no minute marks that recur/);
});

test.each(['mirrored', 'upside-down', 'flipped'] as const)(
  'a %s sheet whose marks stand in upright columns is told by its hour mark',
  (facing) => {
    const { share, codes } = readDrawerSheet(small(31, { facing, mark: 'gap', speedError: 0 }));
    expect(share).toBeGreaterThan(0.97);
    expect(codes).toEqual(['sheet-turned']);
  },
);

test.each([
  ['over half a spacing', 1.5, 0, 0],
  ['a whole spacing', -2.4, 0, 0],
  ['across and along', -0.6, 1.2, 0],
  ['only along. Known limit: times beside the seam are out by its shift', 0, -2.5, 2.5],
])('halves joined out of line are mended: %s', (_, downMm, alongMm, worstMissS) => {
  const sheet = small(35, { scanning: 'joined', joint: { at: 0.52, downMm, alongMm } });
  const { layout, share, codes } = readDrawerSheet(sheet);
  expect(share).toBeGreaterThan(0.97);
  expect(codes).toContain('joined-out-of-line');
  const [{ shift }] = layout.flattening!.seams;
  expect(distancePx(shift, { x: alongMm * PX_PER_MM, y: downMm * PX_PER_MM })).toBeLessThan(2);
  const { timeS, deflectionMm } = worstMisses(sheet, layout);
  expect(deflectionMm).toBeLessThan(0.15);
  expect(Math.abs(timeS - worstMissS)).toBeLessThan(0.15);
});

test("a photograph's keystone is taken out of times and rest lines", () => {
  const keystone = { down: 0.05, across: -0.06 };
  const sheet = small(36, { scanning: 'keystone', keystone, lineCount: 24, dpi: 180 });
  const { layout, share, codes } = readDrawerSheet(sheet);
  expect(share).toBeGreaterThan(0.97);
  expect(codes).toContain('keystone');
  const { timeS, deflectionMm } = worstMisses(sheet, layout);
  expect(timeS).toBeLessThan(0.25);
  expect(deflectionMm).toBeLessThan(0.15);
});

test('a flattening and its inverse undo each other', () => {
  const random = new Random(5);
  const seam = { at: { x: 900, y: 0 }, beyond: { x: 1, y: 0 }, shift: { x: 7, y: -30 } };
  const keystone = { centre: { x: 1000, y: 500 }, growth: { x: 4e-5, y: -6e-5 } };
  const flattening = { seams: [seam], keystone };
  for (let trial = 0; trial < 200; trial++) {
    const flat = { x: random.uniform(0, 2000), y: random.uniform(0, 1000) };
    expect(distancePx(toFlat(flattening, toScan(flattening, flat)), flat)).toBeLessThan(1e-9);
  }
});

describe('a piece of a sheet', () => {
  const left = small(37, { scanning: 'piece', piece: { from: 0, to: 0.72 } });

  test('is timed by its minutes a line, and lists only the marks that it shows', () => {
    const { layout, share } = readDrawerSheet(left);
    expect(share).toBe(1);
    expect(layout.lines.flatMap(({ marks }) => marks)).toHaveLength(left.marks.length);
  });

  test('asks for them, and refuses fewer than it shows', () => {
    const ink = new Ink(left);
    expect(() => readSheet(ink, left.anchor)).toThrow(/Give the minutes in a line.*or stitch/);
    expect(() => readSheet(ink, left.anchor, { minutesPerLine: 2 })).toThrow(/said to last 2 min/);
  });

  test("with no cut edge is dated on the anchor's line only, and says so", () => {
    const cutting = small(37, { scanning: 'piece', piece: { from: 0.12, to: 0.85 } });
    const { layout, warnings } = readSheet(new Ink(cutting), cutting.anchor);
    expect(warnings.map(({ code }) => code)).toEqual(['piece-not-timed']);
    const [{ marks }, ...others] = layout.lines;
    expect([marks.length > 2, others]).toEqual([true, []]);
    for (const mark of marks)
      expect(distancePx(mark, cutting.pixelAt(mark.timeUs))).toBeLessThan(3);
  });
});

test('minutes a line that a whole sheet belies are doubted', () => {
  const { warnings } = readSheet(new Ink(small(31)), small(31).anchor, { minutesPerLine: 10 });
  expect(warnings.map(({ code }) => code)).toContain('turn-disagrees');
});

test('a photograph that is lit from one side is read to its dim end', () => {
  const sheet = small(38);
  const { widthPx, pixels } = sheet;
  const dimmed = pixels.map((grey, at) => grey * (1 - (0.7 * (at % widthPx)) / widthPx));
  expect(readDrawerSheet({ ...sheet, pixels: dimmed }).share).toBe(1);
});
