import fc from 'fast-check';
import { expect, test } from 'vitest';
import { RAD_PER_DEG } from '#core/geodesy';
import { spreadingKm } from '#studies/crust/method/attenuation';
import { crustLayers, DEFAULT_CRUST_SETTINGS } from '#studies/crust/method/model';
import { conversionOffsetKm, sMinusSpS, traceRay } from '#studies/crust/method/rays';
import { freeSurfaceVertical, scatter } from '#studies/crust/method/zoeppritz';

const layers = crustLayers(DEFAULT_CRUST_SETTINGS, { mohoKm: 35, conradKm: null });
const [crust, mantle] = layers;

test.each([
  [0, 0, 1.19576],
  [10, 0.05301, 1.19188],
  [20, 0.11092, 1.17915],
  [30, 0.18264, 1.15318],
])('S from the mantle at %i° transmits P of %f and S of %f', (angleDeg, p, s) => {
  const { transmitted } = scatter(mantle, crust, Math.sin(angleDeg * RAD_PER_DEG) / mantle.vsKmS);
  expect(transmitted.sp).toBeCloseTo(p, 5);
  expect(transmitted.ss).toBeCloseTo(s, 5);
});

test('energy is conserved at every angle, past the critical ones too', () => {
  const angles = fc.double({ min: 0, max: 89.9, noNaN: true });
  const conserved = fc.property(angles, fc.boolean(), (angleDeg, isUpward) => {
    const [from, into] = isUpward ? [mantle, crust] : [crust, mantle];
    const p = Math.sin(angleDeg * RAD_PER_DEG) / from.vsKmS;
    const flux = (density: number, speed: number, size: number) =>
      density * speed * Math.sqrt(Math.max(0, 1 - (p * speed) ** 2)) * size ** 2;
    const { transmitted, reflected } = scatter(from, into, p);
    const leaving =
      flux(into.densityKgM3, into.vsKmS, transmitted.ss) +
      flux(into.densityKgM3, into.vpKmS, transmitted.sp) +
      flux(from.densityKgM3, from.vsKmS, reflected.ss) +
      flux(from.densityKgM3, from.vpKmS, reflected.sp);
    expect(leaving / flux(from.densityKgM3, from.vsKmS, 1)).toBeCloseTo(1, 8);
  });
  fc.assert(conserved, { seed: 1919, numRuns: 400 });
});

test('P at normal incidence is transmitted by the ratio of impedances', () => {
  const [below, above] = [8.2 * 3300, 6.5 * 2800];
  expect(scatter(mantle, crust, 0).transmitted.pp).toBeCloseTo((2 * below) / (below + above), 12);
});

test('a free surface doubles a vertical P, and moves as its three waves add up', () => {
  expect(freeSurfaceVertical(crust, 0, true)).toBeCloseTo(2, 12);
  expect(freeSurfaceVertical(crust, 0, false)).toBe(0);
  // P at 30°, by hand from the reflection coefficients PP = −0.62630 and PS = 0.97579.
  const byHand = (1 + 0.6263) * Math.cos(30 * RAD_PER_DEG) + 0.97579 * (0.5 / Math.sqrt(3));
  expect(freeSurfaceVertical(crust, 0.5 / crust.vpKmS, true)).toBeCloseTo(byHand, 4);
});

test('straight below the station, S − Sp is H (1/Vs − 1/Vp), with the station on its hill', () => {
  const perKm = (Math.sqrt(3) - 1) / 6.5;
  expect(sMinusSpS(layers, { distanceKm: 0, depthKm: 100 }, 'moho')).toBeCloseTo(35 * perKm, 10);
  const onHill = { distanceKm: 0, depthKm: 100, elevationM: 2000 };
  expect(sMinusSpS(layers, onHill, 'moho')).toBeCloseTo(37 * perKm, 10);
});

test('the converted ray takes the least time of all paths, as Fermat has it', () => {
  const geometry = { distanceKm: 80, depthKm: 110 };
  const ray = traceRay(layers, geometry, 'moho');
  const timeVia = (km: number) => Math.hypot(km, 35) / 6.5 + Math.hypot(80 - km, 75) / mantle.vsKmS;
  const offsetKm = conversionOffsetKm(ray);
  expect(ray.timeS).toBeCloseTo(timeVia(offsetKm), 6);
  expect(Math.min(timeVia(offsetKm - 0.05), timeVia(offsetKm + 0.05))).toBeGreaterThan(ray.timeS);
});

test('in one layer the spreading is the distance', () => {
  expect(spreadingKm(traceRay(layers, { distanceKm: 15, depthKm: 20 }))).toBeCloseTo(25, 6);
});
