import { expect, test } from 'vitest';
import { PROGRAM_VERSION } from '#core/version';
import { STUDIES } from '#studies/index';
import { STUDY_SUBCOMMANDS } from '#studies/shortcuts';
import { sootline } from '#test/cli';

test.each(['--version', '-V'])('%s prints the version', (flag) => {
  expect(sootline([flag])).toEqual({ status: 0, stdout: `${PROGRAM_VERSION}\n`, stderr: '' });
});

test("each study's subcommands have their shortcuts", () => {
  expect(STUDY_SUBCOMMANDS).toEqual(Object.assign({}, ...STUDIES.map((one) => one.subcommands)));
});
