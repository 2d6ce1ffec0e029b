import { describe, expect, test } from 'vitest';
import { attempt } from '#core/problem';
import { sum } from '#core/statistics';
import { parseIso } from '#core/time';
import { orientationOf, sensorId } from '#core/trace';
import { writeWaveformCsv } from '#formats/waveform/csv';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { readWaveforms, recogniseWaveforms } from '#formats/waveform/read';
import { writeSac } from '#formats/waveform/sac-writer';
import {
  asaFile,
  gse2File,
  madeUpTrace,
  multiplexedSudsFile,
  seisanFile,
  sourceOf,
  START_US,
  sudsFile,
  textSacFile,
  timeSeriesFile,
} from '#test/made-up-waveforms';
import { mutations } from '#test/mutations';

const trace = madeUpTrace();
const { samples } = trace;
const read = (content) => readWaveforms(sourceOf(content));
const codes = ({ warnings }) => warnings.map(({ code }) => code);
const sac = () => Buffer.from(writeSac(trace).bytes);

function bigEndianSac() {
  const bytes = sac();
  bytes.subarray(0, 440).swap32();
  bytes.subarray(632).swap32();
  return bytes;
}

const FILES = [
  ['mseed2', '', writeMiniseed([trace], { recordBytes: 256 }).bytes],
  ['mseed3', '', writeMiniseed([trace], { version: 3, recordBytes: 256 }).bytes],
  ['sac', 'little-endian', sac()],
  ['sac', 'big-endian', bigEndianSac()],
  ['sac', 'text', textSacFile(sac())],
  ['seisan', 'Linux', seisanFile(samples)],
  ['seisan', 'Sun, 2 bytes', seisanFile(samples, { isLittle: false, width: 2 })],
  ['seisan', '64 bits', seisanFile(samples, { markerBytes: 8 })],
  ['seisan', '64 bits, big-endian', seisanFile(samples, { markerBytes: 8, isLittle: false })],
  ['seisan', 'old PC', seisanFile(samples, { markerBytes: 1, width: 2 })],
  ['suds', 'one trace', sudsFile(samples)],
  ['suds', 'multiplexed', multiplexedSudsFile(samples)],
  ['gse2', 'INT', gse2File('INT', samples.length, samples.join('\n'), sum(samples))],
  ['asa', '', asaFile(samples)],
  ['slist', '', timeSeriesFile(trace, 'SLIST')],
  ['tspair', '', timeSeriesFile(trace, 'TSPAIR')],
  ['csv', '', writeWaveformCsv([trace])],
];

describe.each(FILES)('%s %s', (format, _, content) => {
  const bytes = Buffer.from(content);

  test('gives the trace that went in', () => {
    const found = read(bytes);
    expect(found).toMatchObject({ format, warnings: [] });
    expect(found.traces[0]).toMatchObject({ startUs: START_US, samplingRateHz: 100 });
    expect(found.traces[0].id).toContain('.CALE..');
    expect([...found.traces[0].samples]).toEqual([...samples]);
  });

  test('cut short, gives the samples before the cut and a warning', () => {
    const found = read(bytes.subarray(0, Math.floor(0.81 * bytes.length)));
    // In text the cut may fall inside the last number.
    const kept = [...found.traces[0].samples].slice(0, -1);
    expect(kept.length).toBeGreaterThan(150);
    expect(kept).toEqual([...samples.subarray(0, kept.length)]);
    expect(found.warnings).not.toEqual([]);
  });

  test('damaged at random, is refused or gives finite samples in proportion to its size', () => {
    let readable = 0;
    for (const damaged of mutations(bytes, 200, 7)) {
      const { value } = attempt(() => read(damaged));
      if (!value) continue;
      readable++;
      const allocated = sum(
        [...new Set(value.traces.map((each) => each.samples.buffer))].map(
          ({ byteLength }) => byteLength,
        ),
      );
      expect(allocated).toBeLessThanOrEqual(16 * damaged.length);
      const isSound = (each) =>
        Number.isSafeInteger(each.startUs) &&
        each.samplingRateHz > 0 &&
        each.samples.every(Number.isFinite);
      expect(value.traces.every(isSound)).toBe(true);
    }
    expect(readable).toBeGreaterThan(20);
  });
});

test.each(FILES.filter(([, , content]) => typeof content === 'string'))(
  '%s %s reads the same from UTF-16 with Windows line ends',
  (_, __, content) => {
    const saved = Buffer.from(`\ufeff${content.replace(/\r?\n/g, '\r\n')}`, 'utf16le');
    expect(read(saved)).toEqual(read(content));
  },
);

test('other files are not taken for waveforms', () => {
  for (const content of ['', 'station,latitude\nCALE,18\n', Buffer.alloc(4096)])
    expect(recogniseWaveforms(Buffer.from(content))).toBeNull();
  expect(() => read('station,latitude\n')).toThrow(/made-up: It is not a waveform file/);
});

test('CM6 is second differences in 6-bit characters, and its checksum is checked', () => {
  // 5, -3, 40: "3" is 5; "H" is 16 + 3; "V6" is 32 + 1, then 8. Summed twice: 5, 7, 49.
  const sound = read(gse2File('CM6', 3, '3HV\n6', 61));
  expect([...sound.traces[0].samples]).toEqual([5, 7, 49]);
  expect(sound.traces[0].details.site).toEqual({
    latitude: 18.073,
    longitude: -102.755,
    elevationM: 120,
  });
  expect(codes(sound)).toEqual([]);
  expect(codes(read(gse2File('CM6', 3, '3HV6', 62)))).toEqual(['wrong-checksum']);
  expect(() => read(gse2File('CM8', 3, '3HV6', 61))).toThrow(/line 1: .* encoding CM8/);
  const long = Buffer.from(gse2File('CM6', 300, '3HV6\n'.repeat(100), 0));
  const counts = [...mutations(long, 200, 3)].map(
    (bytes) => attempt(() => read(bytes)).value?.traces[0].samples.length ?? 0,
  );
  expect(Math.max(...counts)).toBeLessThanOrEqual(2 * long.length);
});

describe('SAC', () => {
  test('version 7 takes its interval and begin time from the footer', () => {
    const bytes = Buffer.concat([sac(), Buffer.alloc(176)]);
    const [deltaS, beginS] = [0.009984638571, 86_000.123456];
    bytes.writeInt32LE(7, 304);
    bytes.writeFloatLE(deltaS, 0);
    bytes.writeFloatLE(beginS, 20);
    bytes.writeDoubleLE(deltaS, bytes.length - 176);
    bytes.writeDoubleLE(beginS, bytes.length - 168);
    expect(read(bytes)).toMatchObject({
      warnings: [],
      traces: [{ samplingRateHz: 1 / deltaS, startUs: START_US + 86_000_123_456 }],
    });
  });

  test('a sample that is not a number becomes a gap', () => {
    const bytes = sac();
    bytes.writeFloatLE(NaN, 632 + 4 * 100);
    const found = read(bytes);
    expect(found.traces.map((each) => [each.startUs - START_US, each.samples.length])).toEqual([
      [0, 100],
      [1_010_000, 499],
    ]);
    expect(codes(found)).toEqual(['samples-not-numbers']);
  });

  test('a spectrum is refused', () => {
    const bytes = sac();
    bytes.writeInt32LE(2, 340);
    expect(() => read(bytes)).toThrow(/spectrum/);
  });
});

describe('ASA', () => {
  test.each(['1985/09/19', '19/09/1985', '19 de septiembre de 1985', '19-SEP-85', '85/09/19'])(
    'reads the date %s',
    (date) => {
      expect(read(asaFile(samples, { 'FECHA DEL SISMO [GMT]': date })).traces[0].startUs).toBe(
        START_US,
      );
    },
  );

  test('a record that starts before midnight belongs to the day before its event', () => {
    const changes = {
      'HORA EPICENTRO (GMT)': '00:00:03',
      'HORA DE LA PRIMERA MUESTRA (GMT)': '23:59:58',
    };
    expect(read(asaFile(samples, changes)).traces[0].startUs).toBe(
      parseIso('1985-09-18T23:59:58Z'),
    );
  });

  test('says so when there is no time, and invents none', () => {
    const found = read(asaFile(samples, { 'HORA DE LA PRIMERA MUESTRA (GMT)': '' }));
    expect(codes(found)).toEqual(['no-absolute-time']);
    expect(found.traces[0]).toMatchObject({ startUs: 0, details: { isTimeDoubtful: true } });
  });

  test('parts values that touch, and its bearings give orientations', () => {
    const [vertical, horizontal] = read(asaFile([-1234.5, 2])).traces;
    expect([...horizontal.samples]).toEqual([-1234.5, 2]);
    expect(orientationOf(horizontal)).toEqual({ azimuthDeg: 225, dipDeg: 0 });
    expect(orientationOf(vertical).dipDeg).toBe(-90);
    expect(sensorId(horizontal.id)).toBe(sensorId(vertical.id));
    expect(vertical.details.site).toMatchObject({ latitude: 18.073, longitude: -102.755 });
  });
});

test('a missing PC-SUDS block or TSPAIR row starts a new trace', () => {
  const starts = (content) => read(content).traces.map(({ startUs }) => startUs - START_US);
  expect(starts(multiplexedSudsFile(samples, 1))).toEqual([0, 0, 4e6, 4e6]);
  expect(starts(timeSeriesFile(trace, 'TSPAIR').replace(/.*:48\.250000.*\n/, ''))).toEqual([
    0, 1_010_000,
  ]);
});
