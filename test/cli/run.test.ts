import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMANDS } from '#commands/index';
import { userProject } from '#test/user-project';

function project() {
  const made = userProject();
  made.sootline(['import', 'c', 'stations.csv']);
  return {
    ...made,
    run: (parameters, input?) => made.sootline(['run', 'c', ...parameters], input),
  };
}

test('--list gives every command with its input', () => {
  const { commands } = JSON.parse(userProject().sootline(['run', '--list', '--json']).stdout);
  expect(commands.map(({ name }) => name).sort()).toEqual(Object.keys(COMMANDS).sort());
  expect(commands.find(({ name }) => name === 'events.get').input.required).toEqual(['id']);
});

test("JSON comes from standard input, or from a file in PowerShell's encoding", () => {
  const { run, write } = project();
  expect(JSON.parse(run(['campaign.describe', '-'], '{"name":"Año"}').stdout).name).toBe('Año');
  const file = write('in.json', Buffer.from('\ufeff{"name": "Peñón"}\r\n', 'utf16le'));
  expect(JSON.parse(run(['campaign.describe', '--input', file]).stdout).name).toBe('Peñón');
});

test('a file comes as it is, or in Base64', () => {
  const { run } = project();
  const asked = ['export.file', '{"format":"stations"}'];
  const { stdout } = run(asked);
  expect(stdout).toMatch(/station,latitude/);
  const { bytes } = JSON.parse(run([...asked, '--json']).stdout);
  expect(Buffer.from(bytes, 'base64').toString()).toBe(stdout);
});

test('each mistake gets a message and its exit status', () => {
  const { run, folder } = project();
  const picks = readFileSync(join(folder, 'picks.csv'));
  for (const [parameters, status, message] of [
    [['event.list'], 2, 'Did you mean "events.list"?'],
    [['event.list', '--help'], 2, 'Did you mean "events.list"?'],
    [[], 2, 'give a campaign and a command'],
    [['events.get', '{id:1}'], 1, 'A shell may have taken its quotes'],
    [['location.relocate', '{"event":"all"}'], 1, 'Did you mean "events"?'],
    [['import.apply', '{"files":["picks.csv"]}', '--out', 'picks.csv'], 1, 'would overwrite it'],
  ]) {
    expect(run(parameters)).toMatchObject({
      status,
      stdout: '',
      stderr: expect.stringContaining(message),
    });
  }
  expect(readFileSync(join(folder, 'picks.csv'))).toEqual(picks);
});
