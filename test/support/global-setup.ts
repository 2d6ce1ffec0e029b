import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';

/** Builds the command and its worker, and keeps tests away from the user's own preferences. */
export default function setup() {
  execFileSync(process.execPath, ['build/build.mjs', 'node'], { stdio: 'inherit' });
  const home = mkdtempSync(join(tmpdir(), 'sootline-home-'));
  process.env.SOOTLINE_HOME = home;
  return () => rmSync(home, { recursive: true, force: true });
}
