import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { mergeTraces } from '#core/signal/cut';
import { holds, spansWithin } from '#core/spans';
import { sampleTimeUs } from '#core/trace';
import { indexWaveformFile } from '#formats/waveform/archive';
import { writeWaveformCsv } from '#formats/waveform/csv';
import { sampleStates, writeMaskCsv } from '#formats/waveform/mask';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { readWaveforms } from '#formats/waveform/read';
import { writeSac } from '#formats/waveform/sac-writer';
import { sourceOf, START_US } from '#test/made-up-waveforms';
import { scratchFolder } from '#test/scratch';

const span = (fromS: number, toS: number) => ({
  fromUs: START_US + Math.round(fromS * 1e6),
  toUs: START_US + Math.round(toS * 1e6),
});

function traced(unsure, unseen = [], samplingRateHz = 50) {
  const samples = Float32Array.from({ length: 3000 }, (_, at) => Math.sin(at / 7));
  const details = { unit: 'mm', paper: { unsure, unseen, highestHz: 6.25 } };
  return { id: '.SYN..SHZ', startUs: START_US, samplingRateHz, samples, details };
}

const read = (content) => readWaveforms(sourceOf(content)).traces;
const EXACT = {
  'miniSEED 2': (trace) => writeMiniseed([trace]).bytes,
  'miniSEED 2 in small records': (trace) => writeMiniseed([trace], { recordBytes: 256 }).bytes,
  'miniSEED 3': (trace) => writeMiniseed([trace], { version: 3 }).bytes,
  CSV: (trace) => writeWaveformCsv([trace]),
};
const masks = fc
  .array(fc.tuple(fc.integer({ min: 0, max: 2900 }), fc.integer({ min: 1, max: 400 })))
  .map((runs) =>
    spansWithin(
      runs.map(([at, length]) => span(at / 49, at / 49 + length / 300)),
      span(0, 59),
    ),
  );

test.each(Object.entries(EXACT))('%s keeps one trace and the state of each sample', (_, write) => {
  const keeps = fc.property(masks, fc.constantFrom(50, 50.123457), (unsure, rateHz) => {
    const trace = traced(unsure, unsure.slice(0, 1), rateHz);
    const [back, ...more] = read(write(trace));
    expect(more).toEqual([]);
    expect(back.details).toMatchObject({ unit: 'mm', paper: { highestHz: 6.25 } });
    expect(Float32Array.from(back.samples).join()).toBe(trace.samples.join());
    expect(sampleStates(back, back.details.paper).join('')).toBe(
      sampleStates(trace, trace.details.paper).join(''),
    );
  });
  fc.assert(keeps, { seed: 12, numRuns: 15 });
});

test("miniSEED 2 holds the mask in the SEED manual's quality flags, bits 3 and 4", async () => {
  const { bytes, warnings } = writeMiniseed([traced([span(10, 14)], [span(12, 14)])]);
  const records = [0, 1, 2, 3].map((at) => Buffer.from(bytes).subarray(4096 * at));
  expect(records.map((record) => record[38])).toEqual([0, 0b1000, 0b11000, 0]);
  expect(records.slice(0, 3).map((record) => record.readUint16BE(30))).toEqual([500, 100, 100]);
  expect(warnings).toMatchObject([{ code: 'mask-in-flags' }]);

  const path = join(scratchFolder(), 'traced.mseed');
  writeFileSync(path, bytes);
  expect((await indexWaveformFile(path)).traces[0].details).toEqual(read(bytes)[0].details);
});

test('the glitches of a digital recorder do not make its record paper', () => {
  const { bytes } = writeMiniseed([{ ...traced([]), details: undefined }]);
  bytes[38] = 0b1000;
  expect(read(bytes)[0].details).toBeUndefined();
});

test('SAC masks all that was masked, and says when it masks more', () => {
  const covers = fc.property(masks, (unsure) => {
    const { bytes, warnings } = writeSac(traced(unsure));
    const { paper } = read(bytes)[0].details;
    expect(paper.highestHz).toBe(6.25);
    expect(paper.unsure).toHaveLength(Math.min(5, unsure.length));
    for (const { fromUs, toUs } of unsure)
      expect(paper.unsure.some((one) => holds(one, fromUs + 9) && holds(one, toUs - 9))).toBe(true);
    expect(warnings.some(({ code }) => code === 'mask-coarsened')).toBe(unsure.length > 5);
  });
  fc.assert(covers, { seed: 12, numRuns: 40 });
});

test("a pick on one of SAC's markers does not unmask its stretch", () => {
  const bytes = Buffer.from(writeSac(traced([span(10, 14)])).bytes);
  // KT0, by the SAC manual.
  bytes.write('S       ', 488);
  expect(read(bytes)[0].details.paper.unsure).toEqual([span(0, 14)]);
});

test('an unknown word in a CSV masks its sample, with a warning', () => {
  const csv = writeWaveformCsv([traced([])]).replace(',sure,', ',fine,');
  expect(readWaveforms(sourceOf(csv))).toMatchObject({
    traces: [{ details: { paper: { unsure: [span(0, 0.02)] } } }],
    warnings: [{ code: 'unknown-paper-state', place: { line: 2 } }],
  });
});

test('traces that are joined keep both masks', () => {
  const first = traced([span(1, 2)]);
  const second = { ...traced([span(70, 71)]), startUs: sampleTimeUs(first, 3000) };
  expect(mergeTraces([first, second])).toMatchObject([
    { details: { paper: { unsure: [span(1, 2), span(70, 71)] } } },
  ]);
});

test('the table tells unsure time from unseen', () => {
  expect(writeMaskCsv(traced([span(10, 14)], [span(12, 14)]).details.paper).split('\n')).toEqual([
    'from,to,length_s,state',
    '1985-09-19T13:17:57.250Z,1985-09-19T13:17:59.250Z,2,unsure',
    '1985-09-19T13:17:59.250Z,1985-09-19T13:18:01.250Z,2,unseen',
    '',
  ]);
});
