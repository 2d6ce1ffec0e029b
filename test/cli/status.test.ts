import { readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { stations } from '#campaign/collections';
import { putReadings } from '#campaign/events';
import { verbatim } from '#core/text';
import { sootline, sootlineJson } from '#test/cli';
import { scratchFolder, scratchSession } from '#test/scratch';

test('status counts what a campaign holds', () => {
  const { campaign } = scratchSession();
  campaign.change(verbatim('Fill'), (edit) => {
    edit.put(stations, { code: 'A' });
    putReadings(edit, '1', [{ timeUs: 1 }, { timeUs: 2 }]);
    putReadings(edit, '2', [{ timeUs: 3 }]);
  });
  const counts = { stations: 1, events: 2, picks: 3, records: 0, sheets: 0 };
  expect(sootlineJson(['status', campaign.folder])).toEqual(counts);
});

test.each(['status', 'serve'])('%s refuses a folder with no campaign, and makes none', (name) => {
  const folder = scratchFolder();
  const { status, stderr } = sootline([name, folder]);
  expect([status, stderr]).toEqual([1, expect.stringContaining('holds no campaign')]);
  expect(readdirSync(folder)).toEqual([]);
});
