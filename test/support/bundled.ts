import { readFileSync, rmSync } from 'node:fs';
import { basename, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';

/** For a window test that wants the store: Playwright's own loader reads no JSON or CSV as a module. */
export async function importBundled(file: string) {
  const outfile = resolve(`node_modules/.cache/sootline-test/${basename(file)}-${process.pid}.mjs`);
  await build({
    entryPoints: [file],
    outfile,
    bundle: true,
    platform: 'node',
    format: 'esm',
    loader: { '.csv': 'text', '.ttf': 'dataurl' },
    external: Object.keys(JSON.parse(readFileSync('package.json', 'utf8')).dependencies),
    // Bundled CommonJS libraries expect it.
    banner: { js: "const require = (await import('node:module')).createRequire(import.meta.url);" },
  });
  return import(pathToFileURL(outfile).href).finally(() => rmSync(outfile));
}
