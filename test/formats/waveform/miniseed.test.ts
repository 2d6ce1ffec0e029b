import { describe, expect, test } from 'vitest';
import { attempt } from '#core/problem';
import { sampleIndexAt } from '#core/trace';
import { recordCrc } from '#formats/waveform/miniseed/crc32c';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { readWaveforms } from '#formats/waveform/read';
import { madeUpTrace, sourceOf, START_US } from '#test/made-up-waveforms';
import { mutations } from '#test/mutations';

const trace = madeUpTrace({ count: 2000 });
const read = (...parts) => readWaveforms(sourceOf(Buffer.concat(parts)));
const file = (version = 2) =>
  Buffer.from(writeMiniseed([trace], { version, recordBytes: 256 }).bytes);

function records() {
  const bytes = file();
  return Array.from({ length: bytes.length / 256 }, (_, at) =>
    bytes.subarray(256 * at, 256 * at + 256),
  );
}

function expectPartsOfOriginal(traces) {
  for (const { startUs, samples } of traces) {
    const first = Math.round(sampleIndexAt(trace, startUs));
    expect(samples.join()).toBe(trace.samples.subarray(first, first + samples.length).join());
  }
}

test.each([
  ['16-bit', 1, 'fffe', -2],
  ['24-bit', 2, 'fe0001', -131_071],
  ['GEOSCOPE, 3 bits of gain', 13, 'a803', 3 / 4],
  ['GEOSCOPE, 4 bits of gain', 14, 'a803', 3 / 1024],
  ['CDSN', 16, 'a001', 2 * 16],
  ['SRO', 30, '7ffd', -3 * 8],
])('%s samples read in both byte orders', (_, encoding, hex, value) => {
  for (const order of [0, 1]) {
    const [record] = records();
    const word = Buffer.from(hex, 'hex');
    record.writeUInt16BE(1, 30);
    record.set([encoding, order], 52);
    record.set(order ? word : word.reverse(), 64);
    expect([...read(record).traces[0].samples]).toEqual([value]);
  }
});

test('a time correction is added only if it has not been applied', () => {
  const [record] = records();
  record.writeInt32BE(-15_000, 40);
  expect(read(record).traces[0].startUs).toBe(START_US - 1_500_000);
  record[36] = 2;
  expect(read(record).traces[0].startUs).toBe(START_US);
});

test('records in any order, among volume headers and filler, make one trace', () => {
  const control = Buffer.from('000001V 0100026 2.408'.padEnd(256));
  const [first, ...rest] = records().reverse();
  const found = read(control, first, Buffer.from('000009'.padEnd(256)), ...rest);
  expect(found).toMatchObject({ traces: [trace], warnings: [] });
});

test('a file sent twice gives two whole traces', () => {
  expect(read(file(), file()).traces).toEqual([trace, trace]);
});

test('records without blockette 1000 are measured by the next header', () => {
  const bare = records().map((record) => record.fill(0, 46, 64));
  expect(read(...bare)).toMatchObject({ traces: [trace], warnings: [] });
});

test('stamps that drift from the rate are reported', () => {
  const drifting = records().map((record, index) => (record.writeInt32BE(20 * index, 40), record));
  expect(read(...drifting)).toMatchObject({
    traces: [trace],
    warnings: [{ code: 'time-stamps-drift' }],
  });
});

describe('damage', () => {
  test('a wrong bit in Steim data loses that record alone, and says which', () => {
    const all = records();
    const lost = all[3].readUInt16BE(30);
    all[3][103] ^= 1;
    const { traces, warnings } = read(...all);
    expect(traces).toHaveLength(2);
    expectPartsOfOriginal(traces);
    expect(traces[0].samples.length + traces[1].samples.length).toBe(2000 - lost);
    expect(warnings).toHaveLength(1);
    expect(warnings[0].text.en).toMatch(
      new RegExp(`^${lost} samples of XX.CALE..EHZ .* byte 768 .* Steim`),
    );
  });

  test('stray bytes between records are reported and stepped over', () => {
    const [first, ...rest] = records();
    const found = read(first, Buffer.from('stray'), ...rest);
    expect(found).toMatchObject({ traces: [trace], warnings: [{ code: 'skipped-bytes' }] });
  });

  test('a record length that is too long hides no other record', () => {
    const all = records();
    all[0][54] = 11;
    expect(read(...all).traces).toEqual([trace]);
  });

  test('CRC-32C gives its published check value', () => {
    expect(recordCrc(Buffer.from('123456789'))).toBe(0xe3069283);
  });

  test('no damage to miniSEED 3 yields a wrong sample or time', () => {
    let warned = 0;
    for (const bytes of mutations(file(3), 200, 11)) {
      const { value } = attempt(() => read(bytes));
      expectPartsOfOriginal(value?.traces ?? []);
      if (value?.warnings.length) warned++;
    }
    expect(warned).toBeGreaterThan(150);
  });
});
