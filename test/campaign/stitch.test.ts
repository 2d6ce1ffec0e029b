import { expect, test } from 'vitest';
import { mean } from '#core/statistics';
import { arrange } from '#studies/paper/method/stitch/arrange';
import { canvasOf } from '#studies/paper/method/stitch/canvas';
import { paint } from '#studies/paper/method/stitch/paint';
import { drawerSheet } from '#test/drawer/sheet';
import { scanPiece, twoCuts, worstMissPx, type Cut } from '#test/scanned-pieces';

const SMALL = { dpi: 200, signal: 'slow', speedMmPerMin: 60, minutesPerLine: 3 } as const;
const smoked = drawerSheet(7, { ...SMALL, medium: 'smoke', lineCount: 24, tiltDeg: 0.3 });
const ticked = drawerSheet(6, { ...SMALL, medium: 'ink', mark: 'step', hasTicks: true });

const piecesOf = (sheet, cuts: Cut[]) => cuts.map((cut, at) => scanPiece(sheet, 200, cut, at + 1));
const arranged = (pieces) => arrange(pieces, () => {});

const missPx = (pieces) => worstMissPx(pieces, arranged(pieces));

test.each([1, 4, 8])('two pieces that lie any way are placed to a pixel (seed %i)', (seed) => {
  expect(missPx(piecesOf(drawerSheet(seed, SMALL), twoCuts(seed, 0.12)))).toBeLessThan(1);
});

test('ticks each second do not lead to a join that is a second off', () => {
  const cuts = [{ across: [0.45, 1] }, { across: [0, 0.55], turnDeg: 181 }];
  expect(missPx(piecesOf(ticked, cuts))).toBeLessThan(1);
});

test('three pieces are joined in any order, at any resolution', () => {
  const cuts = [
    { across: [0, 0.4] },
    { across: [0.6, 1], turnDeg: -1 },
    { across: [0.3, 0.7], zoom: 1.5, turnDeg: 90.5 },
  ];
  expect(missPx(piecesOf(smoked, cuts))).toBeLessThan(1);
});

test.each([
  ['side by side', smoked, [{ across: [0, 0.49] }, { across: [0.51, 1] }]],
  ['one above the other', smoked, [{ down: [0, 0.5] }, { down: [0.5, 1] }]],
  ['with ticks', ticked, [{ across: [0, 0.49] }, { across: [0.51, 1] }]],
])('pieces %s that do not overlap are refused', (_, sheet, cuts) => {
  expect(() => arranged(piecesOf(sheet, cuts))).toThrow(/^piece-2: It does not overlap "piece-1"/);
});

test('pieces that fit equally well a minute further on are refused', () => {
  const { widthPx, pixels } = smoked;
  const repeating = {
    ...smoked,
    pixels: pixels.map((_, at) => pixels[at - (at % widthPx) + 400 + ((at % widthPx) % 300)]),
  };
  const pieces = piecesOf(repeating, [{ across: [0, 0.7] }, { across: [0.3, 1] }]);
  expect(() => arranged(pieces)).toThrow('in any one sure way');
});

test('a turned and darker piece gives back the sheet, with the first piece where it was', () => {
  const pieces = piecesOf(smoked, [
    { across: [0, 0.6], noiseGrey: 0 },
    { across: [0.45, 1], turnDeg: 1, gain: 0.6, noiseGrey: 0 },
  ]);
  const placed = arranged(pieces);
  const canvas = canvasOf(placed);
  expect(canvas).toMatchObject({ left: 0, top: 0 });
  const image = paint(placed, canvas);
  const greysAt = ({ pixels, widthPx }, x: number) =>
    Array.from({ length: 300 }, (_, y) => pixels[(y + 100) * widthPx + x]);
  expect(greysAt(image, 300)).toEqual(greysAt(smoked, 300));
  const [found, truth] = [image, smoked].map((one) => greysAt(one, smoked.widthPx - 300));
  expect(mean(found.map((grey, y) => Math.abs(grey - truth[y])))).toBeLessThan(6);
});

test('the image grows upward rather than lose a line', () => {
  const pieces = piecesOf(smoked, [
    { across: [0, 0.6], down: [0.3, 1] },
    { across: [0.45, 1], down: [0.23, 1] },
  ]);
  expect(canvasOf(arranged(pieces)).top).toBe(
    Math.round(pieces[1].source({ x: 0, y: 0 }).y - pieces[0].source({ x: 0, y: 0 }).y),
  );
});
