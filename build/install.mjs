import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { readJson, ROOT, runOrExit } from './run.mjs';

/** Whether each package that package.json names is here, in the version that the lockfile names. */
function isInstalled() {
  const { packages } = readJson('package-lock.json');
  const { dependencies, devDependencies } = packages[''];
  return Object.keys({ ...dependencies, ...devDependencies }).every((name) => {
    const manifest = join(ROOT, 'node_modules', name, 'package.json');
    return (
      existsSync(manifest) &&
      readJson(manifest).version === packages[`node_modules/${name}`].version
    );
  });
}

/** Lets `npm start` and `npm test` be the only command typed on a fresh clone. */
export function ensureInstalled() {
  if (isInstalled()) return;
  console.error('Installing the packages that Sootline is built from. This is done once.');
  const npm = process.env.npm_execpath ? [process.execPath, process.env.npm_execpath] : ['npm'];
  // Without scripts, `prepare` does not build a second time. No dependency needs one of its own.
  const options = [
    '--include=dev',
    '--ignore-scripts',
    '--no-audit',
    '--no-fund',
    '--loglevel=error',
  ];
  runOrExit([...npm, 'ci', ...options]);
}
