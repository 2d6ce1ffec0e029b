// Compiles each folder of kernels/ from AssemblyScript into kernels/built/NAME.ts, whose default
// export is the WebAssembly as base64. Any bundler, thread or page can then import it.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { join } from 'node:path';
import { readJson, ROOT } from './run.mjs';

const NAMES = ['eikonal', 'layered-rays', 'pen', 'separator'];
const BUILT = join(ROOT, 'kernels/built');
/** In pages of 64 kB. Usual work fits, and is spared the growth that replaces the memory's buffer. */
const INITIAL_PAGES = 128;
const OPTIONS = [
  ...['-O3', '--enable', 'simd', '--noAssert', '--uncheckedBehavior', 'always'],
  // No collector: a kernel forgets all at once, with `heap.reset`.
  ...['--runtime', 'stub', '--use', 'abort=', '--initialMemory', `${INITIAL_PAGES}`],
];

function headingOf(name) {
  const folder = join(ROOT, 'kernels', name);
  const { version } = readJson('node_modules/assemblyscript/package.json');
  const hash = createHash('sha256').update([version, ...OPTIONS].join(' '));
  for (const file of fs.readdirSync(folder).sort())
    hash.update(fs.readFileSync(join(folder, file)));
  return `// Made from kernels/${name}, with the hash ${hash.digest('hex')}\n`;
}

async function compile(name) {
  const asc = await import('assemblyscript/asc');
  let bytes;
  const { error } = await asc.main(
    [`kernels/${name}/index.ts`, '--baseDir', ROOT, '--outFile', `${name}.wasm`, ...OPTIONS],
    { stderr: process.stderr, writeFile: (_, content) => void (bytes = content) },
  );
  if (error) throw error;
  return Buffer.from(bytes).toString('base64');
}

export async function buildKernels() {
  fs.mkdirSync(BUILT, { recursive: true });
  for (const name of NAMES) {
    const [file, heading] = [join(BUILT, `${name}.ts`), headingOf(name)];
    if (fs.existsSync(file) && fs.readFileSync(file, 'utf8').startsWith(heading)) continue;
    // Another build may be reading it.
    const partial = `${file}.${process.pid}.partial`;
    fs.writeFileSync(partial, `${heading}export default '${await compile(name)}' as string;\n`);
    fs.renameSync(partial, file);
  }
}
