import { expect, test } from 'vitest';
import { Random } from '#core/random';
import { mean } from '#core/statistics';
import { eventSource } from '#studies/source/method/event-mean';
import { fitJointly, settled } from '#studies/source/method/joint-fit';
import { logFrequenciesHz } from '#studies/source/method/log-spectrum';
import { cornerNotes, estimateSource, measureSource, pathQ } from '#studies/source/method/measure';
import { DEFAULT_SOURCE_SETTINGS as SETTINGS } from '#studies/source/method/settings';
import { siteExpectations } from '#studies/source/method/site-terms';
import { brunePulse, RESPONSES } from '#test/made-up-records';
import { biasAndScatter, bumps, roughEvents, roughRecord, SITES } from '#test/rough-records';

/** Brune's formula with bumps, in a band of 0.5 to 20 Hz, and its fit alone. */
function roughFit(station, cornerHz, tStarS, random, settings = SETTINGS) {
  const gain = bumps(random);
  const frequenciesHz = logFrequenciesHz({ lowHz: 0.5, highHz: 20 });
  const signalMS = frequenciesHz.map(
    (hz) => (1e-6 * Math.exp(gain(hz) - Math.PI * hz * tStarS)) / (1 + (hz / cornerHz) ** 2),
  );
  const spectrum = { id: station, channelIds: [], frequenciesHz, signalMS, noiseMS: null };
  const correction = { distanceKm: random.uniform(10, 50), attenuation: null };
  return {
    station,
    spectrum,
    correction,
    estimate: estimateSource(spectrum, correction, settings),
  };
}

function corners(events, settings = SETTINGS) {
  const joint = fitJointly(events, settings);
  return events.map((fits, at) => {
    const rows = fits.map((fit) => {
      const { estimate, ...rest } = settled(fit, joint[at], settings);
      return { ...estimate, ...rest, station: fit.station };
    });
    return { ...eventSource(rows, settings, joint[at].logCornerError)!, rows };
  });
}

test.each([0, 0.05, 0.1])(
  'rough spectra through a t* of %f s give corners within 10%, scattered by under 25%',
  (tStarS) => {
    const random = new Random(77);
    const truths = Array.from({ length: 20 }, () => 2 * 5 ** random.uniform());
    const events = truths.map((hz) => SITES.map((site) => roughFit(site, hz, tStarS, random)));
    const scatters = (['alone', 'event', 'sites'] as const).map((fitting) => {
      const found = corners(events, { ...SETTINGS, fitting });
      const { bias, scatter } = biasAndScatter(
        found.flatMap(({ rows }, at) => rows.map(({ cornerHz }) => cornerHz / truths[at])),
      );
      const held = found.map(
        ({ cornerHz, cornerErrorHz }, at) => Math.abs(cornerHz - truths[at]) < 2 * cornerErrorHz,
      );
      expect(mean(held.map(Number))).toBeGreaterThanOrEqual(0.9);
      if (fitting !== 'alone') expect([Math.abs(bias) < 10, scatter < 25]).toEqual([true, true]);
      return scatter;
    });
    expect(scatters).toEqual([...scatters].sort((one, other) => other - one));
  },
);

test('under echoes and a t* of 0.1 s, corners do not run off above the band, and ranges hold the truth', () => {
  const events = roughEvents(20, 0.1, 'echoes', new Random(3));
  const lone = events.map(({ records }) =>
    records.map(({ station, record }) => {
      const [fit] = measureSource(record, RESPONSES, null, SETTINGS).fits;
      return { ...fit, station, spectrum: { ...fit.spectrum, id: station } };
    }),
  );
  for (const fitting of ['alone', 'event'] as const) {
    const found = corners(lone, { ...SETTINGS, fitting });
    const truths = events.map(({ cornerHz }) => cornerHz);
    const held = found.flatMap(({ rows }, at) =>
      rows.map(({ cornerRangeHz: [low, high] }) => low <= truths[at] && truths[at] <= high),
    );
    expect(mean(held.map(Number))).toBeGreaterThanOrEqual(0.92);
    const { scatter } = biasAndScatter(found.map(({ cornerHz }, at) => cornerHz / truths[at]));
    if (fitting === 'event') expect(scatter).toBeLessThan(25);
  }
});

test('corners above the band are flagged, and give their sites no false term', () => {
  const random = new Random(4);
  const eventsOf = (truthsHz) =>
    truthsHz.map((hz) => SITES.map((site) => roughFit(site, hz, 0.03, random)));
  const [small, large] = [Array(12).fill(35), [2, 2.5, 3, 3.5, 4, 4.5]].map(eventsOf);
  for (const { isCornerPoorlyBound, rows } of corners(small))
    expect([isCornerPoorlyBound, rows[0].hasSiteTerm]).toEqual([true, false]);
  const mixed = corners([...small, ...large]);
  expect(mixed.map((one) => one.isCornerPoorlyBound)).toEqual(mixed.map((_, at) => at < 12));
  expect(mean(mixed.flatMap(({ rows }) => rows.map(({ tStarS }) => tStarS)))).toBeCloseTo(
    0.03,
    2.3,
  );
});

test('stations that clearly differ, as under directivity, keep their corners and widen the error', () => {
  const random = new Random(5);
  const [alike, unlike] = [
    [4, 4, 4, 4],
    [2, 2, 8, 8],
  ].map((truths) => corners([truths.map((hz, at) => roughFit(SITES[at], hz, 0.01, random))])[0]);
  expect(unlike.rows[2].cornerHz / unlike.rows[0].cornerHz).toBeGreaterThan(2.5);
  expect(unlike.cornerHz / 4).toBeCloseTo(1, 0.5);
  expect(unlike.cornerErrorHz).toBeGreaterThan(1.5 * alike.cornerErrorHz);
});

test('a limit on t* fits each spectrum alone, unless they are asked for together; no Mw moves', () => {
  const settings = { ...SETTINGS, minTStarS: 0.02, maxTStarS: 0.05 };
  const random = new Random(6);
  const fits = [0, 0.1].map((tStarS, at) => roughFit(SITES[at], 4, tStarS, random, settings));
  expect(corners([fits], settings)[0].rows).toMatchObject([
    { tStarS: 0.02, alone: null },
    { tStarS: 0.05, alone: null },
  ]);
  expect(corners([fits], { ...settings, fitting: 'event' })[0].rows).toMatchObject(
    fits.map(({ estimate: { mw, tStarS, cornerHz } }) => ({ mw, tStarS, alone: { cornerHz } })),
  );
});

test('a lone record says when its corner is poorly bound, and holding t* binds it', () => {
  const estimate = (cornerHz, settings = SETTINGS) =>
    roughFit('ONE', cornerHz, 0.08, new Random(8), settings).estimate;
  const loose = estimate(12);
  expect(cornerNotes(loose).map(({ code }) => code)).toContain('corner-poorly-bound');
  expect(loose.cornerRangeHz![0] < 12 && loose.cornerRangeHz![1] > 12).toBe(true);
  expect(loose.cornerTStarCorrelation).toBeGreaterThan(0.9);
  expect(cornerNotes(estimate(12, { ...SETTINGS, fixedTStarS: 0.08 }))).toEqual([]);
  expect(cornerNotes(estimate(2))).toEqual([]);
});

test("a site's t* is κ0 + T / Q from the other events; too few, or too unlike, give no term", () => {
  const readings = (tStarOf) =>
    [2, 5, 8, 11, 14, 17].map((travelS, at) => ({
      travelS,
      tStarS: { mean: tStarOf(travelS, at), deviation: 0.002 },
    }));
  const line = (travelS) => 0.03 + travelS / 400;
  expect(siteExpectations(readings(line))![5].mean).toBeCloseTo(line(17), 3);
  const lastIsOff = readings((travelS, at) => line(travelS) + (at === 5 ? 0.02 : 0));
  expect(siteExpectations(lastIsOff)![5].mean).toBeCloseTo(line(17), 2.7);
  expect(siteExpectations(readings(line).slice(0, 4))).toBeNull();
  expect(siteExpectations(readings((_, at) => (at % 2) * 0.1))).toBeNull();
});

test('the slope gives the Q of the path', () => {
  const record = brunePulse({ mw: 3, cornerHz: 5, distanceKm: 30, q: () => 300 }, new Random(1));
  const [{ correction, estimate }] = measureSource(record, RESPONSES, null, SETTINGS).fits;
  expect(pathQ(correction, estimate.tStarS, SETTINGS)! / 300).toBeCloseTo(1, 1);
  expect(pathQ(correction, 0, SETTINGS)).toBeNull();
  expect(
    pathQ({ ...correction, attenuation: { q0: 72, exponent: 0.8 } }, 0.02, SETTINGS),
  ).toBeNull();
});

test('unsmoothed, scattered waves have the fit index of Rayleigh amplitudes, as at Michoacán', () => {
  const random = new Random(9);
  const estimates = Array.from({ length: 8 }, () => {
    const record = roughRecord({ cornerHz: 5, tStarS: 0.02, distanceKm: 25 }, 'echoes', random);
    return measureSource(record, RESPONSES, null, { ...SETTINGS, components: 'single' }).fits;
  }).flatMap((fits) => fits.map(({ estimate }) => estimate));
  // ln of a Rayleigh amplitude deviates by π / √24, so the index is near e^0.64 = 1.9. The thesis has 1.87.
  expect(mean(estimates.map((one) => one.unsmoothedFitIndex!))).toBeCloseTo(1.9, 0.5);
  expect(mean(estimates.map((one) => one.fitIndex))).toBeLessThan(1.6);
});
