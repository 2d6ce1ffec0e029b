import { existsSync } from 'node:fs';
import { expect, test, vi } from 'vitest';
import { about, events, models, preferredOrigins } from '#campaign/collections';
import { runCommand } from '#campaign/command';
import { exampleCommands } from '#commands/examples';
import { COMMANDS } from '#commands/index';
import { inversionRuns } from '#studies/inversion/collections';
import { scratchFolder, scratchSession } from '#test/scratch';

async function opened(id: string) {
  vi.stubEnv('SOOTLINE_HOME', scratchFolder());
  const session = scratchSession();
  await runCommand(exampleCommands['examples.open'], { id }, session);
  return session;
}

test('an example carries its credit, has nothing to undo, and opens again as it was left', async () => {
  const session = await opened('michoacan-1985');
  expect(session.campaign.count(events)).toBe(64);
  expect(session.campaign.get(about, 'about').note).toContain('Nava Jiménez (1989)');
  expect(session.campaign.nextInHistory('undo')).toBeNull();

  await runCommand(COMMANDS['campaign.describe'], { name: 'Mine' }, session);
  await runCommand(COMMANDS['campaign.close'], {}, session);
  await runCommand(exampleCommands['examples.open'], { id: 'michoacan-1985' }, session);
  expect(session.campaign.get(about, 'about').name).toBe('Mine');
});

test('the list tells which example is open, and every page that it names is in the manual', async () => {
  const session = await opened('tehuantepec-1986');
  const listed = await runCommand(exampleCommands['examples.list'], {}, session);
  expect(listed.filter(({ isOpen }) => isOpen).map(({ id }) => id)).toEqual(['tehuantepec-1986']);
  expect(listed.filter(({ page }) => page && !existsSync(`docs/${page}`))).toEqual([]);
});

test('the subduction example says that it is made up, and is located and inverted in layers', async () => {
  const { campaign } = await opened('made-up-subduction');
  expect(campaign.get(about, 'about').isMadeUp).toBe(true);
  expect(campaign.count(preferredOrigins)).toBe(4500);
  expect(campaign.all(inversionRuns)).toMatchObject([{ ending: 'converged' }]);
  expect(campaign.all(models).map(({ blocks }) => blocks?.regions.length)).toEqual([
    undefined,
    648,
    9,
    9,
  ]);
}, 120_000);
