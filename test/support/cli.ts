import { spawnSync } from 'node:child_process';
import { resolve } from 'node:path';

export const CLI_FILE = resolve('dist/cli.cjs');
export const WORKER_FILE = resolve('dist/worker.cjs');

/** Runs the built `sootline` command to its end. */
export function sootline(parameters: string[], env: Record<string, string> = {}) {
  const { status, stdout, stderr } = spawnSync(process.execPath, [CLI_FILE, ...parameters], {
    encoding: 'utf8',
    maxBuffer: 1 << 30,
    env: { ...process.env, ...env },
  });
  return { status, stdout, stderr };
}

/** The document that `--json` prints. Throws unless the command succeeds. */
export function sootlineJson(parameters: string[], env?: Record<string, string>) {
  const { status, stdout, stderr } = sootline([...parameters, '--json'], env);
  if (status !== 0) throw new Error(`sootline ${parameters[0]} exited with ${status}: ${stderr}`);
  return JSON.parse(stdout);
}
