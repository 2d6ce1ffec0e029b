import fc from 'fast-check';
import { expect, test } from 'vitest';
import { LayeredMedium } from '#campaign/travel-time/method/layered-medium';
import { offsetBetween, pointAtOffset } from '#core/geodesy';
import { sum } from '#core/statistics';

const layersOf = (...pairs) =>
  pairs.map(([topKm, vpKmS]) => ({ topKm, vpKmS, vsKmS: vpKmS / 1.75 }));
const timeS = (layers, ...path) => new LayeredMedium(layers).firstArrivalS('P', ...path);

test('in a half-space the ray is straight, also to a station above sea level', () => {
  expect(timeS(layersOf([0, 5]), 12, 4, -1)).toBeCloseTo(13 / 5, 9);
  expect(timeS(layersOf([0, 5]), 10, 0, 0)).toBeCloseTo(2, 9);
});

test('the head wave overtakes the direct wave at the textbook crossover', () => {
  const layers = layersOf([0, 6], [30, 8]);
  const crossoverKm = 2 * 30 * Math.sqrt((8 + 6) / (8 - 6));
  expect(timeS(layers, crossoverKm - 1, 0, 0)).toBeCloseTo((crossoverKm - 1) / 6, 9);
  expect(timeS(layers, 200, 0, 0)).toBeCloseTo(200 / 8 + (60 * Math.sqrt(64 - 36)) / 48, 9);
});

test("a ray through two layers obeys Snell's law", () => {
  // Sines of 3/5 and 4/5 in layers of 3 and 4 km/s: legs of 5 km each.
  expect(timeS(layersOf([0, 3], [4, 4]), 3 + 4, 4 + 3, 0)).toBeCloseTo(5 / 3 + 5 / 4, 6);
});

test('a tabulated direct wave is within 0.05 ms of a ray that is shot through the layers', () => {
  const crust = fc.array(
    fc.tuple(fc.double({ min: 0.001, max: 20, noNaN: true }), fc.integer({ min: 15, max: 80 })),
    { minLength: 2, maxLength: 8 },
  );
  const shot = fc.property(crust, fc.integer({ min: 0, max: 9999 }), (list, sine) => {
    const slowness = sine / 1000 / Math.max(...list.map(([, speed]) => speed));
    let [depthKm, distanceKm, exactS] = [0, 0, 0];
    const layers = layersOf(
      ...list.map(([thicknessKm, speed]) => {
        const pathKm = thicknessKm / Math.sqrt(1 - ((slowness * speed) / 10) ** 2);
        distanceKm += (pathKm * slowness * speed) / 10;
        exactS += (10 * pathKm) / speed;
        return [(depthKm += thicknessKm) - thicknessKm, speed / 10];
      }),
    );
    expect(Math.abs(timeS(layers, distanceKm, depthKm, 0) - exactS)).toBeLessThan(5e-5);
  });
  fc.assert(shot, { seed: 1983, numRuns: 300 });
});

test('a source a hair under an interface has the time of one on it', () => {
  const layers = layersOf([0, 5], [10, 6]);
  expect(timeS(layers, 80, 10 + 2e-15, 0)).toBeCloseTo(80 / 6 + (10 * Math.sqrt(11)) / 30, 6);
});

test('a sensor buried under a fast lid hears the wave along its underside', () => {
  const expectedS = 100 / 5 + (2 + 1) * Math.sqrt(1 / 9 - 1 / 25);
  expect(timeS(layersOf([0, 5], [2, 3]), 100, 4, 3)).toBeCloseTo(expectedS, 9);
});

const tenths = (low, high) => fc.integer({ min: 10 * low, max: 10 * high }).map((n) => n / 10);
const models = fc
  .array(fc.tuple(tenths(0, 6), tenths(2, 8)), { minLength: 1, maxLength: 6 })
  .map((list) => {
    let topKm = -1;
    return layersOf(
      ...list.map(([thicknessKm, vpKmS]) => [(topKm += topKm < 0 ? 1 : thicknessKm), vpKmS]),
    );
  });
const paths = [models, tenths(0, 60), tenths(-1, 25), tenths(-2, 8)] as const;

/** Fermat's principle by brute force: the quickest chain of straight legs between interface points. */
function shortestPathS(layers, distanceKm, sourceKm, receiverKm) {
  const nodes = [
    [0, sourceKm],
    [distanceKm, receiverKm],
  ];
  const tops = [-Infinity, ...layers.slice(1).map(({ topKm }) => topKm), Infinity];
  for (const topKm of new Set(tops.slice(1, -1))) {
    for (let step = 0; step <= 150; step++) nodes.push([(distanceKm * step) / 150, topKm]);
  }
  const best = nodes.map((_, node) => (node === 0 ? 0 : Infinity));
  const open = new Set(nodes.keys());
  while (open.has(1)) {
    const from = [...open].reduce((a, b) => (best[b] < best[a] ? b : a));
    open.delete(from);
    const [x, z] = nodes[from];
    layers.forEach(({ vpKmS }, layer) => {
      const holds = (km) => tops[layer] <= km && km <= tops[layer + 1];
      if (!holds(z) || tops[layer] === tops[layer + 1]) return;
      for (const to of open) {
        if (holds(nodes[to][1]))
          best[to] = Math.min(
            best[to],
            best[from] + Math.hypot(nodes[to][0] - x, nodes[to][1] - z) / vpKmS,
          );
      }
    });
  }
  return best[1];
}

test('no chain of straight legs is quicker, and the best of them is hardly slower', () => {
  const fermat = fc.property(...paths, (layers, ...path) => {
    const excessS = shortestPathS(layers, ...path) - timeS(layers, ...path);
    expect(excessS).toBeGreaterThan(-1e-6);
    expect(excessS).toBeLessThan(0.06);
  });
  fc.assert(fermat, { seed: 1662, numRuns: 60 });
});

test('path lengths add up to the time, and derivatives match finite differences', () => {
  const exact = fc.property(...paths, (layers, distanceKm, sourceKm, receiverKm) => {
    const source = { latitude: -40, longitude: 179.9, depthKm: sourceKm + 0.013 };
    const site = pointAtOffset(source, { eastKm: 0.6 * distanceKm, northKm: -0.8 * distanceKm });
    const fan = new LayeredMedium(layers).fan([
      { wave: 'P', receiver: { ...site, depthKm: receiverKm } },
    ]);
    const timeAt = (eastKm, northKm, downKm) => {
      fan.trace({
        ...pointAtOffset(source, { eastKm, northKm }),
        depthKm: source.depthKm + downKm,
      });
      return fan.timeS[0];
    };
    const h = 1e-3;
    const slopes = [
      [h, 0, 0],
      [0, h, 0],
      [0, 0, h],
    ].map((step) => (timeAt(...step) - timeAt(...step.map((km) => -km))) / (2 * h));
    const lengthsKm = new Float64Array(layers.length);
    const centreS = timeAt(0, 0, 0);
    fan.pathLengths(lengthsKm);
    expect(sum(lengthsKm.map((km, layer) => km / layers[layer].vpKmS))).toBeCloseTo(centreS, 4);
    [fan.eastSPerKm, fan.northSPerKm, fan.downSPerKm].forEach(([slope], axis) =>
      expect(slope).toBeCloseTo(slopes[axis], 2),
    );
  });
  fc.assert(exact, { seed: 1912, numRuns: 400 });
});

test('a time does not depend on where the source was before', () => {
  const places = fc.array(fc.tuple(tenths(0, 150), tenths(0, 25)), { minLength: 2, maxLength: 8 });
  const forgets = fc.property(models, places, (layers, list) => {
    const receiver = { latitude: 0, longitude: 0, depthKm: 0 };
    const fan = new LayeredMedium(layers).fan([{ wave: 'P', receiver }]);
    for (const [northKm, km] of list) {
      // Just under an interface a ray grazes, which is the worst start for the next one.
      const depthKm = km + 0.001;
      fan.trace({ ...pointAtOffset(receiver, { eastKm: 0, northKm }), depthKm });
      expect(fan.timeS[0]).toBeCloseTo(timeS(layers, northKm, depthKm, 0), 7);
    }
  });
  fc.assert(forgets, { seed: 1637, numRuns: 300 });
});

test('a velocity of zero is refused by name', () => {
  expect(() => new LayeredMedium(layersOf([0, 5], [4, 0]))).toThrow(
    /Layer 2 has a velocity Vp of 0/,
  );
});

test('distances are those of the geodesy that the rest of the program uses, near and far', () => {
  const place = fc.record({ latitude: tenths(-90, 90), longitude: tenths(-180, 180) });
  const agrees = fc.property(place, tenths(0, 3000), tenths(0, 6), (from, km, angle) => {
    const site = pointAtOffset(from, {
      eastKm: km * Math.sin(angle),
      northKm: km * Math.cos(angle),
    });
    const receiver = { ...site, depthKm: 0 };
    const fan = new LayeredMedium(layersOf([0, 5])).fan([{ wave: 'P', receiver }]);
    fan.trace({ ...from, depthKm: 0 });
    const { eastKm, northKm } = offsetBetween(from, site);
    expect(5 * fan.timeS[0]).toBeCloseTo(Math.hypot(eastKm, northKm), 8);
    expect(25 * fan.timeS[0] * fan.eastSPerKm[0]).toBeCloseTo(-eastKm, 8);
    expect(25 * fan.timeS[0] * fan.northSPerKm[0]).toBeCloseTo(-northKm, 8);
  });
  fc.assert(agrees, { seed: 1841, numRuns: 300 });
});

test('fans of any size and of several models may take turns', () => {
  const source = { latitude: 10, longitude: 20, depthKm: 195.5 };
  const sensors = (count) =>
    Array.from({ length: count }, (_, at) => ({
      wave: 'P',
      receiver: { ...pointAtOffset(source, { eastKm: at, northKm: 0 }), depthKm: at % 190 },
    }));
  // So many pairs of layers outgrow the kernel's first memory.
  const uniform = (vpKmS) => layersOf(...Array.from({ length: 200 }, (_, km) => [km, vpKmS]));
  const cases = [3, 400, 1, 150].map((count, at) => {
    const [legs, vpKmS] = [sensors(count), 4 + at];
    return { legs, vpKmS, fan: new LayeredMedium(uniform(vpKmS)).fan(legs) };
  });
  for (let depthKm = 180.5; depthKm < 196; depthKm++) cases[1].fan.trace({ ...source, depthKm });
  for (const { fan } of cases) fan.trace(source);
  for (const { legs, vpKmS, fan } of cases) {
    const lengthsKm = new Float64Array(200 * legs.length);
    fan.pathLengths(lengthsKm);
    legs.forEach(({ receiver }, leg) => {
      const straightKm = Math.hypot(leg, source.depthKm - receiver.depthKm);
      expect(fan.timeS[leg]).toBeCloseTo(straightKm / vpKmS, 3);
      expect(sum(lengthsKm.subarray(200 * leg, 200 * leg + 200))).toBeCloseTo(straightKm, 2);
    });
  }
});

test('a medium keeps the layers that it was made with', () => {
  const layers = layersOf([0, 5]);
  const medium = new LayeredMedium(layers);
  layers[0].vpKmS = 6;
  expect(medium.firstArrivalS('P', 10, 0)).toBeCloseTo(2, 9);
});
