import { expect, test } from 'vitest';
import { locatedEvents } from '#studies/catalogue/collections';
import { projectOnto } from '#studies/catalogue/method/section';
import { sourceChapter } from '#studies/source/chapter';
import { exampleSession } from '#test/examples';

test('the zones have the printed counts, mean radii, shares under 2 bar and ratios of moments', async () => {
  const { session, run } = await exampleSession('michoacan-1985');
  const zones = (await run('source.zones', { points: 'listed' })).map((zone) => [
    zone.count,
    Math.round(zone.meanRadiusM),
    Math.round(zone.percentUnder),
    zone.meanSlantRatio.toFixed(2),
  ]);
  expect(zones.slice(0, 2)).toEqual([
    [152, 153, 73, '1.35'],
    [66, 127, 15, '1.11'],
  ]);
  expect(zones[2][0]).toBe(218);
  expect(JSON.stringify(sourceChapter(session.campaign!))).toContain('"NW","152","153"');
});

test('doubled, the sections take in zone I and give the printed thicknesses; the profiles are flatter than drawn', async () => {
  const { session, run } = await exampleSession('michoacan-1985');
  const [zone] = await run('zones.list');
  const { sections } = await run('catalogue.statistics');
  const [narrow, profiles] = [sections.slice(0, 5), sections.slice(5)];
  const events = locatedEvents(session.campaign!);
  const taken = narrow.flatMap((one) => projectOnto(one, events).events.map(({ id }) => id));
  expect(zone.eventIds).toHaveLength(44);
  expect(zone.eventIds.filter((id) => !taken.includes(id))).toEqual(['51']);
  for (const { fit, drawn } of narrow)
    expect(Math.abs(fit.value.thicknessKm - drawn.thicknessKm)).toBeLessThan(2);
  expect(profiles.map(({ count, fit }) => [count, Math.round(fit.value.dipDeg)])).toEqual([
    [64, 6],
    [44, 8],
    [37, 16],
    [19, 7],
    [20, 7],
  ]);
});

test('a table of spectra is read in either unit, refused in none, and replaces its own rows', async () => {
  const { run, bring } = await exampleSession();
  await bring(
    'events.csv',
    'event,origin_time,latitude,longitude,depth_km\n1,1985-09-21T20:52:44Z,18,-102,30\n',
  );
  const listed = async () => (await run('source.summary')).listed;
  const refused = await bring('bare.csv', 'event,station,fc,M0\n1,MAN,5,1e19\n');
  expect(refused.refusal.code).toBe('moment-without-unit');

  const spanish =
    'Evento;Estación;Distancia epicentral (km);fc (Hz);Momento (dina·cm)\n1;MAN;40;5,0;1,5e19\n9;MAN;40;5,0;1e19\n';
  expect((await bring('tesis.csv', spanish)).warnings).toMatchObject([{ code: 'unknown-event' }]);
  // 2.34 × 3200 / (2π × 5) = 238.35 m, and 3, 4, 5.
  expect(await listed()).toMatchObject([
    { momentNm: expect.closeTo(1.5e12, -3), radiusM: expect.closeTo(238.35), slantRatio: 1.25 },
  ]);
  await bring('new.csv', 'event,station,corner_hz,moment_nm\n1,MAN,6,2e12\n1,NEX,7,3e12\n');
  expect((await listed()).map(({ cornerHz }) => cornerHz)).toEqual([6, 7]);
  await run('source.removeListed');
  expect(await listed()).toEqual([]);
});
