import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkLayers } from '#core/layers';
import {
  cellsOf,
  dragged,
  readCells,
  sharedRatio,
} from '#page/workspaces/locate/model/layer-edits';

const LAYERS = [
  { topKm: 0, vpKmS: 3.5, vsKmS: 2 },
  { topKm: 2.00004, vpKmS: 5.25, vsKmS: 3 },
  { topKm: 2.05, vpKmS: 7, vsKmS: 4 },
];

test('no run of drags makes an unsound model, or breaks one Vp/Vs', () => {
  const drag = fc.tuple(
    fc.constantFrom(1, 2),
    fc.constantFrom('topKm', 'vpKmS', 'vsKmS'),
    fc.double({ min: -5, max: 20, noNaN: true }),
  );
  const staysSound = fc.property(fc.array(drag), fc.boolean(), (drags, isTied) => {
    let layers = LAYERS;
    for (const [index, part, to] of drags) {
      layers = dragged(layers, index, part, to, isTied ? sharedRatio(layers) : null);
      checkLayers(layers);
      if (isTied) expect(sharedRatio(layers)).not.toBeNull();
    }
  });
  fc.assert(staysSound, { seed: 71 });
});

test('a typed Vp takes a decimal comma and its Vs along; other cells keep all their digits', () => {
  const cells = cellsOf(LAYERS, 1.75);
  cells[0][1] = '4,2';
  expect(readCells([...cells, ['', '']], LAYERS, 1.75)).toEqual({
    layers: [{ topKm: 0, vpKmS: 4.2, vsKmS: 2.4 }, ...LAYERS.slice(1)],
    errors: [],
  });
});

test.each([
  [1, '0', /Layer 2 .* Vp of 0/],
  [1, '', /Layer 2 needs a number/],
  [2, '6', /not below its Vp/],
  [0, '-1', /above the layer before/],
])('in column %i, "%s" is marked and explained', (column, typed, message) => {
  const cells = cellsOf(LAYERS, null);
  cells[1][column] = typed;
  expect(readCells(cells, LAYERS, null).errors).toMatchObject([
    { row: 1, column, text: { en: expect.stringMatching(message) } },
  ]);
});
