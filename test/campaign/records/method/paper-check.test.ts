import { describe, expect, test } from 'vitest';
import { octaveAround } from '#campaign/event-records/method/band';
import { hiddenOnsets, unsureOnsets } from '#campaign/records/method/picking/doubts';
import { pickArrivals } from '#campaign/records/method/picking/picker';
import { processSensor } from '#campaign/records/method/processing';
import { attempt } from '#core/problem';
import { Random } from '#core/random';
import { addSeconds } from '#core/time';
import { motionAround } from '#studies/anisotropy/method/motion';
import { DEFAULT_SPLIT_SETTINGS } from '#studies/anisotropy/method/settings';
import { measureSplitting } from '#studies/anisotropy/method/split';
import { measureCoda } from '#studies/coda/method/measure';
import { codaSettingsSchema } from '#studies/coda/method/settings';
import { highestPaperHz } from '#studies/paper/method/record/paper-band';
import { measureSource } from '#studies/source/method/measure';
import { DEFAULT_SOURCE_SETTINGS } from '#studies/source/method/settings';
import { madeUpSensor } from '#test/made-up-quakes';
import { brunePulse, madeUpCoda, RESPONSES } from '#test/made-up-records';
import { madeUpSplit, S_US } from '#test/made-up-splits';

/** The traces as if traced, unsure over spans that are given in seconds after a time. */
function onPaper(traces, zeroUs: number, spansS: number[][], highestHz = 10) {
  const unsure = spansS.map(([fromS, toS]) => ({
    fromUs: addSeconds(zeroUs, fromS),
    toUs: addSeconds(zeroUs, toS),
  }));
  return traces.map((trace) => ({
    ...trace,
    details: { ...trace.details, paper: { unsure, unseen: [], highestHz } },
  }));
}
const codes = (list) => list.map((one) => (one.problem ?? one).code);

test('a sheet carries a wave until its strokes touch', () => {
  // 120 mm/min is 2 mm/s, and strokes of 0.2 mm touch when a period is 0.4 mm.
  const at = (dpi: number) => ({ minutePx: (120 * dpi) / 25.4, strokeWidthPx: (0.2 * dpi) / 25.4 });
  expect(highestPaperHz(at(600))).toBe(5);
  // At 127 dpi a period needs four pixels of 0.2 mm.
  expect(highestPaperHz(at(127))).toBe(2.5);
  expect(highestPaperHz(at(600), 3)).toBe(3);
});

describe('coda Q', () => {
  const truth = { q0: 80, exponent: 0.8, model: 'sato', distanceKm: 20 } as const;
  const record = madeUpCoda(truth, new Random(3));
  const settings = codaSettingsSchema.parse({
    windowsS: [20],
    bands: [6, 12].map((hz) => octaveAround(hz)),
  });
  const measured = (spansS: number[][], traces = record.traces) =>
    measureCoda(
      {
        ...record,
        channelIds: record.channelIds.slice(0, 1),
        traces: onPaper(traces, record.arrivals.sUs, spansS),
      },
      settings,
    );

  test('is that of the digital record where the tracing is sure, in the bands that paper carries', () => {
    const { measurements, refusals, notes } = measured([[40, 45]]);
    expect(measurements).toEqual(measureCoda(record, settings).measurements.slice(0, 1));
    expect(refusals).toMatchObject([{ frequencyHz: 12, problem: { code: 'band-above-paper' } }]);
    expect(codes(notes)).toEqual(['paper-record']);
  });

  test.each([
    [[[-2, 40]]],
    [
      [
        [6, 7],
        [13, 14],
      ],
    ],
  ])('is refused under the mask %j', (spansS) => {
    const { measurements, refusals } = measured(spansS);
    expect(measurements).toEqual([]);
    expect(refusals[0].problem.code).toBe('tracing-unsure');
  });

  test('leaves out a wrong stretch near the end of its window, and says so', () => {
    const [trace] = record.traces;
    const firstWrong = ((record.arrivals.sUs - trace.startUs) / 1e6 + 16) * trace.samplingRateHz;
    const samples = trace.samples.map((value, at) => (at > firstWrong ? 0 : value));
    const [fit] = measured([[16, 60]], [{ ...trace, samples }]).measurements;
    expect(fit.q).toBeCloseTo(measured([[16, 60]]).measurements[0].q, 0);
    expect(fit.toS).toBeLessThan(20 / 3.2 + 16);
    expect(codes(fit.cuts)).toEqual(['tracing-unsure']);
  });
});

describe('a source spectrum', () => {
  const measured = (cornerHz: number, spansS: number[][]) => {
    const record = brunePulse({ mw: 3, cornerHz, distanceKm: 20, q: () => 2000 }, new Random(5));
    const traces = onPaper(record.traces, record.arrivals.sUs, spansS);
    return measureSource({ ...record, traces }, RESPONSES, null, DEFAULT_SOURCE_SETTINGS);
  };

  test('ends where the paper does, and a corner above that is only a bound', () => {
    const [low, high] = [3, 20].map((cornerHz) => measured(cornerHz, []).fits[0]);
    expect(low.spectrum.frequenciesHz.at(-1)).toBeLessThanOrEqual(10);
    expect(low.estimate).toMatchObject({ mw: expect.closeTo(3, 0.7), isCornerAtEdge: false });
    expect(high.estimate.isCornerAtEdge).toBe(true);
  });

  test('is refused if the mask touches its window', () => {
    const { fits, refusals } = measured(3, [[1, 1.1]]);
    expect([fits, codes(refusals)[0]]).toEqual([[], 'tracing-unsure']);
  });
});

test('splitting is refused under the mask of any one component, and above the band', () => {
  const truth = { frequencyHz: 4, fastDeg: 40, delayS: 0.08, polarizationDeg: 85 };
  const traces = madeUpSplit(truth, new Random(2));
  const measured = (spansS: number[][], highestHz: number) => {
    const mixed = [...traces.slice(0, -1), ...onPaper(traces.slice(-1), S_US, spansS, highestHz)];
    return attempt(
      () => measureSplitting(motionAround(mixed, S_US, null).motion, DEFAULT_SPLIT_SETTINGS).result,
    );
  };
  const { value } = measured([[5, 6]], 8);
  expect(value).toMatchObject({ band: { highHz: 8 }, fastDeg: expect.closeTo(40, -1.2) });
  expect(codes([measured([[0.7, 0.8]], 8), measured([], 2)])).toEqual([
    'tracing-unsure',
    'band-above-paper',
  ]);
});

test('an automatic pick in the mask is listed and not used, and one after it may be S', () => {
  const sensor = madeUpSensor('ONE', [[20, 24, 2000]]);
  const picked = (spansS: number[][]) => {
    const traces = onPaper(sensor, sensor[0].startUs, spansS);
    const picks = pickArrivals(traces);
    return {
      picks,
      doubts: codes([...hiddenOnsets(traces, picks), ...unsureOnsets(traces, picks)]),
    };
  };
  expect(picked([[23, 25]])).toMatchObject({
    picks: [
      { phase: 'P', weightCode: 0, isPaper: true },
      { phase: 'S', weightCode: 4 },
    ],
    doubts: ['tracing-unsure'],
  });
  expect(picked([[15, 17]]).doubts).toEqual(['p-may-be-hidden']);
});

test('rotated components are masked where any was', () => {
  const [up, north, east] = madeUpSensor('ONE', []);
  const [masked] = onPaper([east], east.startUs, [[3, 4]]);
  const { traces } = processSensor([up, north, masked], { output: 'counts', filter: null }, 30);
  expect(traces.map(({ details }) => details.paper)).toEqual(Array(3).fill(masked.details.paper));
});
