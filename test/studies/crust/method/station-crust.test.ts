import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { readSpReadings } from '#formats/table/kinds/sp-readings';
import { estimateQs, modelRatio } from '#studies/crust/method/attenuation';
import { crustLayers, DEFAULT_CRUST_SETTINGS as usual } from '#studies/crust/method/model';
import { stationCrust } from '#studies/crust/method/station-crust';
import { madeUpSpReadings } from '#test/made-up-sp';

const name = 'resources/examples/tehuantepec-1986/cua-readings.csv';
const cua = await readSpReadings({ name, bytes: readFileSync(name) });
const mohoOf = (readings, settings = usual) =>
  stationCrust('STA', readings, settings).moho.estimate;

describe('the published readings at CUA', () => {
  test('give 36.9 km with an RMS of 0.319 s, and the customary error of 2.8 km', () => {
    const { depthKm, rmsS, errorKm, count } = mohoOf(cua).value;
    expect([depthKm.toFixed(1), rmsS.toFixed(3), errorKm.toFixed(1), count]).toEqual([
      '36.9',
      '0.319',
      '2.8',
      22,
    ]);
  });

  test('give Qs of 84 and 150 under a Moho at 35 km', () => {
    const layers = crustLayers(usual, { mohoKm: 35, conradKm: null });
    const ratios = cua.map((one) => ({
      ...modelRatio(layers, one, false),
      observed: one.amplitudeRatio,
    }));
    const qs = [1, 2].map((qpPerQs) => Math.round(estimateQs(ratios, qpPerQs, usual).value.qs));
    expect(qs).toEqual([84, 150]);
  });

  test('move with Vp and Vp/Vs as new scans find', () => {
    const { depthKm, vpShiftKm, vpVsShiftKm } = mohoOf(cua).value;
    const faster = mohoOf(cua, { ...usual, crustVpKmS: 6.6 }).value.depthKm;
    const higherRatio = mohoOf(cua, { ...usual, vpVs: usual.vpVs + 0.01 }).value.depthKm;
    expect(vpShiftKm).toBeCloseTo(faster - depthKm, 1);
    expect(vpVsShiftKm).toBeCloseTo(higherRatio - depthKm, 1);
  });

  test('lose from Q, with a free surface, the one whose S is past the critical angle', () => {
    const { fits, qsEqual } = stationCrust('CUA', cua, { ...usual, hasFreeSurface: true });
    const lost = cua.filter((_, index) => fits[index].problem?.code === 'critical-at-surface');
    expect(lost.map(({ event }) => event)).toEqual(['2']);
    expect(qsEqual.value.qs).toBeGreaterThan(50);
  });
});

describe('made-up readings', () => {
  const depths = fc.double({ min: 15, max: 70, noNaN: true });

  test('give Moho and Conrad within 0.2 km', () => {
    const shares = fc.double({ min: 0.2, max: 0.8, noNaN: true });
    const recovered = fc.property(fc.nat(), depths, shares, (seed, mohoKm, share) => {
      const conradKm = share * mohoKm;
      const found = stationCrust('STA', madeUpSpReadings(seed, 16, { mohoKm, conradKm }), usual);
      expect(Math.abs(found.moho.estimate.value.depthKm - mohoKm)).toBeLessThan(0.05);
      expect(Math.abs(found.conrad.estimate.value.depthKm - conradKm)).toBeLessThan(0.05);
    });
    fc.assert(recovered, { seed: 1986, numRuns: 40 });
  });

  test('give the Qs that their amplitudes were made with', () => {
    const qualities = fc.double({ min: 40, max: 600, noNaN: true });
    const recovered = fc.property(depths, qualities, fc.boolean(), (mohoKm, qs, isDouble) => {
      const readings = madeUpSpReadings(7, 8, { mohoKm, qs, qpPerQs: isDouble ? 2 : 1 })
        // The check's own coefficients hold only before P in the mantle turns critical.
        .filter(({ amplitudeRatio }) => Number.isFinite(amplitudeRatio));
      const found = stationCrust('STA', readings, usual);
      expect((isDouble ? found.qsDouble : found.qsEqual).value.qs / qs).toBeCloseTo(1, 3);
    });
    fc.assert(recovered, { seed: 1986, numRuns: 30 });
  });

  test('with errors have the true depth in about 95% of the bootstrap intervals', () => {
    const hits = Array.from({ length: 100 }, (_, seed) => {
      const [low, high] = mohoOf(madeUpSpReadings(seed, 25, { mohoKm: 33 }, 0.3)).value.rangeKm;
      return low < 33 && 33 < high;
    }).filter(Boolean).length;
    expect(hits).toBeGreaterThanOrEqual(88);
    expect(hits).toBeLessThan(100);
  });
});

describe('what cannot be estimated is explained', () => {
  const sound = madeUpSpReadings(1, 8, { mohoKm: 35 });

  test('an event above the interface, or too far for its depth, is left out and moves nothing', () => {
    const shallow = { ...sound[0], distanceKm: 5, depthKm: 28, sMinusSpS: 2.5 };
    const far = { ...sound[0], distanceKm: 140, depthKm: 90, sMinusSpS: 9 };
    const { moho, fits } = stationCrust('STA', [shallow, far, ...sound], usual);
    expect(fits.slice(0, 3).map(({ problem }) => problem?.code)).toEqual([
      'above-interface',
      'past-critical-angle',
      undefined,
    ]);
    expect(fits[0].residualS).toBeNull();
    expect(moho.estimate.value.depthKm).toBeCloseTo(35, 2);
  });

  test('events that all lie in the crust give no Moho', () => {
    const shallow = [12, 15, 18, 20].map((depthKm) => ({ ...sound[0], distanceKm: 4, depthKm }));
    const { moho, fits } = stationCrust('STA', shallow, usual);
    expect(moho.estimate.problem.code).toBe('few-sp-readings');
    expect(fits.filter(({ problem }) => problem?.code === 'above-interface')).toHaveLength(4);
  });

  test.each([0.1, 12])('times of %f s put the minimum at an edge', (sMinusSpS) => {
    const deep = sound.map((one) => ({ ...one, depthKm: 200, sMinusSpS }));
    const { moho, qsEqual } = stationCrust('STA', deep, usual);
    expect(moho.estimate.problem.code).toBe('minimum-at-edge');
    expect(qsEqual.problem.code).toBe('q-needs-moho');
  });

  test('two readings are too few, and ratios that need no attenuation give no Qs', () => {
    expect(mohoOf(sound.slice(0, 2)).problem.code).toBe('few-sp-readings');
    const faint = sound.map((one) => ({ ...one, amplitudeRatio: 0.01 }));
    expect(stationCrust('STA', faint, usual).qsEqual.problem.code).toBe('no-attenuation');
  });
});
