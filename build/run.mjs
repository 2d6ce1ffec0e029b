// What the scripts in this folder share. They start before `npm ci`, so they use Node alone.
import { spawnSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { delimiter, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

export const ROOT = resolve(fileURLToPath(import.meta.url), '../..');

/** Runs a program in the project's folder, on this terminal, and gives its exit status. */
export function run([program, ...parameters], options = {}) {
  return spawnSync(program, parameters, { cwd: ROOT, stdio: 'inherit', ...options }).status ?? 1;
}

export function runOrExit(command, options) {
  const status = run(command, options);
  if (status !== 0) process.exit(status);
}

export function readJson(path) {
  return JSON.parse(readFileSync(resolve(ROOT, path), 'utf8'));
}

/** The command that starts an installed package's program, with no shell on any platform. */
export function tool(packageName, program = packageName) {
  const { bin } = readJson(`node_modules/${packageName}/package.json`);
  const script = typeof bin === 'string' ? bin : bin[program];
  return [process.execPath, join(ROOT, 'node_modules', packageName, script)];
}

export function findOnPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

export function build(...parts) {
  runOrExit([process.execPath, 'build/build.mjs', ...parts]);
}
