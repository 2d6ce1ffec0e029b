import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { writeMiniseed } from '#formats/waveform/miniseed/write';
import { sootline, sootlineJson } from '#test/cli';
import { CALAVERAS, calaverasAnswer, hypoddOrigins } from '#test/hypodd-reference';
import {
  distancesFrom,
  faultTables,
  faultTraces,
  madeUpFault,
  scoreAgainst,
} from '#test/made-up-fault';
import { hasReferenceData } from '#test/reference-data';
import { scratchFolder } from '#test/scratch';

const fault = madeUpFault({ count: 10, lengthKm: 0.6, stationCount: 7, sShare: 1 });

function flagsFor(files) {
  const folder = scratchFolder();
  return Object.entries(files).flatMap(([flag, content]) => {
    writeFileSync(join(folder, flag), content);
    return [`--${flag}`, join(folder, flag)];
  });
}

test('picks alone are located first, waveforms are correlated, and a dt.cc is written', () => {
  const { events: _, ...tables } = faultTables(fault);
  const out = join(scratchFolder(), 'dt.cc');
  const flags = flagsFor({ ...tables, waveforms: writeMiniseed(faultTraces(fault)).bytes });
  const { events, failed, families } = sootlineJson(['relocate', ...flags, '--out', out]);
  expect([failed, families[0].length]).toEqual([[], 10]);
  expect(events[0]).toMatchObject({
    event: '1',
    cluster: 1,
    originTime: expect.stringMatching(/Z$/),
  });
  expect(scoreAgainst(fault.truth, events).missKm).toBeLessThan(0.025);
  expect(readFileSync(out, 'utf8')).toMatch(/^# \d+ \d+ 0.0\nST0 +-?0\.\d{6} \d\.\d{4} P\n/);
});

test('with no qualifying pair each event gets its reason', () => {
  const flags = [...flagsFor(faultTables(fault)), '--max-separation-km', '0.001', '--threads', '1'];
  const { status, stdout, stderr } = sootline(['relocate', ...flags, '--json']);
  const { events, failed } = JSON.parse(stdout);
  expect([status, events, failed.length]).toEqual([0, [], 10]);
  expect(failed[0].reason).toContain('no neighbour');
  expect(stderr).toContain('No pair qualifies');
});

test.skipIf(!hasReferenceData).each([
  ['hypodd-events.csv', [], 40, 110],
  ['hypodd-events-with-correlation.csv', ['--correlations', calaverasAnswer('dt.cc')], 35, 120],
])(
  'Calaveras is within its tolerances of %s',
  (answer, flags, acrossM, depthM) => {
    const { events } = sootlineJson([...CALAVERAS, ...flags, '--threads', '1']);
    const found = distancesFrom(hypoddOrigins(answer), events);
    expect(found.count).toBeGreaterThanOrEqual(300);
    expect(found.acrossM).toBeLessThan(acrossM);
    expect(found.depthM).toBeLessThan(depthM);
    expect(found.shiftM).toBeLessThan(100);
  },
  60_000,
);
