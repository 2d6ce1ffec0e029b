import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { attempt } from '#core/problem';
import {
  doubtsAbout,
  frameOf,
  markTimeFromS,
  measureEnvelope,
} from '#studies/paper/method/hand-envelope/hand-envelope';
import { LineFrame } from '#studies/paper/method/hand-envelope/line-frame';
import { sampleOutlines } from '#studies/paper/method/hand-envelope/outline';
import { extremesOfRecord } from '#studies/paper/method/made-up/drum-record';
import { makeUpSheet, PLAIN_SHEET } from '#studies/paper/method/made-up/made-up-sheet';
import { trueHandEnvelope } from '#studies/paper/method/made-up/true-envelope';
import { arcShiftMm } from '#studies/paper/method/sheet/stylus';
import { hasReferenceData, referencePath } from '#test/reference-data';

const EVENT = {
  originUs: 183e6,
  pUs: 187e6,
  sUs: 190e6,
  amplitudeMm: 15,
  frequencyHz: 5,
  qOverF: 45,
};
const DESIGN = {
  ...PLAIN_SHEET,
  dpi: 200,
  lineCount: 1,
  marginMm: 20,
  tiltDeg: 1.5,
  stylus: { lengthMm: 90, pivot: 'left', pivotOffsetMm: 4 } as const,
  events: [EVENT],
};
const SHEET = makeUpSheet(DESIGN);
const ENVELOPE = trueHandEnvelope(DESIGN, SHEET.record, EVENT, 25);

test('20 mm on a 125 mm arm puts the tip 1.61 mm nearer the pivot', () => {
  expect(arcShiftMm(20, { lengthMm: 125, pivot: 'right', pivotOffsetMm: 0 })).toBeCloseTo(1.61, 2);
  expect(arcShiftMm(-20, { lengthMm: 125, pivot: 'left', pivotOffsetMm: 0 })).toBeCloseTo(-1.61, 2);
});

test.skipIf(!hasReferenceData)(
  "the arc correction of the Pavia tracing is within 0.5 px of Teseo's",
  () => {
    const read = (name: string) =>
      readFileSync(referencePath('scans/pavia-1950-smoked', name), 'utf8')
        .trim()
        .split('\n')
        .slice(1)
        .map((line) => line.split(',').map(Number));
    const ends = [
      { x: 0, y: 478 },
      { x: 1136, y: 478 },
    ] as const;
    const frame = new LineFrame(
      { baseline: ends, marks: ends, minutesApart: 1, later: { x: 1, y: 0 }, upward: null },
      {
        dpi: 1016,
        paperSpeedMmPerMin: 28.4,
        stylus: { lengthMm: 200, pivot: 'right', pivotOffsetMm: -2.7 },
      },
    );
    const ours = read('reference-pixels.csv').map(([x, y]) => {
      const { timeS, deflectionMm } = frame.penAt({ x, y });
      return [(timeS * 1136) / 60, 478 - 40 * deflectionMm];
    });
    const missesPx = read('reference-arc-corrected-pixels.csv').map(([x, y]) =>
      Math.min(...ours.map((point) => Math.hypot(point[0] - x, point[1] - y))),
    );
    expect(Math.max(...missesPx)).toBeLessThan(0.5);
  },
);

test('marked points give back the true envelope, however the scan is turned or mirrored', () => {
  const truth = extremesOfRecord(SHEET.record, { fromUs: EVENT.sUs, count: 24, stepS: 1 });
  const holds = fc.property(
    fc.double({ min: 0, max: 6.3, noNaN: true }),
    fc.constantFrom(1, -1),
    (turn, side) => {
      const [cosine, sine] = [Math.cos(turn), Math.sin(turn)];
      const moved = Object.entries(ENVELOPE.points).map(([role, pixels]) => [
        role,
        pixels
          .map(({ x, y }) => ({ x: side * (x * cosine - y * sine), y: x * sine + y * cosine }))
          .reverse(),
      ]);
      const { rows, sUs } = measureEnvelope(
        { ...ENVELOPE, points: Object.fromEntries(moved) },
        DESIGN,
      );
      expect(Math.abs(sUs - EVENT.sUs)).toBeLessThan(0.05e6);
      for (const { timeUs, upperMm, lowerMm } of truth) {
        const row = rows.find((one) => Math.abs(one.timeUs - timeUs) < 0.1e6)!;
        expect(Math.abs(row.upperMm / upperMm - 1)).toBeLessThan(0.03);
        expect(Math.abs(row.lowerMm / lowerMm - 1)).toBeLessThan(0.03);
      }
    },
  );
  fc.assert(holds, { seed: 1950, numRuns: 50 });
});

test('outlines are joined by straight lines and reach only half a step past their ends', () => {
  const line = (...pairs: number[][]) =>
    pairs.map(([timeS, deflectionMm]) => ({ timeS, deflectionMm }));
  const samples = sampleOutlines(line([4.5, 3], [1, 10]), line([1.5, -3], [9, -3]), {
    startS: 0,
    endS: 8,
    stepS: 2,
  });
  expect(samples).toEqual([
    { timeS: 2, upperMm: 8, lowerMm: -3 },
    { timeS: 4, upperMm: 4, lowerMm: -3 },
  ]);
});

test('without a dpi tag, the marks and the nominal speed give the scale', () => {
  expect(frameOf(ENVELOPE, { ...DESIGN, dpi: null }).pixelsPerMm).toBeCloseTo(200 / 25.4, 0);
});

test('a miscounted minute, a wrong dpi tag and a wrong mark time are doubted', () => {
  const doubts = (changes, recording = {}) =>
    doubtsAbout({ ...ENVELOPE, ...changes }, { ...DESIGN, ...recording }, EVENT.sUs).map(
      ({ code }) => code,
    );
  expect(doubts({})).toEqual([]);
  expect(doubts({ minutesApart: 2 })).toContain('speed-disagrees');
  expect(doubts({}, { dpi: 300 })).toEqual(['speed-disagrees']);
  expect(doubts({ markUs: 240e6 })).toEqual(['s-disagrees']);
  expect(markTimeFromS(frameOf(ENVELOPE, DESIGN), ENVELOPE.points.start[0], EVENT.sUs + 9e6)).toBe(
    180e6,
  );
});

test('impossible geometry is refused', () => {
  const refusal = (points, stylus = DESIGN.stylus) =>
    attempt(() =>
      measureEnvelope(
        { ...ENVELOPE, points: { ...ENVELOPE.points, ...points } },
        { ...DESIGN, stylus },
      ),
    ).problem?.code;
  const [mark] = ENVELOPE.points.marks;
  expect(refusal({ marks: [mark, mark] })).toBe('marks-together');
  expect(refusal({ baseline: [mark, mark] })).toBe('short-baseline');
  expect(refusal({ lower: [] })).toBe('needs-outlines');
  expect(refusal({}, { ...DESIGN.stylus, lengthMm: 10 })).toBe('beyond-stylus');
});

test('a made-up sheet is bright where its truth puts the pen, and is the same each time', () => {
  const brightest = ({ x, y }) =>
    Math.max(
      ...[-1, 0, 1].map(
        (down) => SHEET.pixels[(Math.round(y) + down) * SHEET.widthPx + Math.round(x)],
      ),
    );
  const quiet = SHEET.marks.slice(5);
  expect(quiet).toHaveLength(5);
  for (const { x, y } of quiet) {
    expect(brightest({ x: x - 4, y })).toBeGreaterThan(90);
    expect(brightest({ x: x + 4, y: y - 4.7 })).toBeGreaterThan(90);
    expect(brightest({ x: x + 4, y: y + 1 })).toBeLessThan(90);
  }
  expect(Buffer.compare(makeUpSheet(DESIGN).pixels, SHEET.pixels)).toBe(0);
});
