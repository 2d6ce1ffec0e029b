import { expect, test } from 'vitest';
import { events } from '#campaign/collections';
import { runCommand } from '#campaign/command';
import { putReadings } from '#campaign/events';
import { COMMANDS } from '#commands/index';
import { verbatim } from '#core/text';
import { exactReadings, smallCampaign, TRUTH } from '../campaign/location/campaign';

async function located() {
  const { session, campaign } = smallCampaign();
  const run = (name, input = {}) => runCommand(COMMANDS[name], input, session);
  await run('location.relocate');
  const text = async (choice = {}) =>
    (await run('bulletin.file', { format: 'text', ...choice })).content;
  const change = (work) => campaign.change(verbatim('Set up'), work);
  return { campaign, run, text, change };
}

const listedIds = (text) => [...text.matchAll(/^(\d+) +2001-/gm)].map(([, id]) => id);
const rowOf = (text, start) => text.match(new RegExp(`^${start}.*`, 'm'))[0].split(/ {2,}/);

test('gives the true origin, each magnitude with its type, and a late reading its residual', async () => {
  const { campaign, run, text, change } = await located();
  change((edit) => {
    const [first, ...others] = exactReadings();
    const late = { ...first, timeUs: first.timeUs - 0.5e6, isExcluded: true };
    putReadings(edit, '1', [{ ...late, onset: 'impulsive', polarity: 'down' }, ...others]);
    edit.put(events, { ...campaign.get(events, '1'), magnitudes: { ML: 2.31, Mc: 1.9 } });
  });
  expect(await text()).toMatch(/^1 .* automatic, stale$/m);
  await run('location.relocate');
  await run('events.setStatus', { ids: ['1'], status: 'confirmed' });
  const written = await text();
  expect(rowOf(written, '1 ').slice(0, 8)).toEqual([
    ...['1', '2001-09-09 01:46:40.00', '-17.0000', '179.9900', '8.0', '2.3', 'ML', '11'],
  ]);
  expect(rowOf(written, '1 ').at(-1)).toBe('confirmed');
  expect(written).toContain('8.0 km; ML 2.3; Mc 1.9; model Half-space');
  // S0 lies 6 km away at 10°, so its P takes 10 km at 6 km/s.
  expect(rowOf(written, 'S0 ')).toEqual([
    ...['S0', 'iP', 'D', '2001-09-09 01:46:41.17', '0', '6.0', '10', '-0.50', 'not used'],
  ]);
  expect(written.match(/^(S\d|NOPE) /gm)).toHaveLength(26);
  expect(written).toMatch(/^3 .* automatic, not located$/m);
  expect(await text({ withPhases: false })).not.toMatch(/^S0/m);
  expect(await text({ language: 'es' })).toMatch(/^1 .* confirmado$/m);
});

test('keeps to its period and leaves out rejected events, and says how many', async () => {
  const { run, text } = await located();
  expect(listedIds(await text({ fromUs: TRUTH.timeUs + 5e8 }))).toEqual(['2', '3']);
  expect(listedIds(await text({ toUs: TRUTH.timeUs + 5e8 }))).toEqual(['1']);
  await run('events.setStatus', { ids: ['1'], status: 'rejected' });
  await run('events.setStatus', { ids: ['2'], status: 'confirmed' });
  expect(listedIds(await text())).toEqual(['2', '3']);
  const confirmed = await text({ confirmedOnly: true });
  expect(listedIds(confirmed)).toEqual(['2']);
  expect(confirmed).toMatch(/Left out +rejected: 1, automatic: 1/);
  expect(confirmed.match(/^Event \d/gm)).toEqual(['Event 2']);
  await expect(text({ fromUs: 2, toUs: 1 })).rejects.toMatchObject({
    problem: { code: 'period-backwards' },
  });
  expect(await text({ toUs: 0 })).toMatch(/Events +0 /);
});

test("is not cut short as a report's table is, and its preview says that it is", async () => {
  const { run, text, change } = await located();
  change((edit) => {
    for (let id = 4; id <= 1100; id++)
      putReadings(edit, String(id), exactReadings(TRUTH.timeUs + id * 1e9).slice(0, 1));
  });
  expect(listedIds(await text())).toHaveLength(1100);
  const preview = await run('bulletin.preview');
  expect(preview).toMatchObject({ eventCount: 1100, shownCount: listedIds(preview.text).length });
});

test("a user's line break makes no row, and the PDF is named for its period", async () => {
  const { run, text, change } = await located();
  change((edit) => putReadings(edit, '4', [{ ...exactReadings()[0], station: 'A\n9  2001-' }]));
  expect(listedIds(await text())).not.toContain('9');
  const period = { fromUs: TRUTH.timeUs - 1e6, toUs: TRUTH.timeUs + 86_400e6 };
  const pdf = await run('bulletin.file', { format: 'pdf', ...period });
  expect(Buffer.from(pdf.content).toString('latin1', 0, 5)).toBe('%PDF-');
  expect(pdf.fileName).toBe('campaign bulletin 2001-09-09 2001-09-10.pdf');
});
