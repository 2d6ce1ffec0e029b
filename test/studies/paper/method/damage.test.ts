import { expect, test } from 'vitest';
import { holds } from '#core/spans';
import { clippedSpans } from '#studies/paper/method/damage/stops';
import { trueLayout } from '#studies/paper/method/made-up/true-layout';
import { SheetMap } from '#studies/paper/method/sheet/sheet-map';
import { scoreDamage } from '#test/damage-scores';
import { drawerSheet } from '#test/drawer/sheet';

const SMOKED = { signal: 'outline', medium: 'smoke', mark: 'step', dpi: 400 } as const;

test('a clean coda keeps its rows and its Q/f', () => {
  const { flagged, bad, fit, trueQ } = scoreDamage(14, SMOKED);
  expect(bad).toEqual([]);
  expect(flagged.length).toBeLessThan(3);
  expect(Math.abs(fit!.qOverF / trueQ! - 1)).toBeLessThan(0.05);
});

test.each([
  ['clip', 'clipped', 7],
  ['tape', 'tape', 7],
  ['fingerprint', 'fingerprint', 7],
  ['handwriting', 'handwriting', 14],
] as const)('%s is named, and every row that it spoils is flagged', (damage, kind, seed) => {
  const { rows, flagged, bad, missed } = scoreDamage(seed, { ...SMOKED, damage });
  expect(bad.length).toBeGreaterThan(0);
  expect(missed).toEqual([]);
  expect(bad.map((row) => row.damage)).toContain(kind);
  expect(flagged.length).toBeLessThan(0.75 * rows.length);
});

test("the stops are found in a pen's true path, and none in a free one", () => {
  const [free, held] = ([null, 'clip'] as const).map((damage) => {
    const sheet = drawerSheet(4, { signal: 'legible', damage });
    const { startUs, deflectionMm, samplingRateHz } = sheet.record;
    const points = sheet.path().map(({ timeUs }) => ({
      timeUs,
      deflectionMm: deflectionMm[Math.round(((timeUs - startUs) * samplingRateHz) / 1e6)],
    }));
    const map = new SheetMap(trueLayout(sheet.design), sheet.recording);
    return { found: clippedSpans(points, map), truth: sheet.clipped };
  });
  expect(free.found).toEqual([]);
  expect(held.truth.length).toBeGreaterThan(3);
  for (const { fromUs, toUs } of held.truth)
    expect(held.found.some((span) => holds(span, (fromUs + toUs) / 2))).toBe(true);
});

test.each([
  ['merged strokes of a light beam that fade before their tips', 422, 'tape'],
  ['swings that are smaller than the pen is wide', 108, null],
  ['bursts on the lines that the coda crosses', 317, 'fingerprint'],
] as const)('%s leave no bad row unflagged', (_, seed, damage) => {
  const changes = { signal: 'outline', lineCount: 9, minutesPerLine: 3, damage } as const;
  const { bad, missed } = scoreDamage(seed, changes);
  expect(bad.length).toBeGreaterThan(0);
  expect(missed).toEqual([]);
});

test('low flat tops that touch the next line are named as stops. Known limit: a row of 5 px is a quarter too small, unflagged', () => {
  const { bad, missed } = scoreDamage(1103, { signal: 'legible', damage: 'clip' });
  expect(bad.filter((row) => row.damage === 'clipped').length).toBeGreaterThan(6);
  expect(missed.map((row) => row.upperMm - row.lowerMm)).toEqual([expect.closeTo(0.34, 1)]);
});

test('a hair-thin scratch that lengthens a small swing is flagged', () => {
  const { rows, bad } = scoreDamage(1202, { signal: 'outline', damage: 'fingerprint' });
  expect(bad).toContain(rows[28]);
  expect(rows[28].damage).toBe('crossed');
});
