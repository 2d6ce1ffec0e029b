import { inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { inversionSettingsSchema } from '#core/inversion-settings';
import { blockErrorWarnings, withinBlockVariances } from '#studies/inversion/method/block-error';
import { tiesOf } from '#studies/inversion/method/block-ties';
import { symmetricIndex, symmetricMatrix } from '#studies/inversion/method/cholesky';
import { startExcess } from '#studies/inversion/method/estimates';
import { interfaceInflation, shareAtInterfaces } from '#studies/inversion/method/interface-error';
import { Prior, priorOfBlocks } from '#studies/inversion/method/prior';
import { appraiseModel } from '#studies/inversion/method/result';
import { Separator } from '#studies/inversion/method/separator';
import { slowBodyWarnings } from '#studies/inversion/method/slow-bodies';
import { Unknowns } from '#studies/inversion/method/unknowns';
import { blocksOf, edges, placeAt, steppedBlocks } from '#test/made-up-blocks';
import { coverage, recoveryTrials } from '#test/recovery-trials';

/** For the Vp and Vs of one layer. */
function noEquations() {
  const unknowns = new Unknowns({ layers: [{ topKm: 0, vpKmS: 6, vsKmS: 3.5 }] }, []);
  return new Separator(unknowns, [6, 3.5], []).finish();
}

// The Guerrero study's damping, velocity, resolution and error, as printed.
test.each([
  [18_000, 6.95, 0.87, 0.13],
  [18_000, 8.02, 0.01, 0.48],
  [25_000, 7.79, 0.21, 0.34],
])(
  'with θ = %i on slowness, %f km/s at a resolution of %f has an error of %f',
  (slownessDamping, vpKmS, resolution, errorKmS) => {
    const values = [vpKmS, vpKmS / 1.75];
    const equations = noEquations();
    // Readings of 0.05 s, whose rays weigh R θ / (1 − R) by slowness.
    const varianceS2 = 0.05 ** 2;
    equations.matrix[0] =
      (varianceS2 * resolution * slownessDamping) / (1 - resolution) / vpKmS ** 4;
    equations.rays[0] = equations.degreesOfFreedom = 10_000;
    const [found] = appraiseModel({
      setup: {
        stations: [],
        stationCodes: [],
        model: { layers: [{ topKm: 0, vpKmS, vsKmS: values[1] }] },
        settings: inversionSettingsSchema.parse({ slownessDamping }),
      },
      startValues: values,
      at: { values, equations, misfitS2: 10_000 * varianceS2 },
    }).estimates;
    expect(found.resolution).toBeCloseTo(resolution, 4);
    expect(found.posteriorError).toBeCloseTo(errorKmS, 2);
    expect(found.error).toBeCloseTo(found.posteriorError * Math.sqrt(resolution), 4);
  },
);

test('the truth lies within two posterior errors, poorly resolved layers included', async () => {
  const found = await recoveryTrials({ count: 16, spread: 0.05, seed: 1 });
  const poor = found.filter(({ resolution }) => resolution < 0.5);
  expect(poor.length).toBeGreaterThan(30);
  expect(coverage(found)).toBeGreaterThan(0.9);
  expect(coverage(poor)).toBeGreaterThan(0.88);
  expect(coverage(poor, 'noiseKmS')).toBeLessThan(0.7);
  // Nor are they merely large: one error holds about 68%.
  expect(
    found.filter(({ missKmS, errorKmS }) => missKmS < errorKmS).length / found.length,
  ).toBeLessThan(0.85);
}, 60_000);

/** One Vp, whose readings of 0.1 s alone would give it to 0.1 km/s, and ask for this change. */
function errorOfOneVelocity(settings, wantedKmS = 0) {
  const equations = noEquations();
  [equations.matrix[0], equations.gradient[0]] = [1, wantedKmS];
  equations.rays[0] = equations.degreesOfFreedom = 10_000;
  return appraiseModel({
    setup: {
      stations: [],
      stationCodes: [],
      model: { layers: [{ topKm: 0, vpKmS: 6, vsKmS: 3.5 }] },
      settings: inversionSettingsSchema.parse(settings),
    },
    startValues: [6, 3.5],
    at: { values: [6, 3.5], equations, misfitS2: 100 },
  }).estimates[0].posteriorError;
}

test('a damping that holds a velocity at its start leaves it the start’s error', () => {
  expect(errorOfOneVelocity({ damping: 1e6 })).toBeCloseTo(0.2, 3);
});

test('a run that stops short of the minimum has the rest of the way in its error', () => {
  expect(errorOfOneVelocity({ damping: 0 })).toBeCloseTo(0.1, 3);
  expect(errorOfOneVelocity({ damping: 0 }, 0.3)).toBeCloseTo(Math.hypot(0.1, 0.3), 3);
});

// Student's t at 95.45%, from table G.2 of the Guide to the Expression of Uncertainty in Measurement.
test.each([
  [3, 3.31],
  [5, 2.65],
  [20, 2.13],
])('a far start that %i velocities show widens two errors to %f', (count, t) => {
  const excess = startExcess(1e6 * count, Array(count).fill(1));
  expect(2 * Math.sqrt(excess / 1e6)).toBeCloseTo(t, 1);
});

test('events count as at an interface within one error of it, and less where it is faint', () => {
  const layers = [5, 6, 6.06].map((vpKmS, at) => ({ topKm: 10 * at, vpKmS }));
  const shareAt = (model, place, erhKm = 0) =>
    shareAtInterfaces(model, [{ ...place, erhKm, erzKm: 1 }]);
  expect([5, 9.5, 10.9, 11.1, 19.5].map((km) => shareAt({ layers }, placeAt(0, 0, km)))).toEqual(
    [0, 1, 1, 0, 1 / 3].map((share) => expect.closeTo(share, 9)),
  );
  // The basin's side is at y = 0.
  expect([1, 4].map((erhKm) => shareAt(steppedBlocks(), placeAt(0, 2, 1), erhKm))).toEqual([0, 1]);
  expect([0, 1].map((share) => interfaceInflation(share, 1000))).toEqual([1, 20]);
});

test('blocks in a gradient have the variance of the ramp that each one holds', () => {
  let count = 0;
  const grid = { xKm: [0, 9], yKm: edges(0, 200, 200), zKm: [0, 5] };
  const speeds = Array.from({ length: 200 }, (_, at) => [5 + 0.01 * at, 3]);
  const solved = (blocks) => ({
    ...blocks,
    regions: blocks.regions.map((one) => ({ ...one, vpResolution: 1, vsResolution: 1 })),
  });
  const model = solved(blocksOf(grid, speeds, () => count++));
  expect(withinBlockVariances(model, 'vp')[100] / (0.01 ** 2 / 12)).toBeCloseTo(1, 2);
  expect(withinBlockVariances(model, 'vs')[100]).toBe(0);
  expect(withinBlockVariances(solved(steppedBlocks()), 'vp')).toEqual([0, 0, 0]);
});

test('errors are warned of only in blocks that leave shared residuals', () => {
  const warned = (model, varianceInflation) =>
    blockErrorWarnings({ model, varianceInflation }).map(({ code }) => code);
  expect(warned(steppedBlocks(), 20)).toEqual(['inversion-block-errors']);
  expect([...warned(steppedBlocks(), 3), ...warned({ layers: [] }, 20)]).toEqual([]);
});

test('a level’s free mean is a variance that all its blocks share', () => {
  const ties = { levels: [[0, 1, 2]], pairs: [] };
  const matrix = symmetricMatrix(4);
  new Prior(Float64Array.of(1, 1, 1, 25), ties).addTo(matrix);
  const rows = [0, 1, 2, 3].map((a) => [0, 1, 2, 3].map((b) => matrix[symmetricIndex(a, b)]));
  expect(inverse(new Matrix(rows)).to1DArray()).toEqual(
    [2, 1, 1, 0, 1, 2, 1, 0, 1, 1, 2, 0, 0, 0, 0, 0.04].map((value) => expect.closeTo(value, 9)),
  );
});

test('the prior multiplies as its matrix does', () => {
  const ties = {
    levels: [[0, 1, 2]],
    pairs: [
      [0, 1, 3],
      [1, 2, 0.5],
    ],
  };
  const prior = new Prior(Float64Array.of(2, 3, 4, 5), ties);
  const [matrix, x] = [symmetricMatrix(4), Float64Array.of(1, -2, 0.5, 3)];
  prior.addTo(matrix);
  prior.times(x).forEach((product, row) =>
    expect(product).toBeCloseTo(
      x.reduce((total, value, at) => total + value * matrix[symmetricIndex(row, at)], 0),
      9,
    ),
  );
});

test('a body that fills a row of blocks is damped as one strip would be', () => {
  const along = [
    [0, 1, 50],
    [1, 2, 50],
  ];
  const pulls = priorOfBlocks(Float64Array.of(6, 6, 6), [], along, []).times(
    Float64Array.of(1, 1, 1),
  );
  expect([...pulls]).toEqual([2, 2, 2]);
});

test('blocks are tied within their level, and megablocks not at all', () => {
  const grid = { xKm: edges(0, 20, 2), yKm: edges(0, 20, 2), zKm: [0, 5, 10] };
  let count = 0;
  const { levels, along, across } = tiesOf(blocksOf(grid, Array(8).fill([6, 3.5]), () => count++));
  expect(levels).toEqual([
    [0, 1, 2, 3],
    [4, 5, 6, 7],
  ]);
  const named = (pairs) => pairs.map(([a, b]) => `${a}${b}`).join(' ');
  expect([named(along), named(across)]).toEqual(['01 23 45 67', '02 13 46 57']);
  expect(tiesOf(steppedBlocks())).toEqual({ levels: [], rows: [], along: [], across: [] });
});

test('a thin body is warned of only if it is slower than both sides and holds events', () => {
  const solved = (part) => ({ ...part, vpResolution: 0.9, vsResolution: 0.9 });
  const warned = (vpKmS, thicknessKm, depthKm) => {
    const speeds = [
      [6.5, 3.7],
      [vpKmS, vpKmS / 1.75],
      [7.8, 4.5],
    ];
    const zKm = [0, 10, 10 + thicknessKm, 60];
    const blocks = blocksOf({ xKm: [-9, 9], yKm: [-9, 9], zKm }, speeds, (_x, _y, z) =>
      zKm.findLastIndex((km) => km < z),
    );
    const regions = blocks.regions.map(solved);
    const models = [
      { ...blocks, regions },
      { layers: regions.map((one, at) => ({ ...one, topKm: zKm[at] })) },
    ];
    return models.flatMap((model) =>
      slowBodyWarnings(model, [placeAt(0, 0, depthKm)]).map(({ text }) => text.en),
    );
  };
  expect(warned(6, 5, 12)).toEqual([
    expect.stringMatching(/"R1" is thin.*too fast/),
    expect.stringMatching(/layer from 10 km is thin/),
  ]);
  expect([warned(6.6, 5, 12), warned(6, 25, 12), warned(6, 5, 3)].flat()).toEqual([]);
});
