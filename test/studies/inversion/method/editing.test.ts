import fc from 'fast-check';
import { expect, test } from 'vitest';
import { checkCoverage } from '#campaign/travel-time/method/blocks/coverage';
import { checkBlockModel } from '#core/block-model';
import { modelOfBlocks } from '#core/velocity-model';
import { formatEdges, parseEdges } from '#studies/inversion/method/blocks/edges';
import { joined, painted, shifted, split } from '#studies/inversion/method/blocks/edits';
import { groupedByVelocity } from '#studies/inversion/method/blocks/grouping';
import { finerForStrips, gridAround } from '#studies/inversion/method/blocks/new-grid';
import { alongStrike, blocksFrom, withEdges } from '#studies/inversion/method/blocks/resample';
import { blocksOf, edges, FRAME, placeAt, steppedBlocks } from '#test/made-up-blocks';

const LAYERS = [
  { topKm: 0, vpKmS: 4, vsKmS: 2 },
  { topKm: 5, vpKmS: 6, vsKmS: 3 },
];
const rowsOf = ({ cells, yKm }) => cells.join('').match(new RegExp(`.{${yKm.length - 1}}`, 'g'));

test('a block takes the mean slowness of the layers that it spans', () => {
  const { regions } = blocksFrom(
    { layers: LAYERS },
    { ...FRAME, xKm: [0, 1], yKm: [0, 1], zKm: [-3, 0, 10, 20] },
  );
  // 10 km in 5/4 + 5/6 s.
  expect(regions.map(({ vpKmS }) => vpKmS)).toEqual([4, 4.8, 6]);
});

test('strips average along strike, and all but ignore blocks of no trust', () => {
  const grid = { xKm: [-10, 0, 10], yKm: [0, 10], zKm: [0, 10] };
  const model = modelOfBlocks(
    blocksOf(
      grid,
      [
        [4, 2],
        [6, 3],
      ],
      (x) => Number(x > 0),
    ),
  );
  expect(blocksFrom(model, alongStrike(model.blocks)).regions[0].vpKmS).toBe(4.8);
  expect(blocksFrom(model, alongStrike(model.blocks), [0.001, 1]).regions[0].vpKmS).toBeCloseTo(
    6,
    2,
  );
});

test('a grid turned half round sees the other end of a model', () => {
  const model = modelOfBlocks(steppedBlocks());
  const turned = blocksFrom(model, { ...model.blocks, azimuthDeg: FRAME.azimuthDeg + 180 });
  expect(turned.regions.slice(0, 4).map(({ vpKmS }) => vpKmS)).toEqual([4.8, 4.8, 6, 6]);
});

test('regions are painted, joined, split, shifted and refined', () => {
  const model = steppedBlocks();
  expect(rowsOf(model)).toEqual(['1100', '2111', '2211', '2222']);
  expect(rowsOf(painted(model, [2, 3], 1))).toEqual(['0000', '1000', '1100', '1111']);
  // Seven cells at 6 km/s and two at 4.8.
  expect(joined(model, 1, 0).regions[0].vpKmS).toBeCloseTo(9 / (7 / 6 + 2 / 4.8), 3);
  expect(rowsOf(split(model, 2, ([, , z]) => z > 16))).toEqual(['1100', '2111', '2211', '3333']);
  expect(() => split(model, 0, ([, , z]) => z > 16)).toThrow(/one side/);
  expect(rowsOf(shifted(model, 2, [0, 1, 0]))).toEqual(['1100', '2211', '2221', '2222']);
  expect(rowsOf(shifted(model, 2, [0, 0, 1]))).toEqual(['1100', '1111', '2111', '2211']);
  expect(rowsOf(shifted(model, [0, 2], [0, 1, 0]))).toEqual(['1110', '2211', '2221', '2222']);
  expect(rowsOf(withEdges(model, { yKm: edges(-30, 30, 8) }))[1]).toBe('22111111');
});

test('any run of edits leaves a sound model with no empty region', () => {
  const edit = fc.tuple(fc.nat(2), fc.nat(15), fc.nat(15), fc.integer({ min: -3, max: 3 }));
  const stays = fc.property(fc.array(edit, { maxLength: 8 }), (steps) => {
    let model = steppedBlocks();
    for (const [kind, a, b, by] of steps) {
      const [one, other] = [model.cells[a], model.cells[b]];
      if (kind === 0) model = painted(model, [a], other);
      else if (kind === 1) model = shifted(model, one, [0, by, -by]);
      else if (one !== other) model = joined(model, one, other);
    }
    checkBlockModel(model);
    expect(new Set(model.cells).size).toBe(model.regions.length);
  });
  fc.assert(stays, { seed: 5, numRuns: 200 });
});

test('grouping finds the bodies again among blocks that scatter', () => {
  const truth = steppedBlocks();
  const blocks = blocksFrom(modelOfBlocks(truth), truth);
  blocks.regions.forEach((region, at) => (region.vpKmS += 0.15 * Math.sin(7 * at)));
  expect(rowsOf(groupedByVelocity(blocks, 3))).toEqual(['0011', '2000', '2200', '2222']);
});

test('a suggested grid has 648 cells, covers the stations and keeps the interfaces', () => {
  const stations = [placeAt(-41, 3), placeAt(38, 30), placeAt(2, -29)].map((site) => ({
    ...site,
    code: 'A',
  }));
  const grid = gridAround(stations, [placeAt(0, 0, 40)], [-2.5, 2.5, 10, 60], 22);
  const blocks = blocksFrom({ layers: LAYERS }, grid);
  expect(blocks.cells).toHaveLength(648);
  expect(checkCoverage(blocks, stations)).toEqual([]);
  expect(grid.zKm).toEqual(expect.arrayContaining([-2.5, 2.5, 10, 40]));
  expect(() => blocksFrom({ layers: LAYERS }, { ...grid, xKm: edges(0, 99, 99) })).toThrow(
    /at most 2400/,
  );
});

test('strips are offered 13 × 13, with every interface of the blocks and their top level whole', () => {
  const zKm = [-2, 8, 12, 20, 30];
  const strips = finerForStrips({ ...FRAME, xKm: [0, 9], yKm: edges(0, 65, 8), zKm });
  expect(strips.yKm).toEqual(edges(0, 65, 13));
  expect(strips.zKm).toHaveLength(14);
  expect(strips.zKm).toEqual(expect.arrayContaining(zKm));
  expect(strips.zKm[1]).toBe(8);
});

test('edges are read as people type them, or refused', () => {
  for (const written of ['-5:10:2', '-5 2.5 10', '-5,2.5,10', '−5; 2,5; 10', ' -5, 2.5, 10 '])
    expect(parseEdges(written)).toEqual([-5, 2.5, 10]);
  for (const written of ['', '5', '3 2', '0:9', '0:9:0', '0:9:1e9', '0:9:2.5', '1,,2', '0 x'])
    expect(() => parseEdges(written), written).toThrow(/not cell edges/);
  expect(
    [
      [0, 5, 10],
      [0, 1, 10],
    ].map(formatEdges),
  ).toEqual(['0:10:2', '0 1 10']);
});
