import { describe, expect, test } from 'vitest';
import { checkCoverage } from '#campaign/travel-time/method/blocks/coverage';
import { mediumOf } from '#campaign/travel-time/method/medium-of';
import { distanceKm, EARTH_RADIUS_KM } from '#core/geodesy';
import { Random } from '#core/random';
import { sum } from '#core/statistics';
import { modelOfBlocks } from '#core/velocity-model';
import { blocksOf, edges, placeAt, steppedBlocks } from '#test/made-up-blocks';

function fanOf(model, receiver, wave = 'P') {
  const fan = mediumOf(model, new Map()).fan([{ receiver, wave }]);
  const timeS = (source) => {
    fan.sharpen?.(source);
    fan.trace(source);
    return fan.timeS[0];
  };
  return { fan, timeS };
}

describe('blocks that are flat layers give the exact layered times within 0.02 s', () => {
  test.each([
    ['a crust', [-2.5, 2.5, 10, 18, 23, 34], [3.6, 5.8, 6.5, 7.1, 7.4, 8]],
    ['a slow layer', [-2, 4, 9, 15, 28], [5, 6.4, 5.5, 6.6, 8.1]],
    ['thin layers', [-1, 0.5, 1, 2, 3, 5, 8, 12], [2.5, 3.4, 4.2, 5, 5.6, 6.1, 6.3, 6.9]],
  ])('%s', (_, topsKm, speedsKmS) => {
    const layers = topsKm.map((topKm, at) => ({ topKm, vpKmS: speedsKmS[at], vsKmS: 1.5 }));
    // Every cell is its own region, so rays must also cross planes where nothing changes.
    const grid = { xKm: edges(-45, 45, 5), yKm: edges(-40, 40, 4), zKm: [...topsKm, 50] };
    let count = 0;
    const speeds = layers.flatMap(({ vpKmS }) => Array(20).fill([vpKmS, 1.5]));
    const blocks = blocksOf(grid, speeds, () => count++);
    const station = placeAt(-31, 12, -0.4);
    const [exact, traced] = [{ layers }, modelOfBlocks(blocks)].map((one) => fanOf(one, station));
    const random = new Random(3);
    const missesS = Array.from({ length: 1500 }, () => {
      const source = placeAt(
        random.uniform(-70, 70),
        random.uniform(-70, 70),
        45 * random.uniform() ** 2,
      );
      return Math.abs(traced.timeS(source) - exact.timeS(source));
    });
    expect(Math.max(...missesS)).toBeLessThan(0.02);
  });
});

test('a dipping interface gives the refraction seismologist’s closed form', () => {
  const [slowKmS, fastKmS, dip, belowStationKm] = [5.5, 7, Math.atan(1 / 8), 5];
  const grid = { xKm: [-10, 10], yKm: edges(-20, 80, 200), zKm: edges(2.5, 15, 200) };
  const speeds = [
    [slowKmS, 3],
    [fastKmS, 4],
  ];
  const blocks = blocksOf(grid, speeds, (_, y, z) =>
    Number(z > belowStationKm + y * Math.tan(dip)),
  );
  const { timeS } = fanOf(modelOfBlocks(blocks), placeAt(0, 0));
  const critical = Math.asin(slowKmS / fastKmS);
  for (const yKm of [10, 30, 50, 60, 70, 78]) {
    // Shooting down dip: t = (x sin(θc + dip) + 2 h cos θc) / v₁, with h square to the interface.
    const squareKm = belowStationKm * Math.cos(dip);
    const headS = (yKm * Math.sin(critical + dip) + 2 * squareKm * Math.cos(critical)) / slowKmS;
    expect(Math.abs(timeS(placeAt(0, yKm)) - Math.min(headS, yKm / slowKmS))).toBeLessThan(0.02);
  }
});

test('path lengths add up to the time, and are its derivatives by slowness', () => {
  const speeds = [
    [4.8, 2.7],
    [6, 3.5],
    [7, 4],
  ];
  const station = placeAt(20, 22);
  const { fan, timeS } = fanOf(modelOfBlocks(steppedBlocks(speeds)), station, 'S');
  const changed = steppedBlocks([speeds[0], [6, 3.51], speeds[2]]);
  const faster = fanOf(modelOfBlocks(changed), station, 'S');
  const [random, lengthsKm] = [new Random(9), new Float64Array(3)];
  for (let count = 0; count < 100; count++) {
    const source = placeAt(random.uniform(-25, 25), random.uniform(-25, 25), random.uniform(0, 25));
    const beforeS = timeS(source);
    fan.pathLengths(lengthsKm);
    expect(sum(lengthsKm.map((km, region) => km / speeds[region][1]))).toBeCloseTo(beforeS, 6);
    const expectedS = lengthsKm[1] * (1 / 3.51 - 1 / 3.5);
    expect(Math.abs(faster.timeS(source) - beforeS - expectedS)).toBeLessThan(0.005);
  }
});

test.each([
  ['layers', { layers: [{ topKm: 0, vpKmS: 6, vsKmS: 3.5 }] }],
  [
    'blocks',
    modelOfBlocks(blocksOf({ xKm: [-9, 9], yKm: [0, 300], zKm: [0, 60] }, [[6, 3.5]], () => 0)),
  ],
])('with earth flattening, uniform %s give the chord of a sphere', (_, model) => {
  const [station, source] = [placeAt(0, 0), placeAt(0, 300, 40)];
  const [outerKm, innerKm] = [EARTH_RADIUS_KM, EARTH_RADIUS_KM - source.depthKm];
  const angle = distanceKm(station, source) / outerKm;
  const chordKm = Math.sqrt(outerKm ** 2 + innerKm ** 2 - 2 * outerKm * innerKm * Math.cos(angle));
  const { fan, timeS } = fanOf({ ...model, isSpherical: true }, station);
  expect(Math.abs(timeS(source) - chordKm / 6)).toBeLessThan(0.01);
  expect(fanOf(model, station).timeS(source) - chordKm / 6).toBeGreaterThan(0.15);
  const lengthsKm = new Float64Array(1);
  fan.pathLengths(lengthsKm);
  expect(lengthsKm[0]).toBeCloseTo(chordKm, 0);
});

test('a grid far from every station is refused, and stations outside it are named', () => {
  const station = (code, yKm) => ({ code, ...placeAt(0, yKm), elevationM: 0 });
  const blocks = steppedBlocks();
  expect(checkCoverage(blocks, [station('IN', 0)])).toEqual([]);
  const [warning] = checkCoverage(blocks, [station('IN', 0), station('OUT', 130)]);
  expect(warning.text.en).toContain('OUT, up to 100.0 km outside');
  expect(() => checkCoverage(blocks, [station('OUT', 130)])).toThrow(/does not cover the stations/);
  const upsideDown = { ...blocks, zKm: blocks.zKm.map((km) => -km).reverse() };
  expect(checkCoverage(upsideDown, [station('IN', 0)])[0].text.en).toMatch(/-24 km.*positive down/);
});
