import { expect, test } from 'vitest';
import { PROGRAM_VERSION } from '#core/version';
import { STUDY_OF_SUBCOMMAND } from '#studies/shortcuts';
import { sootline } from '#test/cli';

test.each(['--version', '-V'])('%s prints the version', (flag) => {
  expect(sootline([flag])).toEqual({ status: 0, stdout: `${PROGRAM_VERSION}\n`, stderr: '' });
});

test('each shortcut leads to the study that has its subcommand', async () => {
  for (const [name, load] of STUDY_OF_SUBCOMMAND)
    expect(Object.keys((await load()).subcommands)).toContain(name);
});
