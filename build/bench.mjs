// `npm run bench [NAME...]` runs test/bench/*.bench.ts, each in a process of its own, in turn.
import { readdirSync } from 'node:fs';
import { availableParallelism, cpus } from 'node:os';
import { join } from 'node:path';
import { ensureInstalled } from './install.mjs';
import { windowTestSetup } from './runtime.mjs';
import { build, readJson, ROOT, run } from './run.mjs';

const SUFFIX = '.bench.ts';
const known = readdirSync(join(ROOT, 'test/bench'))
  .filter((file) => file.endsWith(SUFFIX))
  .map((file) => file.slice(0, -SUFFIX.length));
const asked = process.argv.length > 2 ? process.argv.slice(2) : known;
if (!asked.every((name) => known.includes(name))) {
  console.error(`Usage: npm run bench [${known.join('|')}]`);
  process.exit(2);
}

ensureInstalled();
build('node', 'page');
const { prefix, env } = windowTestSetup();
const esbuild = await import('esbuild');
console.log(
  `Node ${process.versions.node}, ${availableParallelism()} cores of ${cpus()[0]?.model}`,
);
for (const name of asked) {
  const outfile = join(ROOT, `node_modules/.cache/sootline-bench/${name}.mjs`);
  await esbuild.build({
    absWorkingDir: ROOT,
    entryPoints: [`test/bench/${name}${SUFFIX}`],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    loader: { '.csv': 'text', '.ttf': 'dataurl' },
    external: ['@playwright/test', ...Object.keys(readJson('package.json').dependencies)],
    // Bundled CommonJS libraries expect it.
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  });
  console.log(`\n${name}`);
  if (run([...prefix, process.execPath, outfile], { env }) !== 0) process.exitCode = 1;
}
