import { expect, test } from 'vitest';
import { compareGroups, groupsOf } from '#campaign/event-records/method/groups';
import { anisotropyChapter } from '#studies/anisotropy/chapter';
import { comparisonChapter } from '#studies/anisotropy/comparison-chapter';
import { CAUSES, DELAYS, regressionPlot } from '#studies/anisotropy/figures/summary-plots';
import { velocityChapter } from '#studies/anisotropy/velocity-chapter';
import { chapterOf } from '#test/chapter';
import { exampleSession } from '#test/examples';
import { publishedRows } from '#test/published';

test('the Guerrero example gives back the printed years, and the fast direction that it was made with', async () => {
  const { run, session } = await exampleSession('guerrero-anisotropy');
  const { settings, criteria } = await run('splitting.records');
  const selected = async () =>
    (await run('splitting.records')).rows
      .map(({ summary }) => summary)
      .filter(({ objections }) => objections.length === 0);
  const good = await selected();
  const members = good.map((row) => ({ ...row, value: row.answer.delayS }));
  const years = groupsOf(members, { by: 'year' });
  const printed = publishedRows('resources/examples/guerrero-anisotropy/yearly-delays.csv');
  const { points } = regressionPlot(good, CAUSES.time, DELAYS.delay).series.at(-1);
  printed.forEach(({ year, count, delay_s, delay_sd_s }, at) => {
    expect(points[at].label).toBe(`${year}, n = ${count}`);
    expect(Math.abs(points[at].y - 1000 * delay_s)).toBeLessThan(1);
    expect(Math.abs(points[at].yError - 1000 * delay_sd_s)).toBeLessThan(1);
  });
  const steps = years.flatMap((_, at) => compareGroups(years.slice(at, at + 2)));
  expect(steps.filter(({ p }) => p < 0.05)).toMatchObject([
    { one: '1990', t: expect.closeTo(4.05, 0.7) },
  ]);

  const { classes } = await run('velocity.sectors', {
    station: 'GRO',
    wave: 'S',
    maxErrorKm: null,
  });
  const fastest = classes[1].sectors.reduce((one, other) => (other.mean > one.mean ? other : one));
  expect(fastest.name).toBe('30–60°');
  expect(JSON.stringify(await chapterOf(velocityChapter, session))).toContain(
    fastest.mean.toFixed(3),
  );
  expect(JSON.stringify(await chapterOf(anisotropyChapter, session))).toMatch(
    /fullest sector.*"40–60°".*Delay by year/,
  );
  expect(JSON.stringify(await chapterOf(comparisonChapter, session))).toMatch(
    /Noisy.*Phase, sliding windows/,
  );

  // The model's rays are steeper than the straight lines, so 45° lets the six oblique records in.
  const selectedBy = (change) =>
    run('splitting.configure', { settings, criteria: { ...criteria, ...change } }).then(selected);
  expect(await selectedBy({ incidenceBy: 'ray' })).toHaveLength(good.length + 6);
  for (const { answer, review, isStale } of await selectedBy({ answerBy: 'eye' }))
    expect([answer, isStale]).toEqual([review.byEye, false]);
});
