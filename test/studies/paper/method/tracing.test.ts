import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { Random } from '#core/random';
import { holds } from '#core/spans';
import { extent } from '#core/statistics';
import { addSeconds } from '#core/time';
import { splineThrough } from '#studies/paper/method/geometry/spline';
import { Ink } from '#studies/paper/method/lines/ink';
import { DrumSpeed } from '#studies/paper/method/marks/drum-speed';
import { followLine } from '#studies/paper/method/record/follow';
import { estimatePivotOffset } from '#studies/paper/method/record/pivot-offset';
import {
  addWaypoint,
  drawByHand,
  resample,
  traceStretch,
} from '#studies/paper/method/record/trace';
import { readOneLine } from '#studies/paper/method/sheet/one-line';
import { SheetMap } from '#studies/paper/method/sheet/sheet-map';
import { dated, drawImage, drumSheet } from '#test/drum-sheets';
import { scoreLine, scoreTrace } from '#test/sheet-scores';

test('a natural spline has the values worked by hand', () => {
  // Through (0, 0), (1, 1), (2, 0) it is 1.5 x − 0.5 x³ up to the middle.
  const spline = splineThrough([0, 1, 2], [0, 1, 0]);
  expect([0.5, 1.5, -1, 3].map(spline)).toEqual([0.6875, 0.6875, -1.5, -1.5]);
});

test('the drum model finds a hidden mark, a false one and the length of a turn', () => {
  const anyDrum = fc.record({
    periodMin: fc.integer({ min: 8, max: 25 }),
    hidden: fc.integer({ min: 5, max: 18 }),
  });
  const holdsFor = fc.property(anyDrum, ({ periodMin, hidden }) => {
    const truePx = (minute: number): number =>
      2000 * minute + 15 * Math.sin((2 * Math.PI * minute) / periodMin);
    const marks = Array.from({ length: 40 }, (_, minute) => {
      const line = Math.floor(truePx(minute) / 9900);
      return { minute, line, u: truePx(minute) - 9900 * line + (minute === 30 ? 5 : 0) };
    });
    const drum = new DrumSpeed(
      marks.filter(({ minute }) => minute !== hidden),
      2000,
      9896,
    );
    expect(Math.abs(drum.turnPx - 9900)).toBeLessThan(0.1);
    for (const minute of [hidden, 30])
      expect(Math.abs(drum.pxAt(minute) - truePx(minute))).toBeLessThan(0.5);
    expect(drum.marks.map(({ minute }) => minute)).not.toContain(30);
  });
  fc.assert(holdsFor, { seed: 5, numRuns: 8 });
});

describe('a damped sine, drawn from its formula', () => {
  const curve = (x: number): number => 200 - 150 * Math.exp(-x / 500) * Math.sin(x / 12);
  const slope = (x: number): number => curve(x + 0.5) - curve(x - 0.5);
  const reference = Array.from({ length: 1400 }, (_, at) => ({
    x: 50 + at / 2,
    y: curve(50 + at / 2),
  }));
  const ends = [reference[0], reference.at(-1)!];
  const draw = (ruled: boolean, gap = [0, 0]): Ink => {
    const random = new Random(1);
    const near = (x: number, y: number): number =>
      Math.min(
        ...[-1.5, -1, -0.5, 0, 0.5, 1, 1.5].map((dx) => {
          const along = Math.max(0, Math.abs(y - curve(x + dx)) - Math.abs(slope(x + dx)) / 4);
          return Math.hypot(dx, along);
        }),
      );
    return new Ink(
      drawImage(800, 400, (x, y) => {
        const toRule = ruled && Math.abs(y - 200) > 25 ? Math.abs(((y + 25) % 50) - 25) : 9;
        const toCurve = (x > gap[0] && x < gap[1]) || Math.abs(y - curve(x)) > 30 ? 9 : near(x, y);
        return 230 - 180 * Math.exp(-(Math.min(toRule, toCurve) ** 2) / 3) + random.normal(0, 3);
      }),
    );
  };

  test.each([false, true])('is followed to its tips (across other lines: %s)', (ruled) => {
    const { points, uncertain } = followLine(draw(ruled), ends);
    const score = scoreLine(points, reference);
    expect(score.mostPx).toBeLessThan(1);
    expect(Math.abs(score.peakToPeakError)).toBeLessThan(0.01);
    expect(uncertain).toEqual([]);
  });

  test('is unsure where it is rubbed out, and only there', () => {
    const { uncertain } = followLine(draw(false, [400, 440]), ends);
    expect(uncertain).toHaveLength(1);
    expect(Math.abs(uncertain[0].from.x - 400) + Math.abs(uncertain[0].to.x - 440)).toBeLessThan(
      25,
    );
  });
});

describe('a tracing', () => {
  const sheet = drumSheet();
  const { ink, map } = dated(sheet);
  const { originUs, sUs } = sheet.event;
  const tracing = traceStretch(ink, map, { fromUs: originUs, toUs: addSeconds(originUs, 50) });
  const later = (afterS: number): number => addSeconds(sUs, afterS);

  test('passes through a waypoint, and changes only near it', () => {
    const corrected = addWaypoint(ink, map, tracing, map.pixelAt(later(20), 3));
    const near = { fromUs: later(17), toUs: later(23) };
    const [inside, outside] = [true, false].map(
      (isNear) => (one) => one.points.filter(({ timeUs }) => holds(near, timeUs) === isNear),
    );
    expect(outside(corrected)).toEqual(outside(tracing));
    expect(extent(inside(corrected).map(({ deflectionMm }) => deflectionMm))[1]).toBeCloseTo(3, 0);
    expect(corrected.uncertain.some((span) => holds(span, later(20)))).toBe(true);
  });

  test('is not drawn off by a scratch that lies along its baseline', () => {
    const pixels = sheet.pixels.slice();
    const [from, to] = [later(-1), later(9)].map((timeUs) => map.pixelAt(timeUs));
    for (let x = Math.round(from.x); x < to.x; x++) {
      const at =
        Math.round(from.y + ((to.y - from.y) * (x - from.x)) / (to.x - from.x)) * sheet.widthPx + x;
      pixels[at] = Math.max(pixels[at], 160);
    }
    const found = traceStretch(new Ink({ ...sheet, pixels }), map, {
      fromUs: originUs,
      toUs: later(15),
    });
    expect(scoreTrace(resample(found, map), sheet.truth).correlation).toBeGreaterThan(0.95);
  });

  test('takes a stretch drawn by hand, which is resampled without overshoot', () => {
    const stroke = [
      [30, 0],
      [30.5, 9],
      [30.55, -9],
      [31, 0],
    ].map(([afterS, mm]) => map.pixelAt(later(afterS), mm));
    const { deflectionMm } = resample(drawByHand(map, tracing, stroke), map);
    const [least, most] = extent(deflectionMm);
    expect(most).toBeLessThan(9.001);
    expect(most).toBeGreaterThan(8.8);
    expect(least).toBeGreaterThan(-9.001);
  });

  test('can be had from one line, dated by two of its marks', () => {
    const after = sheet.marks.findIndex(({ timeUs }) => timeUs > sUs);
    const { layout } = readOneLine(ink, sheet.marks[after], sheet.marks[after + 1], 1);
    const oneLine = new SheetMap(layout, sheet.design);
    const found = resample(
      traceStretch(ink, oneLine, { fromUs: originUs, toUs: later(20) }),
      oneLine,
    );
    expect(scoreTrace(found, sheet.truth).correlation).toBeGreaterThan(0.9);
  });
});

test.each([
  ['right', 8],
  ['left', -6],
] as const)('the offset of a pivot on the %s is found', (pivot, pivotOffsetMm) => {
  const sheet = drumSheet({ stylus: { lengthMm: 125, pivot, pivotOffsetMm } });
  const { ink, layout } = dated(sheet);
  const map = new SheetMap(layout, {
    ...sheet.design,
    stylus: { lengthMm: 125, pivot, pivotOffsetMm: 0 },
  });
  const { sUs } = sheet.event;
  const { offsetMm, errorMm } = estimatePivotOffset(
    traceStretch(ink, map, { fromUs: sUs, toUs: addSeconds(sUs, 20) }).points,
    map,
  );
  expect(errorMm).toBeLessThan(Math.abs(pivotOffsetMm) / 2);
  expect(Math.abs(offsetMm - pivotOffsetMm)).toBeLessThan(errorMm);
});
