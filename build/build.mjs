// `npm run build` makes everything in dist/; `-- node` or `-- page` makes one half.
import { chmodSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.mjs';

const NODE_ENTRIES = {
  main: 'app/main/main.ts',
  preload: 'app/preload/preload.ts',
  worker: 'src/jobs/worker.ts',
  cli: 'src/cli/main.ts',
};

async function buildNode() {
  const { build } = await import('esbuild');
  const bundle = ([name, entry]) =>
    build({
      absWorkingDir: ROOT,
      entryPoints: [entry],
      outfile: `dist/${name}.cjs`,
      bundle: true,
      platform: 'node',
      format: 'cjs',
      target: 'node18',
      // These load binaries or threads from their own folders.
      external: ['electron', 'piscina', '@photostructure/sqlite', 'wasm-vips'],
      // Only `require` can read inside Electron's asar archive.
      supported: { 'dynamic-import': false },
      banner: { js: name === 'cli' ? '#!/usr/bin/env node' : '' },
      minifyWhitespace: true,
      minifySyntax: true,
      logLevel: 'warning',
    });
  await Promise.all(Object.entries(NODE_ENTRIES).map(bundle));
  chmodSync(join(ROOT, 'dist/cli.cjs'), 0o755);
}

async function buildPage() {
  const { build } = await import('vite');
  await build({ configFile: join(ROOT, 'vite.config.ts'), logLevel: 'warn' });
}

const PARTS = { node: buildNode, page: buildPage };
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!asked.every((part) => part in PARTS)) {
  console.error('Usage: npm run build [-- node|page]');
  process.exit(2);
}
await Promise.all(asked.map((part) => PARTS[part]()));
