import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { kaganAngleDeg } from '#core/double-couple';
import { Random } from '#core/random';
import { median } from '#core/statistics';
import { sootlineJson } from '#test/cli';
import { anglesFromHash, madeUpEvent, northridge, tablesOf } from '#test/made-up-mechanisms';
import { hasReferenceData } from '#test/reference-data';
import { scratchFolder } from '#test/scratch';

test('each event gets its mechanism or its reason, and a composite pools them', () => {
  const plane = { strikeDeg: 140, dipDeg: 55, rakeDeg: -90 };
  const [random, folder] = [new Random(1), scratchFolder()];
  const events = [50, 5, 50].map((count) => madeUpEvent(plane, count, random));
  events[2].sightings.splice(20);
  const flags = Object.entries(tablesOf(events)).flatMap(([name, content]) => {
    writeFileSync(join(folder, `${name}.csv`), content);
    return [`--${name}`, join(folder, `${name}.csv`)];
  });
  const meca = join(folder, 'out.meca');
  const { mechanisms, failed } = sootlineJson(['mechanism', ...flags, '--out', meca]);
  expect(mechanisms).toMatchObject([{ event: '1', polarities: 50 }]);
  expect(kaganAngleDeg(mechanisms[0], plane)).toBeLessThan(mechanisms[0].errorDeg);
  expect(failed).toEqual([
    { event: '2', reason: expect.stringContaining('Too few polarities: 5') },
    { event: '3', reason: expect.stringMatching(/gap of \d+° in azimuth/) },
  ]);
  expect(readFileSync(meca, 'utf8')).toContain(
    `-93.00000 17.00000 10.00 ${mechanisms[0].strikeDeg}`,
  );
  expect(sootlineJson(['mechanism', ...flags, '--composite', '--threads', '1'])).toMatchObject({
    mechanisms: [{ event: 'composite', polarities: 75 }],
    failed: [],
  });
});

test.skipIf(!hasReferenceData)(
  'Northridge is within a median 10° of HASH, and 10 of 12 within 20°',
  () => {
    const tables = { stations: 'stations', events: 'events', picks: 'picks', model: 'layers' };
    const flags = Object.entries(tables).flatMap(([flag, name]) => [`--${flag}`, northridge(name)]);
    const anglesDeg = anglesFromHash(
      sootlineJson(['mechanism', ...flags, '--threads', '1']).mechanisms,
    );
    expect(median(anglesDeg)).toBeLessThan(10);
    expect(anglesDeg.filter((angle) => angle <= 20).length).toBeGreaterThanOrEqual(10);
  },
);
