import { execFileSync } from 'node:child_process';
import { resolve } from 'node:path';

let isBuilt = false;

/** The folder of the demo that goes with the program in dist/. It is made if that has changed. */
export function builtDemo() {
  if (!isBuilt) execFileSync(process.execPath, ['build/build.mjs', 'demo'], { stdio: 'inherit' });
  isBuilt = true;
  return resolve('dist/demo');
}
