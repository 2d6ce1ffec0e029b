import { expect, test } from 'vitest';
import { PLAIN_SHEET } from '#studies/paper/method/made-up/made-up-sheet';
import { trueLayout } from '#studies/paper/method/made-up/true-layout';
import { shiftedOnScan } from '#studies/paper/method/sheet/layout';
import { SheetMap } from '#studies/paper/method/sheet/sheet-map';

test('a shifted layout puts each time and deflection at the shifted pixel, seams and keystone too', () => {
  const design = { ...PLAIN_SHEET, lineCount: 4 };
  const flattening = {
    seams: [{ at: { x: 900, y: 0 }, beyond: { x: 1, y: 0 }, shift: { x: 2, y: 5 } }],
    keystone: { centre: { x: 700, y: 100 }, growth: { x: 1e-5, y: 2e-5 } },
  };
  const layout = { ...trueLayout(design), flattening };
  const [before, after] = [layout, shiftedOnScan(layout, 300)].map(
    (one) => new SheetMap(one, design),
  );
  for (let timeUs = before.span.fromUs + 5e6; timeUs < before.span.toUs; timeUs += 7e6) {
    const { x, y } = before.pixelAt(timeUs, 3);
    expect(after.pixelAt(timeUs, 3)).toEqual({
      x: expect.closeTo(x + 300, 2),
      y: expect.closeTo(y + 300, 2),
    });
  }
});
