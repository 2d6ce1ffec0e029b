import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { runCommand } from '#campaign/command';
import { Session } from '#campaign/session';
import { COMMANDS } from '#commands/index';
import { openFolder } from '#commands/schema';
import { InlinePool } from '#jobs/pool';
import { MIGRATIONS } from '#store/format';
import { sootline } from '#test/cli';
import { scratchFolder } from '#test/scratch';

const VERSIONS = MIGRATIONS.map((_, index) => index + 1);

function near(value, name = '') {
  if (typeof value === 'number') return expect.closeTo(value, name === 'takeoffDeg' ? 2 : 3);
  if (Array.isArray(value)) return value.map((part) => near(part));
  if (!value || typeof value !== 'object') return value;
  return Object.fromEntries(Object.entries(value).map(([key, part]) => [key, near(part, key)]));
}

/** Residuals and the depth curve are not stored but traced again, so they agree to 0.0005, and take-off angles to 0.005°. */
function withNearFit(answer) {
  if (!answer?.depthCurve) return answer;
  return { ...answer, arrivals: near(answer.arrivals), depthCurve: near(answer.depthCurve) };
}

test.each(VERSIONS)('a campaign of format %i opens whole', async (version) => {
  const stored = `test/data/campaigns/format-${version}`;
  const folder = join(scratchFolder(), 'campaña vieja');
  expect(sootline(['unpack', `${stored}.sootpack`, folder]).status).toBe(0);
  expect(sootline(['check', folder]).status).toBe(0);
  expect(sootline(['report', folder]).status).toBe(0);
  expect(existsSync(join(folder, 'report.pdf'))).toBe(true);

  const session = new Session(new InlinePool());
  session.use(openFolder(folder));
  onTestFinished(() => session.close());
  const call = async (name, input = {}) =>
    JSON.parse(JSON.stringify(await runCommand(COMMANDS[name], input, session)));
  // A set of origins was called reviewed even where nobody had seen them.
  const answers = readFileSync(`${stored}.json`, 'utf8')
    .replace(/"Reviewed in ([^"]+)"/g, '"$1, one by one"')
    .replace(/"Revisados en ([^"]+)"/g, '"$1, uno a uno"');
  // Coda Q's means were of qualities A and B alone, which is now a choice.
  await runCommand(COMMANDS['coda.setAveraging'], { averaging: 'ab' }, session);
  // Later releases may add to an answer, and may take nothing from it.
  for (const { name, input, answer } of JSON.parse(answers))
    expect(await call(name, input), name).toMatchObject(withNearFit(answer));

  await call('campaign.undo');
  await call('campaign.undo');
  expect((await call('campaign.current')).name).toBe('El Chichón demo');
});
