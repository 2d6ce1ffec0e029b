// Writes dist/index.d.cts: the declarations of src/index.ts, with each type that it imports spelt
// out in place. A user's project then needs neither zod nor Node's types, and sees no inner name.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './run.mjs';

const FILE = join(ROOT, 'dist/index.d.cts');
const TYPE_IMPORT = /^import type \{([^}]+)\} from '[^']+';\r?\n/gm;
const WORDS = { absent: 'undefined', any: 'unknown', bytes: 'Uint8Array' };

function hashOfSources() {
  const under = (folder) =>
    readdirSync(join(ROOT, folder), { recursive: true }).map((name) => join(folder, name));
  const hash = createHash('sha256');
  const sources = [...under('src'), ...under('build')].filter((name) => /\.(ts|mjs)$/.test(name));
  for (const name of [...sources.sort(), 'package.json', 'tsconfig.json'])
    hash.update(readFileSync(join(ROOT, name)));
  return hash.digest('hex');
}

/** The lists of an input are read-only, so that a constant will do for one. */
function spell(shape, isInput = false) {
  if (typeof shape === 'string') return WORDS[shape] ?? shape;
  const inner = (part) => spell(part, isInput);
  if (shape.is) return shape.is.map((value) => JSON.stringify(value)).join(' | ');
  if (shape.oneOf) return [...new Set(shape.oneOf.map(inner))].join(' | ') || 'never';
  if (shape.list) return `${isInput ? 'Readonly' : ''}Array<${inner(shape.list)}>`;
  if (shape.tuple) return `${isInput ? 'readonly ' : ''}[${shape.tuple.map(inner).join(', ')}]`;
  const fields = Object.entries(shape.fields).map(([name, field]) => {
    const isOptional = (field.oneOf ?? [field]).some((one) => one === 'absent' || one === 'any');
    const key = /^[a-z]\w*$/i.test(name) ? name : `\n${JSON.stringify(name)}`;
    return `${key}${isOptional ? '?' : ''}: ${spell(field, isInput || name === 'input')}`;
  });
  if (shape.rest) fields.push(`[name: string]: ${inner(shape.rest)}`);
  return `{ ${fields.join('; ')} }`;
}

async function declarations() {
  const { default: ts } = await import('typescript');
  const { compile } = await import('./surface/compiler.mjs');
  const source = readFileSync(join(ROOT, 'src/index.ts'), 'utf8');
  const { outputText, diagnostics } = ts.transpileDeclaration(source, { fileName: 'index.ts' });
  if (diagnostics.length > 0) throw new Error(`src/index.ts: ${diagnostics[0].messageText}`);
  const imports = [...outputText.matchAll(TYPE_IMPORT)];
  const { shapeNamed } = compile(
    ROOT,
    imports.map(([line]) => line.replace('import', 'export')).join(''),
  );
  const spelt = imports
    .flatMap(([, names]) => names.match(/\w+/g))
    .map((name) => `type ${name} = ${spell(shapeNamed(name))};\n`);
  return `${outputText.replace(TYPE_IMPORT, '')}${spelt.join('')}export {};\n`;
}

const heading = `// Made from sources with the hash ${hashOfSources()}\n`;
if (!existsSync(FILE) || !readFileSync(FILE, 'utf8').startsWith(heading)) {
  const text = await declarations();
  mkdirSync(join(ROOT, 'dist'), { recursive: true });
  writeFileSync(FILE, heading + text);
}
