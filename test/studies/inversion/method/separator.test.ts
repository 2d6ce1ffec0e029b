import { geoDistance } from 'd3-geo';
import { inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { wrapLongitude } from '#core/geodesy';
import { Random } from '#core/random';
import { symmetricIndex } from '#studies/inversion/method/cholesky';
import { Separator } from '#studies/inversion/method/separator';
import { Unknowns } from '#studies/inversion/method/unknowns';

const FREE = { isEpicentreFree: true, isDepthFree: true, isTimeFree: true };

function unknownsOf(regions, stations) {
  const layers = Array.from({ length: regions }, (_, topKm) => ({ topKm, vpKmS: 6, vsKmS: 3 }));
  const codes = Array.from({ length: stations }, (_, at) => `S${at}`);
  const unknowns = new Unknowns({ layers }, codes);
  // The list also has a station with no readings, and so no correction.
  const listed = ['IDLE', ...codes].map((code) => ({ code }));
  return { unknowns, values: unknowns.valuesOf({ layers }), listed };
}

function separatorOf({ unknowns, values, listed }, tracksShear = false) {
  return new Separator(unknowns, values, listed, tracksShear);
}

/** Random readings, every fourth an S−P, and their weighted derivatives written out in full. */
function madeUpEvent(random, { unknowns, values }, count) {
  const column = (draw) => Float64Array.from({ length: count }, draw);
  const [eastSPerKm, northSPerKm, downSPerKm, residualsS] = [0, 1, 2, 3].map(() =>
    column(() => random.normal()),
  );
  const weights = column(() => random.uniform(0.1, 2));
  const [legs, stations, kinds, lengthsKm, isShear] = [[], [], [], [], []];
  const [byModel, bySource] = [Matrix.zeros(count, unknowns.size), Matrix.zeros(count, 4)];
  for (let row = 0; row < count; row++) {
    const [root, station] = [Math.sqrt(weights[row]), row % unknowns.stationCodes.length];
    const addLeg = (wave, sign) => {
      for (let region = 0; region < unknowns.regionCount; region++) {
        const [km, at] = [Math.max(0, random.uniform(-5, 9)), unknowns.velocity(wave, region)];
        lengthsKm.push(km);
        byModel.set(row, at, (-sign * root * km) / values[at] ** 2);
      }
      byModel.set(row, unknowns.correction(wave, station), sign * root);
      legs.push({ wave });
    };
    const isPair = row % 4 === 3;
    isShear.push(isPair || random.uniform() < 0.5);
    addLeg(isShear[row] ? 'S' : 'P', 1);
    if (isPair) addLeg('P', -1);
    stations.push(station + 1);
    kinds.push(isPair ? 2 : Number(isShear[row]));
    const slopes = [eastSPerKm[row], northSPerKm[row], downSPerKm[row], isPair ? 0 : 1];
    bySource.setRow(
      row,
      slopes.map((slope) => root * slope),
    );
  }
  const fit = {
    ...{ weights, residualsS, eastSPerKm, northSPerKm, downSPerKm },
    observations: { legs },
    fan: { pathLengths: (into) => into.set(lengthsKm) },
  };
  const data = Matrix.columnVector(
    weights.map((weight, row) => Math.sqrt(weight) * residualsS[row]),
  );
  const hat = bySource
    .mmul(inverse(bySource.transpose().mmul(bySource)))
    .mmul(bySource.transpose());
  const beyondSource = Matrix.eye(count).sub(hat);
  const separated = beyondSource.mmul(byModel);
  const shear = Matrix.diag(isShear.map(Number));
  return {
    addTo: (separator, position = { latitude: 0, longitude: 0, depthKm: 0 }) =>
      separator.add(fit, { stations, kinds }, position, FREE),
    weightedS: data.to1DArray(),
    isShear,
    matrix: separated.transpose().mmul(separated),
    gradient: byModel.transpose().mmul(data),
    shearMatrix: separated.transpose().mmul(shear).mmul(separated),
    shearFreedom: shear.mmul(beyondSource).trace(),
  };
}

function expectSum(packed, matrices) {
  const expected = matrices.reduce((total, one) => Matrix.add(total, one));
  expected
    .to2DArray()
    .forEach((values, row) =>
      values.forEach((value, at) => expect(packed[symmetricIndex(row, at)]).toBeCloseTo(value, 5)),
    );
}

test.each([1, 2, 3])(
  'the sums are those of readings projected off the hypocentre: seed %i',
  (seed) => {
    const [random, model] = [new Random(seed), unknownsOf(3, 4)];
    const events = [7, 40, 9, 300].map((count) => madeUpEvent(random, model, count));
    const separator = separatorOf(model, true);
    for (const event of events) event.addTo(separator);
    const { matrix, gradient, degreesOfFreedom, shear } = separator.finish();
    expectSum(
      matrix,
      events.map((event) => event.matrix),
    );
    expectSum(
      shear.matrix,
      events.map((event) => event.shearMatrix),
    );
    const total = (figure) => events.reduce((sum, event) => sum + figure(event), 0);
    gradient.forEach((value, at) =>
      expect(value).toBeCloseTo(
        total((event) => event.gradient.get(at, 0)),
        9,
      ),
    );
    expect(degreesOfFreedom).toBe(356 - 4 * 4);
    expect(shear.degreesOfFreedom).toBeCloseTo(
      total((event) => event.shearFreedom),
      6,
    );
  },
);

test('separators that are open together, or follow a very large one, keep their own sums', () => {
  const [random, model, large] = [new Random(4), unknownsOf(2, 3), unknownsOf(2, 1500)];
  const events = [8, 11].map((count) => madeUpEvent(random, model, count));
  expect(separatorOf(large).finish().matrix.some(Boolean)).toBe(false);
  for (let round = 0; round < 2; round++) {
    const separators = events.map(() => separatorOf(model));
    events.forEach((event, at) => event.addTo(separators[at]));
    events.forEach((event, at) => expectSum(separators[at].finish().matrix, [event.matrix]));
  }
});

test('residuals are paired with those of the nearest of the last 24 events, across the date line too', () => {
  const [random, model] = [new Random(5), unknownsOf(2, 12)];
  const separator = separatorOf(model);
  const expected = { productS2: 0, powerS2: 0, pairs: 0 };
  const earlier = [];
  for (let count = 0; count < 60; count++) {
    const [east, north, depthKm] = [-0.02, 0.01, 1].map((most) => most * random.uniform());
    const position = { latitude: 60 + north, longitude: wrapLongitude(180.01 + east), depthKm };
    const own = { ...madeUpEvent(random, model, 12), position };
    own.addTo(separator, position);
    const awayKm = ({ position: other }) =>
      Math.hypot(
        6371 *
          geoDistance([other.longitude, other.latitude], [position.longitude, position.latitude]),
        other.depthKm - depthKm,
      );
    const [nearest] = earlier.slice(-24).sort((a, b) => awayKm(a) - awayKm(b));
    earlier.push(own);
    nearest?.weightedS.forEach((otherS, row) => {
      if (nearest.isShear[row] !== own.isShear[row]) return;
      expected.productS2 += otherS * own.weightedS[row];
      expected.powerS2 += (otherS ** 2 + own.weightedS[row] ** 2) / 2;
      expected.pairs++;
    });
  }
  const { neighbours } = separator.finish();
  expect(expected.pairs).toBeGreaterThan(300);
  for (const name of Object.keys(expected)) expect(neighbours[name]).toBeCloseTo(expected[name], 9);
});
