import { inverse, Matrix } from 'ml-matrix';
import { expect, test } from 'vitest';
import { Random } from '#core/random';
import { symmetricIndex } from '#studies/inversion/method/cholesky';
import { Separator } from '#studies/inversion/method/separator';
import { Unknowns } from '#studies/inversion/method/unknowns';

const FREE = { isEpicentreFree: true, isDepthFree: true, isTimeFree: true };

function unknownsOf(regions, stations) {
  const layers = Array.from({ length: regions }, (_, topKm) => ({ topKm, vpKmS: 6, vsKmS: 3 }));
  const codes = Array.from({ length: stations }, (_, at) => `S${at}`);
  const unknowns = new Unknowns({ layers }, codes);
  return { unknowns, values: unknowns.valuesOf({ layers }) };
}

/** Random readings, every fourth an S−P, and their weighted derivatives written out in full. */
function madeUpEvent(random, { unknowns, values }, count) {
  const column = (draw) => Float64Array.from({ length: count }, draw);
  const [eastSPerKm, northSPerKm, downSPerKm, residualsS] = [0, 1, 2, 3].map(() =>
    column(() => random.normal()),
  );
  const weights = column(() => random.uniform(0.1, 2));
  const [rows, corrections, lengthsKm, isShear] = [[], [], [], []];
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
      return corrections.push(unknowns.correction(wave, station)) - 1;
    };
    const isPair = row % 4 === 3;
    isShear.push(isPair || random.uniform() < 0.5);
    rows.push({
      leg: addLeg(isShear[row] ? 'S' : 'P', 1),
      minusLeg: isPair ? addLeg('P', -1) : -1,
    });
    const slopes = [eastSPerKm[row], northSPerKm[row], downSPerKm[row], isPair ? 0 : 1];
    bySource.setRow(
      row,
      slopes.map((slope) => root * slope),
    );
  }
  const fit = {
    ...{ weights, residualsS, eastSPerKm, northSPerKm, downSPerKm },
    observations: { rows, legs: corrections },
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
    addTo: (separator) => separator.add(fit, Float64Array.from(corrections), FREE),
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
    const separator = new Separator(model.unknowns, model.values, true);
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
  expect(new Separator(large.unknowns, large.values).finish().matrix.some(Boolean)).toBe(false);
  for (let round = 0; round < 2; round++) {
    const separators = events.map(() => new Separator(model.unknowns, model.values));
    events.forEach((event, at) => event.addTo(separators[at]));
    events.forEach((event, at) => expectSum(separators[at].finish().matrix, [event.matrix]));
  }
});
