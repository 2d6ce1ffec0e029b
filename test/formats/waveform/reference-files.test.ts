import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { extent, sum } from '#core/statistics';
import { parseIso } from '#core/time';
import { readWaveforms } from '#formats/waveform/read';
import { hasReferenceData, referencePath } from '#test/reference-data';

const entries = hasReferenceData
  ? JSON.parse(readFileSync(referencePath('formats/expected.json'), 'utf8')).files
  : [];
/** These hold one or two samples a channel more than their headers say. */
const MISCOUNTED = ['asa/ACAC8903.101', 'asa/CUP50401.012'];

describe.skipIf(!hasReferenceData)('public waveform files', () => {
  test('are there to be read', () => {
    expect(entries.filter(({ traces }) => traces).length).toBeGreaterThan(50);
  });

  test.each(entries.filter(({ traces }) => traces))('$file', ({ file, format, traces }) => {
    const read = readWaveforms({ name: file, bytes: readFileSync(referencePath('formats', file)) });
    const found = [...read.traces, ...read.logs];
    expect(read.format).toBe(format);
    expect(read.warnings.map(({ code }) => code)).toEqual(
      MISCOUNTED.includes(file) ? Array(3).fill('extra-samples') : [],
    );
    expect(found).toHaveLength(traces.length);
    for (const expected of traces) {
      const startUs = parseIso(expected.start);
      const index = found.findIndex(
        (trace) => trace.id === expected.id && Math.abs(trace.startUs - startUs) <= 2,
      );
      expect(index, `${expected.id} at ${expected.start}`).not.toBe(-1);
      const [{ samples, samplingRateHz }] = found.splice(index, 1);
      const rateErrorHz = Math.abs(samplingRateHz - expected.sampling_rate);
      expect(rateErrorHz).toBeLessThanOrEqual(1e-6 * expected.sampling_rate);
      expect(samples).toHaveLength(expected.npts);
      const slack = samples instanceof Int32Array ? 0 : 1e-6;
      const ends = [...samples.subarray(0, 5), samples.at(-1)];
      [...expected.first5, expected.last].forEach((value, at) =>
        expect(Math.abs(ends[at] - value)).toBeLessThanOrEqual(slack * Math.abs(value)),
      );
      const largest = Math.max(...extent(samples).map(Math.abs));
      const sumError = Math.abs(sum(samples) - expected.sum);
      expect(sumError).toBeLessThanOrEqual(slack * samples.length * largest);
    }
  });
});
