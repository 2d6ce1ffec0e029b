import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sootline, sootlineJson } from '#test/cli';
import { DECK } from '#test/made-up-cards';
import { scratchFolder } from '#test/scratch';

test('import takes what it can from a folder, and exits with 1 for the rest', () => {
  const folder = scratchFolder();
  const campaign = join(folder, 'campaña 1');
  mkdirSync(join(folder, 'cards'));
  writeFileSync(join(folder, 'cards', 'swarm'), DECK);
  writeFileSync(join(folder, 'layers.csv'), 'top_km,vp_km_s,vs_km_s\n0,0,3\n');

  const { status, stdout } = sootline(['import', campaign, folder, '--json']);
  expect(status).toBe(1);
  expect(JSON.parse(stdout)).toMatchObject({
    imported: [join(folder, 'cards', 'swarm')],
    refused: [{ file: join(folder, 'layers.csv'), reason: expect.stringContaining('line 2') }],
  });
  expect(sootlineJson(['status', campaign])).toMatchObject({ stations: 4, events: 2 });
  expect(sootline(['export', campaign, 'stations']).stdout).toContain('NOR,17.45,-93.23,850');
});
