import fc from 'fast-check';
import { expect, test } from 'vitest';
import { writeWaveformCsv } from '#formats/waveform/csv';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { readWaveforms } from '#formats/waveform/read';
import { writeSac } from '#formats/waveform/sac-writer';
import { madeUpTrace, sourceOf } from '#test/made-up-waveforms';

const SEEDED = { seed: 4, numRuns: 60 };
const readBack = (content) => readWaveforms(sourceOf(content)).traces;
const codes = ({ warnings }) => warnings.map(({ code }) => code);

function traces(largestSteps) {
  return fc
    .record({
      id: fc.constantFrom('XX.CALE..EHZ', '.A.00.Z', 'G.ABCDE.-1.S Z'),
      startUs: fc.integer({ min: -2e15, max: 4e15 }),
      samplingRateHz: fc.constantFrom(0.1, 1, 48.01, 75.02, 100, 250, 40_000),
      count: fc.integer({ min: 1, max: 700 }),
      seed: fc.integer(),
      largestStep: fc.constantFrom(...largestSteps),
    })
    .map(madeUpTrace);
}

test.each([2, 3])('miniSEED %i reads back unchanged', (version) => {
  const arrays = fc.constantFrom(Int32Array, Int32Array, Float32Array, Float64Array);
  const property = fc.property(traces([2, 300, 1e8, 2e9]), arrays, (made, array) => {
    const trace = {
      ...made,
      samples: array.from(made.samples, (value) => (array === Int32Array ? value : value / 3)),
    };
    const { bytes, warnings } = writeMiniseed([trace], { version, recordBytes: 256 });
    expect(warnings).toEqual([]);
    expect(readBack(bytes)).toEqual([trace]);
  });
  fc.assert(property, SEEDED);
});

test('SAC and CSV read back unchanged', () => {
  const property = fc.property(traces([2, 1e5]), (trace) => {
    const { bytes, warnings } = writeSac(trace);
    expect(warnings).toEqual([]);
    expect(readBack(bytes)).toEqual([{ ...trace, samples: new Float32Array(trace.samples) }]);
    expect(readBack(writeWaveformCsv([trace]))).toEqual([trace]);
  });
  fc.assert(property, SEEDED);
});

test('SAC keeps the site and the orientation', () => {
  const details = {
    site: { latitude: 18.073, longitude: -102.755, elevationM: 120 },
    orientation: { azimuthDeg: 35, dipDeg: 0 },
  };
  expect(readBack(writeSac(madeUpTrace({ id: '.CALE..EH1', details })).bytes)[0].details).toEqual(
    details,
  );
});

test('a writer says what its format cannot hold', () => {
  const trace = madeUpTrace({
    id: 'USGS.CALETA..N90E',
    samplingRateHz: 0.100153850918,
    count: 3000,
    largestStep: 1e9,
  });
  expect(codes(writeMiniseed([trace]))).toEqual(['codes-shortened', 'rate-rounded']);
  expect(codes(writeSac(trace))).toEqual(['rate-rounded', 'samples-rounded']);
  expect(readBack(writeMiniseed([trace], { version: 3 }).bytes)).toEqual([trace]);
});

test('CSV keeps gaps, and a name that a spreadsheet would run stays text', () => {
  const first = madeUpTrace({ id: '=1+1.A,B..Z' });
  const both = [first, { ...first, startUs: first.startUs + 7e6 }];
  const content = writeWaveformCsv(both);
  expect(content).not.toMatch(/^"?=/m);
  expect(readBack(content)).toEqual(both);
});

test('a CSV with local times and a typographic minus reads as in UTC', () => {
  const content = 'id,sampling_rate_hz,time,value\n.A..Z,1,1970-01-01T05:30:01+05:30,−2\n';
  expect(readWaveforms(sourceOf(content)).traces).toMatchObject([
    { startUs: 1e6, samples: { 0: -2 } },
  ]);
});
