import { describe, expect, test } from 'vitest';
import { hasReferenceData } from '#test/reference-data';
import {
  scoreAlbuquerque,
  scoreHarvard,
  scoreLegible,
  scoreOutline,
  scorePavia,
  scoreWindhoek,
} from '#test/reference-scans';

describe.skipIf(!hasReferenceData)('the reference scans', () => {
  test('the legible sheet gives its marks and trace', async () => {
    const score = await scoreLegible();
    expect(score.marksShare).toBeGreaterThanOrEqual(0.95);
    expect(score.correlation).toBeGreaterThan(0.99);
    expect(Math.abs(score.lagS)).toBeLessThan(0.02);
    expect(Math.abs(score.peakToPeakError)).toBeLessThan(0.03);
  });

  test('the merged sheet gives its marks and envelope', async () => {
    const score = await scoreOutline();
    expect(score.marksShare).toBeGreaterThanOrEqual(0.95);
    expect(score.medianError).toBeLessThan(0.04);
    expect(Math.abs(score.qError)).toBeLessThan(0.05);
  });

  test("Pavia is followed as Teseo's tracer did, and its arc corrected as Teseo does", async () => {
    const score = await scorePavia();
    expect(score.medianPx).toBeLessThan(1.5);
    expect(score.mostPx).toBeLessThan(3);
    expect(Math.abs(score.peakToPeakError)).toBeLessThan(0.03);
    expect(score.arcPx).toBeLessThan(0.5);
  });

  test('Albuquerque gives its pulse and its marks', async () => {
    const score = await scoreAlbuquerque();
    expect(score.medianPx).toBeLessThan(3);
    expect(score.mostPx).toBeLessThan(8);
    expect(Math.abs(score.peakToPeakError)).toBeLessThan(0.02);
    expect(score.worstMarkPx).toBeLessThanOrEqual(3);
  });

  test('Windhoek has 25 lines, and none is left for its neighbour', async () => {
    const score = await scoreWindhoek();
    expect(score.lineCount).toBe(25);
    expect(Math.abs(score.minutePx - 58.3)).toBeLessThan(0.5);
    // The next line is 39 px away, and a time mark 11 px above its own line.
    expect(score.strayPx).toBeLessThan(25);
  });

  test('Harvard has its 7 rest lines and the spacing of its marks', async () => {
    const score = await scoreHarvard();
    expect(score.lineCount).toBe(7);
    expect(score.worstBaselinePx).toBeLessThan(3);
    expect(Math.abs(score.minutePx - 135.9)).toBeLessThan(1.5);
  });
});
