import { readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { sootline, sootlineJson } from '#test/cli';
import { madeUpSensor } from '#test/made-up-quakes';
import { START_US } from '#test/made-up-waveforms';
import { hasReferenceData, referencePath } from '#test/reference-data';
import { scratchFolder } from '#test/scratch';

test('picks across files, and names a station that gives nothing', () => {
  const folder = scratchFolder();
  const files = [...madeUpSensor('A', [[20, 23, 2000]]), madeUpSensor('B', [])[0]].map((trace) => {
    writeFileSync(join(folder, trace.id), writeMiniseed([trace]).bytes);
    return join(folder, trace.id);
  });
  const { stdout, stderr } = sootline(['pick', ...files, '--json']);
  const { picks } = JSON.parse(stdout);
  expect(picks).toMatchObject([
    { station: 'A', phase: 'P', weight: 0 },
    { station: 'A', phase: 'S' },
  ]);
  expect((Date.parse(picks[0].time) - START_US / 1000) / 1000).toBeCloseTo(20, 1);
  expect(stderr).toContain('Station "B" has no pick');
  expect(sootline(['pick', 'package.json']).status).toBe(1);
});

test.skipIf(!hasReferenceData)(
  "P is within 0.15 s of the analysts' at 80% of Corinth's stations",
  () => {
    const folder = referencePath('methods/source-corinth');
    const files = readdirSync(join(folder, 'waveforms')).map((name) =>
      join(folder, 'waveforms', name),
    );
    const { picks } = sootlineJson(['pick', ...files]);
    const rows = readFileSync(join(folder, 'picks.csv'), 'utf8')
      .split('\n')
      .map((line) => line.split(','));
    const shareWithin = (wanted: string, toleranceMs: number) => {
      const own = rows.filter(([, , phase]) => phase === wanted);
      const near = own.filter(([, station, phase, time]) =>
        picks.some(
          (pick) =>
            pick.station === station &&
            pick.phase === phase &&
            Math.abs(Date.parse(pick.time) - Date.parse(time)) <= toleranceMs,
        ),
      );
      return near.length / own.length;
    };
    expect(shareWithin('P', 150)).toBeGreaterThanOrEqual(0.8);
    expect(shareWithin('S', 300)).toBeGreaterThanOrEqual(0.75);
  },
);
