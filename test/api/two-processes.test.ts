import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { sootline } from '#test/cli';
import { scratchFolder } from '#test/scratch';
import { contentsOf } from '#test/campaign-contents';
import { writeTables } from '#test/small-project';

const [EVENTS, PICKS] = [6, 10];

/** Gives a weight of 3 to every other pick of each event, one command for each. */
const EDITOR = `
  const [folder, first] = process.argv.slice(1);
  require('./dist/index.cjs').openCampaign(folder).then(async (campaign) => {
    process.send('ready');
    await new Promise((go) => process.once('message', go));
    for (let id = 1; id <= ${EVENTS}; id++)
      for (let index = Number(first); index < ${PICKS}; index += 2)
        await campaign.run('events.editReading', { id: String(id), index, weightCode: 3 });
    await campaign.close();
    process.disconnect();
  });`;

test('two processes edit different picks of the same events, and all 60 edits are kept', async () => {
  const folder = join(scratchFolder(), 'campaign');
  const tables = Object.values(writeTables(scratchFolder(), 0, EVENTS));
  expect(sootline(['import', folder, ...tables]).status).toBe(0);
  const editors = ['0', '1'].map((first) =>
    spawn(process.execPath, ['-e', EDITOR, folder, first], {
      stdio: ['ignore', 'inherit', 'inherit', 'ipc'],
    }),
  );
  const exits = editors.map((editor) => once(editor, 'exit'));
  await Promise.all(editors.map((editor) => once(editor, 'message')));
  for (const editor of editors) editor.send('go');
  expect((await Promise.all(exits)).map(([status]) => status)).toEqual([0, 0]);
  const edited = contentsOf(folder).readings.flatMap(({ readings }) => readings.slice(0, PICKS));
  expect(edited.map(({ weightCode }) => weightCode)).toEqual(Array(EVENTS * PICKS).fill(3));
});
