// All that a tree offers to other programs, and the file that pins it.
import { readFileSync, writeFileSync } from 'node:fs';
import { answersOf } from './answers.mjs';
import { compile } from './compiler.mjs';
import { definitionsOf } from './definitions.mjs';
import { httpAnswersOf } from './http.mjs';
import { SOURCES } from './sources.mjs';

/** A part shorter than this is not worth a reference. */
const SHORTEST_SHARED = 60;

const PROBE = `
  import '../${SOURCES.subcommands}';
  import type { COMMANDS, CommandResult } from '../${SOURCES.commands}';
  export type { Line, UploadReceipt } from '../${SOURCES.protocol}';
  export type Results = { [Name in keyof typeof COMMANDS]: CommandResult<Name> };`;

/** The tree must be installed and built. */
export async function survey(root) {
  const compiled = compile(root, PROBE);
  return {
    ...(await definitionsOf(root)),
    results: compiled.shapeNamed('Results').fields,
    answers: answersOf(compiled),
    protocol: { line: compiled.shapeNamed('Line'), upload: compiled.shapeNamed('UploadReceipt') },
    http: await httpAnswersOf(root),
  };
}

/** One entry a line. A part that recurs stands once under `shared`, and elsewhere as `{"$": key}`. */
export function writePins(file, surface) {
  const [counts, keys, shared] = [new Map(), new Map(), {}];
  const isPart = (value) => typeof value === 'object' && value !== null;
  function count(value) {
    const text = JSON.stringify(value);
    counts.set(text, (counts.get(text) ?? 0) + 1);
    if (counts.get(text) === 1) Object.values(value).filter(isPart).forEach(count);
  }
  const shorten = (value) =>
    Array.isArray(value)
      ? value.map(refer)
      : Object.fromEntries(Object.entries(value).map(([name, held]) => [name, refer(held)]));
  function refer(value) {
    if (!isPart(value)) return value;
    const text = JSON.stringify(value);
    if (counts.get(text) < 2 || text.length < SHORTEST_SHARED) return shorten(value);
    if (!keys.has(text)) shared[keys.set(text, keys.size).get(text)] = shorten(value);
    return { $: keys.get(text) };
  }
  count(surface);
  const sections = Object.entries({ ...shorten(surface), shared }).map(([title, entries]) => {
    const lines = Object.entries(entries).map(([name, one]) => `"${name}":${JSON.stringify(one)}`);
    return `"${title}":{\n${lines.join(',\n')}\n}`;
  });
  writeFileSync(file, `{\n${sections.join(',\n')}\n}\n`, { flag: 'wx' });
}

export function readPins(file) {
  const { shared, ...sections } = JSON.parse(readFileSync(file, 'utf8'));
  const expand = (value) =>
    JSON.parse(JSON.stringify(value), (_, held) =>
      held?.$ === undefined ? held : expand(shared[held.$]),
    );
  return expand(sections);
}
