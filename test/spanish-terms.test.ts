import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';

// Readers of tables take every spelling that a user may have typed.
const SOURCES = ['src', 'app']
  .flatMap((folder) => readdirSync(folder, { recursive: true }).map((name) => join(folder, name)))
  .filter((file) => /\.(ts|svelte)$/.test(file) && !file.includes(join('formats', 'table')))
  .concat('docs/tutorial.es.md')
  .map((file) => ({ file, words: readFileSync(file, 'utf8') }));

test.each([
  ['acimut', /azimut(es|al|ales)?\b/i],
  ['brecha acimutal', /hueco acimutal/i],
  ['hora de origen', /tiempos? (de )?origen|hora origen/i],
  ['modelo de velocidades', /modelos? de velocidad\b/i],
  ['archivo', /\bficheros?\b/i],
])('Spanish says "%s", and never its synonym', (_, synonym) => {
  expect(SOURCES.filter(({ words }) => synonym.test(words)).map(({ file }) => file)).toEqual([]);
});
