import { describe, expect, test } from 'vitest';
import { attempt } from '#core/problem';
import { Random } from '#core/random';
import { sum } from '#core/statistics';
import { parseIso } from '#core/time';
import { orientationOf } from '#core/trace';
import { readWaveforms, recogniseWaveforms } from '#formats/waveform/read';
import {
  evtFile,
  gcfBlocks,
  passcalFile,
  reftekPackets,
  seg2File,
  segyFile,
  winSeconds,
} from '#test/made-up-recorders';
import { madeUpTrace, sourceOf } from '#test/made-up-waveforms';
import { mutations } from '#test/mutations';

const startUs = parseIso('2005-09-19T13:17:47Z');
const trace = madeUpTrace({ startUs });
const quiet = madeUpTrace({ startUs, largestStep: 3 });
const read = (content) =>
  readWaveforms(sourceOf(Array.isArray(content) ? Buffer.concat(content) : content));
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const ids = ({ traces }) => traces.map(({ id }) => id);
const spans = ({ traces }) =>
  traces.map((one) => [(one.startUs - startUs) / 1e6, one.samples.length]);

const WRITERS = {
  reftek130: [reftekPackets, '.CALE..EHZ'],
  gcf: [gcfBlocks, '.CALE..HHZ'],
  evt: [evtFile, '.CALE..Z'],
  win: [winSeconds, '.A10E..4'],
  segy: [segyFile, '.1..Z'],
  seg2: [seg2File, '.7..'],
};
const FILES = [
  ...['16', '32', '33', 'C0', 'C1', 'C2', 'C3'].map((format) => ['reftek130', { format }]),
  ['gcf', { width: 1, source: quiet }],
  ...[2, 4].map((width) => ['gcf', { width }]),
  ...[2, 3, 4].map((width) => ['evt', { width }]),
  ['evt', { isLittle: true }],
  ['evt', { size: 2736 }],
  ...[0, 1].map((width) => ['win', { width, source: quiet }]),
  ...[2, 3, 4].map((width) => ['win', { width }]),
  ['win', { isWin32: true, id: '0103.A10E..4' }],
  ...[1, 2, 3, 5, 7].map((format) => ['segy', { format }]),
  ['segy', { format: 8, source: quiet }],
  ['segy', { format: 1, isLittle: true, moreTexts: 2 }],
  ...[false, true].flatMap((isLittle) => [
    ['segy', { format: 5, isLittle, hasReel: false }],
    ...[2, 4].map((width) => ['segy', { write: passcalFile, width, isLittle, id: '.CALE..EHZ' }]),
    ...[1, 2, 4].map((format) => ['seg2', { format, isLittle }]),
  ]),
].map(([format, { source = trace, write, id, ...options }]) => {
  const made = (write ?? WRITERS[format][0])(source, options);
  const bytes = Array.isArray(made) ? Buffer.concat(made) : made;
  return { format, options, source, bytes, id: id ?? WRITERS[format][1] };
});

describe.each(FILES)('$format $options', ({ format, source, bytes, id }) => {
  test('gives the trace that went in', () => {
    const found = read(bytes);
    expect(found).toMatchObject({ format, traces: [{ id, startUs, samplingRateHz: 100 }] });
    expect([...found.traces[0].samples]).toEqual([...source.samples]);
    expect(codes(found)).toEqual(format === 'win' ? ['win-without-names'] : []);
  });

  test('cut short, gives its first samples and says so', () => {
    const found = read(
      bytes.subarray(
        0,
        bytes.length - (format === 'reftek130' ? 1900 : format === 'gcf' ? 900 : 21),
      ),
    );
    const { samples } = found.traces[0];
    expect(samples.length).toBeLessThan(600);
    expect([...samples]).toEqual([...source.samples.subarray(0, samples.length)]);
    expect(codes(found).join()).toMatch(/skipped-bytes|trace-cut-short/);
  });

  test('damaged, is read soundly or refused, in memory bounded by its size', () => {
    const results = [...mutations(bytes, 150, 11)].flatMap((damaged) => {
      const { value } = attempt(() => read(damaged));
      if (!value) return [];
      const allocated = sum(value.traces.map(({ samples }) => samples.byteLength));
      const isSound = (one) => Number.isSafeInteger(one.startUs) && one.samplingRateHz > 0;
      return allocated <= 8 * damaged.length && value.traces.every(isSound);
    });
    expect(results).not.toContain(false);
    expect(results.length).toBeGreaterThan(20);
  });
});

describe('Reftek 130', () => {
  const [header, first, second, third, trailer] = reftekPackets(trace);

  test('packets out of order or sent twice make one trace, and a lost one a gap', () => {
    expect(spans(read([header, third, first, second, first, second, trailer]))).toEqual([[0, 600]]);
    expect(spans(read([header, first, third]))).toEqual([
      [0, 200],
      [4, 200],
    ]);
  });

  test('the trailer stands in for a lost header, with the position', () => {
    expect(read([first, trailer]).traces[0].details.site).toEqual({
      latitude: -12.5,
      longitude: -77.25,
      elevationM: 120,
    });
    expect(() => read([first, second])).toThrow(/no valid sampling rate/);
    expect(() => read([header, trailer])).toThrow(/state of health/);
  });

  test('an uncompressed packet that lost bytes is left out', () => {
    const packets = reftekPackets(trace, { format: '32' });
    packets[2] = Buffer.concat([packets[2].subarray(0, 100), packets[2].subarray(103)]);
    const found = read(packets);
    expect([spans(found).flat(), codes(found)]).toEqual([[0, 200, 4, 200], ['skipped-bytes']]);
  });

  test.each(['33', 'C1', 'C3'])('the overscale mark of %s is no part of the sample', (format) => {
    const samples = trace.samples.map((value, at) => (at % 90 === 5 ? value ^ (2 ** 28) : value));
    const found = read(reftekPackets({ ...trace, samples }, { format }));
    expect([found.traces[0].samples, codes(found)]).toEqual([trace.samples, ['overscale']]);
  });

  test('inputs without names are sensors of three, in the usual wiring, and that is said', () => {
    const found = read([0, 2, 4].flatMap((input) => reftekPackets(trace, { input, code: '' })));
    expect(ids(found)).toEqual(['.CALE..S10', '.CALE..S12', '.CALE.02.S11']);
    expect(found.traces.map(orientationOf)).toEqual([
      { azimuthDeg: 0, dipDeg: -90 },
      { azimuthDeg: 90, dipDeg: 0 },
      { azimuthDeg: 0, dipDeg: 0 },
    ]);
    expect(codes(found)).toEqual(['directions-assumed']);
  });
});

describe('GCF', () => {
  test('a high rate has a code, and its blocks start within a second', () => {
    const [block] = gcfBlocks(trace, { rateCode: 194, part: 17 });
    expect(read(block).traces).toMatchObject([
      { samplingRateHz: 5000, startUs: startUs + 850_000 },
    ]);
  });

  test('taps and second sensors are kept apart, and status text is passed over', () => {
    const [status] = gcfBlocks(trace, { stream: 'CALE00', rateCode: 0, width: 1 });
    status.fill('GPS locked\r\n', 16);
    const data = ['CALEZ0', 'CALEZ2', 'CALEN1', 'CALEN2'].flatMap((stream) =>
      gcfBlocks(trace, { stream }),
    );
    const found = read([status, ...data]);
    expect(ids(found)).toEqual(['.CALE..HHN', '.CALE.0.HHZ', '.CALE.1.HHN', '.CALE.2.HHZ']);
    expect(codes(found)).toEqual([]);
    expect(() => read(status)).toThrow(/state of health/);
  });

  test('a block that fails its check leaves a gap', () => {
    const blocks = gcfBlocks(trace);
    blocks[0][99] ^= 1;
    const found = read(blocks);
    expect([spans(found), codes(found)]).toEqual([[[2, 400]], ['lost-record']]);
  });
});

describe('EVT', () => {
  test('each input in use has its own samples, name and direction', () => {
    const inputs = { 0: ['L', 0, 30], 1: ['V', 90, 0], 17: ['', 0, 120] };
    const { traces } = read(evtFile(trace, { size: 2736, inputs }));
    const offsetOf = ({ samples }) => samples[9] - trace.samples[9];
    expect(traces.map((one) => [one.id, offsetOf(one), one.details.orientation])).toEqual([
      ['.CALE..L', 0, { azimuthDeg: 30, dipDeg: 0 }],
      ['.CALE..V', 1, { azimuthDeg: 0, dipDeg: -90 }],
      ['.CALE.06.2', 17, { azimuthDeg: 120, dipDeg: 0 }],
    ]);
  });

  test('a frame that fails its checksum leaves a gap', () => {
    const bytes = evtFile(trace);
    bytes[2056 + 78 + 60] ^= 1;
    const found = read(bytes);
    expect(spans(found).flat()).toEqual([0, 10, 0.2, 580]);
    expect(codes(found)).toContain('lost-record');
  });
});

test('WIN reads on after damage, and leaves a missing second as a gap', () => {
  const seconds = winSeconds(trace);
  seconds[2] = seconds[2].subarray(3);
  const found = read(seconds);
  expect(spans(found).flat()).toEqual([0, 200, 3, 300]);
  expect(codes(found)).toContain('skipped-bytes');
});

describe('SEG-Y', () => {
  test('an IBM float is as the standard defines it', () => {
    const bytes = segyFile(trace, { format: 1 });
    bytes.write('c276a0003f200000', 3840, 'hex');
    expect([...read(bytes).traces[0].samples.subarray(0, 2)]).toEqual([-118.625, 2 ** -7]);
  });

  test('traces without a date are numbered apart, and a delay or a local time is told', () => {
    const undated = read(segyFile(trace, { size: 300, fields: { 156: [2, 0], 158: [2, 0] } }));
    expect([ids(undated), codes(undated)]).toEqual([['.1..Z', '.2..Z'], ['no-absolute-time']]);
    const shot = read(segyFile(trace, { fields: { 108: [2, -100], 166: [2, 1] } }));
    expect(codes(shot)).toEqual(['delay-not-applied', 'local-time']);
  });

  test("PASSCAL's long traces keep their count and milliseconds", () => {
    const long = madeUpTrace({ count: 70_000, startUs: startUs + 125_000 });
    for (const width of [2, 4])
      expect(spans(read(passcalFile(long, { width })))).toEqual([[0.125, 70_000]]);
  });

  test('more traces than the limit are refused', () => {
    const one = segyFile(madeUpTrace({ count: 1, startUs }));
    expect(() => read([one, ...Array(20_000).fill(one.subarray(3600))])).toThrow(/than 20000/);
  });
});

describe('SEG-2', () => {
  test("20-bit words are one's complement mantissas with exponents", () => {
    const data = Buffer.from('10320005fffa0001fffe', 'hex');
    const file = seg2File(madeUpTrace({ count: 4 }), { format: 3, isLittle: false, data });
    expect([...read(file).traces[0].samples]).toEqual([5 * 4, -5 * 8, 1, -1 * 2]);
  });

  test.each([
    [['ACQUISITION_DATE 19.09.05'], 0],
    [['ACQUISITION_DATE 2005-09-19', 'ACQUISITION_TIME 1:17:47.25 PM'], 0.25],
    [['ACQUISITION_DATE Sep 19, 2005', 'ACQUISITION_TIME_MICROSECONDS 500'], 0.0005],
    [['ACQUISITION_DATE_UTC 19/SEP/2005', 'ACQUISITION_TIME_UTC 12:17:47'], -3600],
  ])('%s', (general, afterS) => {
    expect(spans(read(seg2File(trace, { general })))).toEqual([[afterS, 600]]);
  });

  test('pointers that all name one trace do not multiply it without bound', () => {
    const file = seg2File(madeUpTrace({ count: 50_000 }), { copies: 16_000 });
    expect(read(file).traces.length).toBeLessThan(3);
  });
});

test('raw samples and random bytes are taken for no format', () => {
  const random = new Random(5);
  const taken = Array.from({ length: 600 }, (_, index) => {
    const [mean, spread] = [random.choice([0, 3, 12, 2048]), random.choice([0.4, 2, 30, 1e9])];
    const array = [Int8Array, Int16Array, Int32Array][index % 3];
    const bytes = Buffer.from(new array(2048).map(() => random.normal(mean, spread)).buffer);
    return recogniseWaveforms(index % 2 === 0 ? bytes : bytes.swap32());
  });
  expect(taken.filter((format) => format in WRITERS)).toEqual([]);
});

test.each([
  ['WID1  1985262 13 17 47 250', /GSE1.*ObsPy/],
  ['Origin Time       1996/08/11 03:12:00\nLat.              38.920', /K-NET.*ObsPy/],
  ['RIFF\0\0\0\0WAVEfmt ', /WAV.*ObsPy/],
  ['\x1f\x8b\x08\0', /gzip.*Unpack it/],
  ['\x89HDF\r\n\x1a\n', /HDF5.*pyasdf/],
])('%j is named, with a way to convert it', (head, message) => {
  const bytes = Buffer.from(head, 'latin1');
  expect(recogniseWaveforms(bytes)).toBe('unread');
  expect(() => read(bytes)).toThrow(message);
});
