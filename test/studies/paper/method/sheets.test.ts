import { describe, expect, test } from 'vitest';
import { Random } from '#core/random';
import { holds } from '#core/spans';
import { addSeconds, secondsBetween } from '#core/time';
import { findEnvelope } from '#studies/paper/method/envelope/envelope';
import { Ink } from '#studies/paper/method/lines/ink';
import { extremesOfRecord } from '#studies/paper/method/made-up/drum-record';
import { DrumLayout } from '#studies/paper/method/made-up/made-up-sheet';
import { Soot } from '#studies/paper/method/made-up/soot';
import { followLine } from '#studies/paper/method/record/follow';
import { resample, traceStretch } from '#studies/paper/method/record/trace';
import { doubtsAboutMarks } from '#studies/paper/method/sheet/corrections';
import { readSheet } from '#studies/paper/method/sheet/read-sheet';
import { scaleOf } from '#studies/paper/method/sheet/scale';
import { SheetMap } from '#studies/paper/method/sheet/sheet-map';
import { dated, drawImage, drumSheet } from '#test/drum-sheets';
import { scoreEnvelope, scoreTrace, shareOfMarks } from '#test/sheet-scores';

const LEFT = { lengthMm: 100, pivot: 'left', pivotOffsetMm: 0 } as const;
const plain = drumSheet();
const codes = ({ warnings }) => warnings.map(({ code }) => code);

describe.each([
  ['a plain sheet', {}, {}],
  ['a tilted sheet with its pivot on the left', { seed: 2, tiltDeg: -2, stylus: LEFT }, {}],
  ['a grainy sheet', { seed: 3, grainGrey: 14, blotchGrey: 30, noiseMm: 0.09 }, { amplitudeMm: 9 }],
  ['an earthquake across the cut edge', { seed: 4, dpi: 600 }, { originS: 581 }],
  [
    'tall marks that stand in columns',
    { seed: 6, lineLengthMm: 240, lineSpacingMm: 1.6, markHeightMm: 0.95 },
    { originS: 500 },
  ],
  ['a minute mark in the coda', { seed: 5 }, { originS: 660, frequencyHz: 2.2 }],
])('%s', (_, changes, quake) => {
  test('gives its marks, its earthquake and its trace', () => {
    const sheet = drumSheet(changes, quake);
    const { ink, map, earthquakes, warnings } = dated(sheet);
    expect([...warnings, ...doubtsAboutMarks(map.layout)]).toEqual([]);
    expect(shareOfMarks(map.marks, sheet.marks, 2)).toBe(1);
    expect(earthquakes).toHaveLength(1);
    expect(Math.abs(secondsBetween(earthquakes[0].fromUs, sheet.event.pUs))).toBeLessThan(3);

    const { originUs } = sheet.event;
    const tracing = traceStretch(ink, map, { fromUs: originUs, toUs: addSeconds(originUs, 45) });
    const score = scoreTrace(resample(tracing, map), sheet.truth);
    expect(score.correlation).toBeGreaterThan(0.95);
    expect(Math.abs(score.lagS)).toBeLessThan(0.05);
    expect(Math.abs(score.peakToPeakError)).toBeLessThan(0.05);
  });
});

test.each([
  [11, 5, {}],
  [12, 7, { tiltDeg: -1, stylus: LEFT, grainGrey: 10 }],
])(
  'merged strokes give their envelope, and no trace is claimed (seed %i)',
  (seed, frequencyHz, changes) => {
    const design = {
      seed,
      dpi: 600,
      penWidthMm: 0.13,
      lineLengthMm: 178,
      paperSpeedMmPerMin: 60,
      ...changes,
    };
    const sheet = drumSheet(design, { amplitudeMm: 9, frequencyHz });
    const { ink, map } = dated(sheet);
    const truth = extremesOfRecord(sheet.record, { fromUs: sheet.event.sUs, count: 35, stepS: 1 });
    const span = { fromUs: truth[0].timeUs, toUs: truth.at(-1)!.timeUs };
    const { rows } = findEnvelope(ink, map, span, 1);
    expect(rows.map(({ timeUs }) => timeUs)).toEqual(truth.map(({ timeUs }) => timeUs));
    const score = scoreEnvelope(rows, truth, sheet.event);
    expect(score.medianError).toBeLessThan(0.08);
    expect(Math.abs(score.qError)).toBeLessThan(0.1);

    const [first] = traceStretch(ink, map, span).uncertain;
    expect(secondsBetween(first.fromUs, first.toUs)).toBeGreaterThan(10);
  },
);

test('two earthquakes that swing through each other are doubted, and only there', () => {
  const { event, design } = plain;
  const turnS = (60 * design.lineLengthMm) / design.paperSpeedMmPerMin;
  const [originUs, pUs, sUs] = [event.originUs, event.pUs, event.sUs].map((us) =>
    addSeconds(us, turnS),
  );
  const { ink, map } = dated(drumSheet({ events: [event, { ...event, originUs, pUs, sUs }] }));
  const span = { fromUs: addSeconds(event.originUs, -6), toUs: addSeconds(event.sUs, 20) };
  const { uncertain } = traceStretch(ink, map, span);
  const isDoubted = (afterS: number) =>
    uncertain.some((one) => holds(one, addSeconds(event.sUs, afterS)));
  expect([-10, 3, 5].map(isDoubted)).toEqual([false, true, true]);
});

test("a neighbour's coda is left out of an envelope, which says where", () => {
  const design = { dpi: 600, penWidthMm: 0.13, lineLengthMm: 178, paperSpeedMmPerMin: 60 };
  const { event } = drumSheet({ ...design, lineCount: 1 }, { amplitudeMm: 7, frequencyHz: 6 });
  const [originUs, pUs, sUs] = [event.originUs, event.pUs, event.sUs].map((us) =>
    addSeconds(us, 8 - 2 * 178),
  );
  const sheet = drumSheet({
    ...design,
    events: [event, { ...event, originUs, pUs, sUs, amplitudeMm: 3.5 }],
  });
  const { ink, map } = dated(sheet);
  const truth = extremesOfRecord(sheet.record, { fromUs: event.sUs, count: 22, stepS: 1 });
  const found = findEnvelope(ink, map, { fromUs: truth[0].timeUs, toUs: truth.at(-1)!.timeUs }, 1);
  // Taken as the line's own, the neighbour's S would more than double the amplitude.
  expect(scoreEnvelope(found.rows, truth, event).worstError).toBeLessThan(0.4);
  expect(found.uncertain.some((span) => holds(span, addSeconds(event.sUs, 8.6)))).toBe(true);
});

test('one mark that a swing has lengthened backwards does not turn time round', () => {
  const startUs = addSeconds(plain.design.startUs, 900);
  const addMotion = (mm: Float32Array) => {
    // The mark of 00:05 is the second of the first line.
    const markS = 78.7;
    mm.fill(plain.design.markHeightMm, Math.round((markS - 1) * 100), Math.round(markS * 100));
  };
  const sheet = drumSheet({ startUs, addMotion, events: [] });
  const { map } = dated(sheet, sheet, sheet.marks[3]);
  expect(shareOfMarks(map.marks, sheet.marks)).toBeGreaterThan(0.9);
});

describe('however the sheet was scanned', () => {
  const { widthPx: w, heightPx: h, pixels } = plain;
  test.each([
    ['dark on light', [w, h], (x, y) => ({ x, y }), true],
    ['upside down', [w, h], (x, y) => ({ x: w - 1 - x, y: h - 1 - y }), false],
    ['mirrored', [w, h], (x, y) => ({ x: w - 1 - x, y }), false],
    ['on its side', [h, w], (x, y) => ({ x: h - 1 - y, y: x }), false],
  ])('%s', (_, [widthPx, heightPx], move, isInverted) => {
    const moved = new Uint8Array(pixels.length);
    pixels.forEach((grey, at) => {
      const { x, y } = move(at % w, Math.floor(at / w));
      moved[y * widthPx + x] = isInverted ? 255 - grey : grey;
    });
    const moveMark = ({ x, y, timeUs }) => ({ ...move(x, y), timeUs });
    const { ink, map } = dated(plain, { widthPx, heightPx, pixels: moved }, moveMark(plain.anchor));
    expect(shareOfMarks(map.marks, plain.marks.map(moveMark), 2)).toBe(1);
    const { sUs } = plain.event;
    const tracing = traceStretch(ink, map, { fromUs: sUs, toUs: addSeconds(sUs, 10) });
    expect(scoreTrace(resample(tracing, map), plain.truth).correlation).toBeGreaterThan(0.95);
  });
});

describe('a dated sheet', () => {
  const { layout, map, ink } = dated(plain);

  test('reads the time and deflection of the true pen anywhere', () => {
    const [drum, random] = [new DrumLayout(plain.design), new Random(7)];
    for (let trial = 0; trial < 200; trial++) {
      const timeUs = Math.round(random.uniform(plain.marks[0].timeUs, plain.marks.at(-1)!.timeUs));
      const deflectionMm = random.uniform(-8, 8);
      const pen = map.penNear(drum.pixelAt(timeUs, deflectionMm), timeUs)!;
      expect(Math.abs(secondsBetween(timeUs, pen.timeUs))).toBeLessThan(0.04);
      expect(Math.abs(pen.deflectionMm - deflectionMm)).toBeLessThan(0.1);
    }
  });

  test('takes off a clock error that grows from one check to the next', () => {
    const [first, last] = [plain.marks[0], plain.marks[16]];
    const clockChecks = [
      { timeUs: first.timeUs, errorS: 1 },
      { timeUs: last.timeUs, errorS: 3 },
    ];
    const corrected = new SheetMap(layout, { ...plain.design, clockChecks });
    const middle = plain.marks[8];
    expect(secondsBetween(middle.timeUs, corrected.penAt(middle)!.timeUs)).toBeCloseTo(-2, 1);
  });

  test.each([
    [400, []],
    [null, ['dpi-from-marks']],
    [300, ['dpi-disagrees']],
  ])('has the right scale with a tag of %s dpi', (dpi, expected) => {
    const scale = scaleOf(layout.minutePx, { ...plain.design, dpi });
    expect(scale.pixelsPerMm / (400 / 25.4)).toBeCloseTo(1, 2);
    expect(codes(scale)).toEqual(expected);
  });

  test('refuses a time that it does not hold', () => {
    const span = { fromUs: plain.event.sUs, toUs: addSeconds(plain.event.sUs, 3600) };
    expect(() => traceStretch(ink, map, span)).toThrow(/is not on this sheet/);
  });

  test('doubts an anchor that puts the hour mark on another minute', () => {
    const wrong = readSheet(ink, { ...plain.anchor, timeUs: addSeconds(plain.anchor.timeUs, 120) });
    expect(doubtsAboutMarks(wrong.layout).map(({ code }) => code)).toEqual(['hour-marks-off']);
  });

  test('refuses an anchor between marks, or between lines', () => {
    expect(() => readSheet(ink, { ...plain.anchor, x: plain.anchor.x + 300 })).toThrow(
      /on no minute mark/,
    );
    expect(() => readSheet(ink, { ...plain.anchor, y: 5 })).toThrow(/on no minute mark/);
  });
});

describe('a picture that is no seismogram', () => {
  const random = new Random(3);
  const look = { blotchGrey: 40, grainGrey: 6, pixelsPerMm: 6 };
  const dusty = new Soot(900, 600);
  dusty.blemish(120, 20, random);
  test.each([
    ['blank', drawImage(900, 600, () => 128)],
    ['noise', drawImage(900, 600, () => random.uniform(0, 255))],
    [
      'a landscape',
      drawImage(
        900,
        600,
        (x, y) => (y < 300 + 80 * Math.sin(x / 90) ? 220 - y / 4 : 60) + random.normal(0, 5),
      ),
    ],
    [
      'discs',
      drawImage(900, 600, (x, y) => (Math.hypot((x % 310) - 150, (y % 230) - 110) < 70 ? 230 : 40)),
    ],
    ['scratched soot', { widthPx: 900, heightPx: 600, pixels: dusty.develop(look, random) }],
    ['tiny', drawImage(3, 2, (x) => 100 * x)],
  ])('is refused: %s', (_, image) => {
    const ink = new Ink(image);
    const ends = [0.1, 0.9].map((part) => ({ x: part * image.widthPx, y: image.heightPx / 2 }));
    expect(() => readSheet(ink, plain.anchor)).toThrow(/No lines of a seismogram|no minute marks/);
    expect(() => followLine(ink, ends)).toThrow(/No lines of a seismogram|No trace was found/);
  });
});
