import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync, rmSync, statSync, truncateSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { scratchFolder } from '#test/scratch';

test('bytecode is kept once, and a cut or unwritable store of it changes nothing', () => {
  const dist = scratchFolder();
  for (const name of ['cli.cjs', 'parts'])
    cpSync(join('dist', name), join(dist, name), { recursive: true });
  const help = () =>
    execFileSync(process.execPath, [join(dist, 'cli.cjs'), 'invert', '--help']).toString();
  const store = join(dist, 'bytecode');
  const files = () => readdirSync(store).map((name) => join(store, name));
  const stamps = () => files().map((file) => statSync(file).mtimeMs);

  const first = help();
  expect(first).toContain('--iterations');
  const written = stamps();
  expect(written.length).toBeGreaterThan(10);
  expect(help()).toBe(first);
  expect(stamps()).toEqual(written);

  for (const file of files()) truncateSync(file, 100);
  expect(help()).toBe(first);
  for (const file of files()) expect(statSync(file).size).toBeGreaterThan(100);

  rmSync(store, { recursive: true });
  writeFileSync(store, 'not a folder');
  expect(help()).toBe(first);
});
