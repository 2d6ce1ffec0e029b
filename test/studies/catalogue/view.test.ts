import { expect, test } from 'vitest';
import { formatNumber } from '#figures/figures';
import { exampleSession } from '#test/examples';

test('the report takes the typed Mc and the chosen zone, as the window does', async () => {
  const { run } = await exampleSession('michoacan-1985');
  const whole = await run('catalogue.statistics');
  const [zone] = await run('zones.list');
  await run('catalogue.setView', { zoneId: zone.id, filter: zone.filter, completeness: 3.5 });
  const shown = await run('catalogue.statistics', { asShown: true });
  expect(await run('catalogue.statistics')).toEqual(whole);
  expect(shown.all.count).toBe(zone.eventIds.length);
  const html = (await run('report.file', { format: 'html' })).content;
  expect(html).toContain(`${zone.eventIds.length} of 64`);
  expect(html).toContain('3.50, as typed');
  const dips = ({ sections }) =>
    sections.flatMap(({ fit: { value } }) =>
      value ? `>${formatNumber(value.dipDeg, 1)} (${formatNumber(value.dipRangeDeg[0], 1)}` : [],
    );
  expect(dips(shown)).not.toEqual(dips(whole));
  for (const dip of dips(whole)) expect(html.includes(dip)).toBe(dips(shown).includes(dip));
  for (const dip of dips(shown)) expect(html).toContain(dip);
});

test('saving or deleting the chosen zone is one step of undo', async () => {
  const { run } = await exampleSession('michoacan-1985');
  const view = async () => (await run('catalogue.setup')).view;
  const filter = { minDepthKm: 20 };
  const id = await run('zones.save', { name: 'Deep', filter, isChosen: true });
  await run('zones.remove', { id });
  expect([(await view()).zoneId, (await view()).filter]).toEqual([null, {}]);
  await run('campaign.undo');
  expect(await view()).toMatchObject({ zoneId: id, filter });
});

test('successive filters are one step of undo, and do not send the events again', async () => {
  const { run } = await exampleSession('michoacan-1985');
  const view = async () => (await run('catalogue.setup')).view;
  const [whole, version] = [await view(), await run('catalogue.version')];
  for (const minDepthKm of [5, 10, 20]) await run('catalogue.setView', { filter: { minDepthKm } });
  expect(await run('catalogue.version')).toBe(version);
  await run('campaign.undo');
  expect(await view()).toEqual(whole);
  // Had either been written, there would be nothing to redo.
  await run('catalogue.setView', whole);
  await run('catalogue.setView', { ...whole, filter: { minDepthKm: undefined } });
  await run('campaign.redo');
  expect((await view()).filter).toEqual({ minDepthKm: 20 });
});
