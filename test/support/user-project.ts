import { spawnSync } from 'node:child_process';
import { mkdirSync, renameSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { scratchFolder } from './scratch';
import { writeTables } from './small-project';

/** A user's folder, with the built package installed and made-up tables of twelve events. */
export function userProject() {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'node_modules'));
  symlinkSync(resolve('.'), join(folder, 'node_modules/sootline'), 'junction');
  for (const [name, path] of Object.entries(writeTables(folder, 0, 12)))
    renameSync(path, join(folder, `${name}.csv`));
  const write = (name: string, content: string | Uint8Array) => {
    writeFileSync(join(folder, name), content);
    return name;
  };
  const node = (parameters: string[], input?: string) =>
    spawnSync(process.execPath, parameters, {
      cwd: folder,
      encoding: 'utf8',
      input,
      timeout: 50_000,
    });
  const sootline = (parameters: string[], input?: string) =>
    node([resolve('dist/cli.cjs'), ...parameters], input);
  return { folder, write, node, sootline };
}
