// `npm run build` makes everything in dist/; `-- node`, `page`, `types` or `demo` makes one part.
import { once } from 'node:events';
import { chmodSync } from 'node:fs';
import { join, posix } from 'node:path';
import { Worker } from 'node:worker_threads';
import { buildDemo, dropOutdatedDemo } from './demo.mjs';
import { writeLicences } from './licences.mjs';
import { readJson, ROOT } from './run.mjs';

const NODE_ENTRIES = {
  main: 'app/main/main.ts',
  backend: 'app/main/backend-thread.ts',
  preload: 'app/preload/preload.ts',
  worker: 'src/commands/worker.ts',
  index: 'src/index.ts',
  cli: 'src/cli/main.ts',
};

/** Large and seldom needed. In files of their own, they cost nothing until they are imported. */
const LIBRARIES = [
  'pdfkit',
  '@expo-google-fonts/inter/400Regular/Inter_400Regular.ttf?inline',
  '@expo-google-fonts/inter/600SemiBold/Inter_600SemiBold.ttf?inline',
  'exceljs',
  'iconv-lite',
  'world-atlas/countries-10m.json',
  './resources/examples/made-up-subduction/picks.csv?raw',
];

const FOR_NODE = {
  absWorkingDir: ROOT,
  outdir: 'dist',
  outExtension: { '.js': '.cjs' },
  bundle: true,
  platform: 'node',
  format: 'cjs',
  target: 'node18',
  // The tables of the example campaigns, and the report's font.
  loader: { '.csv': 'text', '.ttf': 'dataurl' },
  metafile: true,
  // The run-time dependencies load binaries or threads from their own folders.
  external: ['electron', ...Object.keys(readJson('package.json').dependencies)],
  // Only `require` can read inside Electron's asar archive.
  supported: { 'dynamic-import': false },
  // Names stay, and lines stay short, so that the trace of a fault can be read.
  minifyWhitespace: true,
  minifySyntax: true,
  lineLimit: 200,
  logLevel: 'warning',
};

const libraryFile = (name) => `lib/${posix.parse(name).name}`;

const librariesApart = {
  name: 'libraries-apart',
  setup: ({ onResolve }) =>
    onResolve({ filter: /^[^.#]|\/resources\// }, ({ path }) =>
      LIBRARIES.includes(path.replace(/^(\.\.\/)+/, './'))
        ? { path: `./${libraryFile(path)}.cjs`, external: true }
        : undefined,
    ),
};

async function buildNode() {
  const { build } = await import('esbuild');
  const { cli, ...others } = NODE_ENTRIES;
  const plugins = [librariesApart];
  const results = await Promise.all([
    build({ ...FOR_NODE, plugins, entryPoints: others }),
    build({ ...FOR_NODE, plugins, entryPoints: { cli }, banner: { js: '#!/usr/bin/env node' } }),
    ...LIBRARIES.map((name) =>
      build({
        ...FOR_NODE,
        stdin: { contents: `module.exports = require('${name}');`, resolveDir: ROOT },
        entryNames: libraryFile(name),
      }),
    ),
  ]);
  const bundled = results.flatMap(({ metafile }) => Object.keys(metafile.inputs));
  const beside = Object.keys(readJson('package.json').dependencies);
  writeLicences('node', [...bundled, ...beside.map((name) => `node_modules/${name}/`)]);
  chmodSync(join(ROOT, 'dist/cli.cjs'), 0o755);
  dropOutdatedDemo();
}

async function buildPage() {
  const { build } = await import('vite');
  const licences = {
    name: 'licences',
    generateBundle() {
      writeLicences('page', [...this.getModuleIds()]);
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
for (const [part, start] of Object.entries(PARTS))
  if (asked.includes(part)) started[part] = start();
await Promise.all(Object.values(started));
