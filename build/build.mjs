// `npm run build` makes everything in dist/; `-- node`, `page`, `types` or `demo` makes one part.
import { once } from 'node:events';
import { chmodSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { buildDemo, dropOutdatedDemo } from './demo.mjs';
import { buildKernels } from './kernels.mjs';
import { writeLicences } from './licences.mjs';
import { readJson, ROOT } from './run.mjs';

const NODE_ENTRIES = {
  main: 'app/main/main.ts',
  backend: 'app/main/backend-thread.ts',
  worker: 'src/commands/worker.ts',
  index: 'src/index.ts',
  cli: 'src/cli/main.ts',
};
/** A sandboxed preload can require no other file, so it shares no part with the rest. */
const PRELOAD = { preload: 'app/preload/preload.ts' };

/** The run-time dependencies load binaries or threads from their own folders. */
const BESIDE = Object.keys(readJson('package.json').dependencies);

/** The compiler puts its allocator and some arithmetic into each kernel. */
const IN_KERNELS = 'node_modules/assemblyscript/';

/** Vite's two suffixes: the tables of the example campaigns as text, and the report's font as a URL. */
const filesAsText = {
  name: 'files-as-text',
  load: {
    filter: { id: /\?(raw|inline)$/ },
    handler(id) {
      const [path, kind] = id.split(/\?(?=\w+$)/);
      const bytes = readFileSync(path);
      const code = kind === 'raw' ? `${bytes}` : `data:font/ttf;base64,${bytes.toString('base64')}`;
      return { code, moduleType: 'text' };
    },
  },
};

/** Each `import()` starts a file in dist/parts, so a program reads only the code that it runs. */
async function bundle(input) {
  const { build } = await import('rolldown');
  const { output } = await build({
    cwd: ROOT,
    input,
    platform: 'node',
    external: ['electron', ...BESIDE],
    plugins: [filesAsText],
    transform: { target: 'node18' },
    checks: { ineffectiveDynamicImport: false, pluginTimings: false },
    output: {
      dir: 'dist',
      format: 'cjs',
      entryFileNames: '[name].cjs',
      chunkFileNames: 'parts/[name]-[hash].cjs',
      // Only `require` can read inside Electron's asar archive.
      dynamicImportInCjs: false,
      comments: false,
      banner: ({ name, isEntry }) => (isEntry && name === 'cli' ? '#!/usr/bin/env node' : ''),
    },
  });
  return output;
}

async function buildNode() {
  const files = (await Promise.all([NODE_ENTRIES, PRELOAD].map(bundle))).flat();
  const written = new Set(files.map(({ fileName }) => fileName));
  for (const name of readdirSync(join(ROOT, 'dist/parts')))
    if (!written.has(`parts/${name}`)) rmSync(join(ROOT, 'dist/parts', name), { force: true });
  rmSync(join(ROOT, 'dist/bytecode'), { recursive: true, force: true, maxRetries: 3 });
  const bundled = files.flatMap(({ moduleIds }) => moduleIds);
  writeLicences('node', [...bundled, IN_KERNELS, ...BESIDE.map((name) => `node_modules/${name}/`)]);
  chmodSync(join(ROOT, 'dist/cli.cjs'), 0o755);
  dropOutdatedDemo();
}

async function buildPage() {
  const { build } = await import('vite');
  const licences = {
    name: 'licences',
    generateBundle() {
      writeLicences('page', [...this.getModuleIds(), IN_KERNELS]);
    },
  };
  await build({ configFile: join(ROOT, 'vite.config.ts'), logLevel: 'warn', plugins: [licences] });
}

/** On a thread of its own, as the compiler would hold up the other parts. */
function buildTypes() {
  return once(new Worker(join(ROOT, 'build/declarations.mjs')), 'exit');
}

const started = {};
const PARTS = {
  node: buildNode,
  page: buildPage,
  types: buildTypes,
  demo: () => Promise.resolve(started.node).then(buildDemo),
};
const asked = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(PARTS);
if (!asked.every((part) => part in PARTS)) {
  console.error('Usage: npm run build [-- node|page|types|demo]');
  process.exit(2);
}
await buildKernels();
for (const [part, start] of Object.entries(PARTS))
  if (asked.includes(part)) started[part] = start();
await Promise.all(Object.values(started));
