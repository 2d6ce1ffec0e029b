import { appendFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { Random } from '#core/random';
import { formatIso } from '#core/time';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { sootline, sootlineJson } from '#test/cli';
import { brunePulse, madeUpCoda, writeRecordFiles } from '#test/made-up-records';
import { madeUpSplit, S_US } from '#test/made-up-splits';
import { scratchFolder } from '#test/scratch';

test('spectrum gives a row for the station and the event, and says what it left out', () => {
  const record = brunePulse({ mw: 3.2, cornerHz: 4, distanceKm: 25, q: () => 250 }, new Random(1));
  const { waveforms, responses, tables } = writeRecordFiles(scratchFolder(), record);
  const { stations, events } = sootlineJson([
    'spectrum',
    ...waveforms,
    '--responses',
    ...responses,
    ...tables,
  ]);
  const size = {
    event: '1',
    mw: expect.closeTo(3.2, 2),
    cornerHz: expect.closeTo(4, 1),
    radiusM: expect.closeTo(298, -1),
  };
  expect(stations).toMatchObject([
    { ...size, station: 'ONE', tStarS: expect.closeTo(25 / 800, 3) },
  ]);
  expect(events).toMatchObject([{ ...size, mwDeviation: null }]);
  const secondS = `1,ONE,S,${formatIso(record.arrivals.sUs + 2e6)},3\n`;
  appendFileSync(tables[tables.indexOf('--picks') + 1], secondS);
  const partial = sootline(['spectrum', ...waveforms, '--responses', responses[1], ...tables]);
  expect(partial.stderr).toMatch(/XX.ONE..EH: S is read more than once/);
  expect(partial.status).toBe(0);
  expect(partial.stderr).toMatch(/Event 1, XX.ONE..EHZ: There is no instrument response/);
});

test('coda-q gives Q by band with its law, alike on one thread and on two', () => {
  const record = madeUpCoda(
    { q0: 90, exponent: 0.7, model: 'sato', distanceKm: 15 },
    new Random(2),
    1,
  );
  const { waveforms, tables } = writeRecordFiles(scratchFolder(), record, 2);
  const call = [
    'coda-q',
    ...waveforms,
    ...tables,
    '--bands',
    '3-6,6-12,12-24,40-80',
    '--window-s',
    '25',
  ];
  const found = sootlineJson([...call, '--threads', '1']);
  expect(found.measurements).toHaveLength(18);
  expect(found.measurements[0]).toMatchObject({
    event: '1',
    id: 'XX.ONE..EHE',
    frequencyHz: expect.closeTo(Math.sqrt(18)),
  });
  expect((found.q0 * 8 ** found.exponent) / (90 * 8 ** 0.7)).toBeCloseTo(1, 1);
  expect(found.rejected.map(({ code }) => code)).toEqual(Array(6).fill('band-above-nyquist'));
  expect(sootlineJson([...call, '--threads', '2'])).toEqual(found);
  expect(sootline([...call, '--bands', '6-3']).status).toBe(2);
  expect(sootline([...call, '--window-s', '700']).stderr).toMatch(/at most 600 s/);
});

test('split gives each method, and exits with 1 on a missing component', () => {
  const traces = madeUpSplit(
    { frequencyHz: 8, fastDeg: 150, delayS: 0.062, polarizationDeg: 10 },
    new Random(3),
  );
  const files = traces.map((trace) => {
    const path = join(scratchFolder(), 'record.mseed');
    writeFileSync(path, writeMiniseed([trace]).bytes);
    return path;
  });
  const time = ['--s-time', formatIso(S_US)];
  const truth = { fastDeg: expect.closeTo(150, -1), delayS: expect.closeTo(0.062, 2.2) };
  const flags = ['--band', '4-20', '--phase-windows-s', '0.15-0.3'];
  expect(sootlineJson(['split', ...files, ...time, ...flags])).toMatchObject({
    ...truth,
    varianceRatio: expect.any(Number),
    signalClass: 'A',
    isNull: false,
    grade: 'A',
    methods: { rotationCorrelation: truth, crossSpectrum: truth, eigenvalue: truth },
  });
  expect(sootline(['split', ...files, ...time, '--band', '4-40']).stderr).toMatch(/Nyquist/);
  expect(sootline(['split', ...files.slice(1), ...time])).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/component is missing/),
  });
});
