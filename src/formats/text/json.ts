import type { z } from 'zod';
import { InputError, type Place } from '#core/problem';
import { decodeText } from './decode';
import { problems } from './messages';
import type { Source } from './source';

const MAX_DEPTH = 64;
const STRING = String.raw`"[^"\\\n]*(?:\\.[^"\\\n]*)*"`;
/** What people type and JSON forbids: comments, code fences, a comma before a closing bracket. */
const IGNORED = String.raw`//.*|/\*[^]*?(?:\*/|$(?![^]))|^\x60{3}.*|,(?=\s*[\]}])`;
/** The quotes of a word processor or of Python, and Python's three words. */
const MISSPELT = String.raw`[“”][^“”"\n]*[“”]|'[^'"\n]*'|\b(?:True|False|None)\b`;
const TOLERATED = new RegExp(`${STRING}|(${IGNORED})|(${MISSPELT})`, 'gm');
const TOKEN = new RegExp(`${STRING}|[[\\]{},:]|[^\\s[\\]{},:]+`, 'g');

/** Reads a JSON file and checks it against a schema. A fault is named by line and field. */
export function readJson<Schema extends z.ZodType>(
  source: Source,
  schema: Schema,
): z.output<Schema> {
  const content = decodeText(source).normalize('NFC').replace(TOLERATED, mended);
  const placeAt = (offset: number): Place => ({
    file: source.name,
    line: content.slice(0, offset).split('\n').length,
  });
  for (const { path, offset } of walk(content)) {
    if (path.length > MAX_DEPTH)
      throw new InputError(problems.jsonDepth(MAX_DEPTH), placeAt(offset));
  }
  const parsed = schema.safeParse(parse(content, placeAt));
  if (parsed.success) return parsed.data;
  const [{ path, message }] = parsed.error.issues;
  const field = path.map(String).join('.') || '(root)';
  throw new InputError(problems.jsonField(field, message), placeAt(offsetOf(content, path)));
}

/** Valid JSON of the same length, so that a fault keeps its place. */
function mended(found: string, ignored?: string, misspelt?: string): string {
  if (ignored) return found.replace(/./g, ' ');
  if (!misspelt) return found;
  if (/^\w/.test(found)) return found === 'None' ? 'null' : found.toLowerCase();
  return `"${found.slice(1, -1)}"`;
}

function parse(content: string, placeAt: (offset: number) => Place): unknown {
  try {
    return JSON.parse(content);
  } catch (error) {
    const { message } = error as SyntaxError;
    const cause = message.replace(/(?: in JSON at|, (?:\.\.\.)?")[^]*/, '');
    throw new InputError(problems.jsonSyntax(cause), placeAt(faultOffset(content, message)));
  }
}

/** The engine gives a position for some faults; the others are a stray word, or the end. */
function faultOffset(content: string, message: string): number {
  const position = /position (\d+)/.exec(message);
  if (position) return Number(position[1]);
  for (const { 0: token, index } of content.matchAll(TOKEN)) {
    if (!/^(["[\]{},:]|-?\d|true$|false$|null$)/.test(token)) return index;
  }
  return content.trimEnd().length;
}

/** Where a field stands, or else the nearest thing that should hold it. */
function offsetOf(content: string, wanted: readonly PropertyKey[]): number {
  let best = { depth: -1, offset: 0 };
  for (const { path, offset } of walk(content)) {
    const isOnTheWay = path.every((key, depth) => key === wanted[depth]);
    if (isOnTheWay && path.length > best.depth) best = { depth: path.length, offset };
  }
  return best.offset;
}

/** Each value's path and offset. The path is reused from one value to the next. */
function* walk(content: string): Generator<{ path: (string | number)[]; offset: number }> {
  const path: (string | number)[] = [];
  let previous = '';
  for (const { 0: token, index } of content.matchAll(TOKEN)) {
    const key = path.at(-1);
    if (token === ']' || token === '}') path.pop();
    else if (token === ',') {
      if (typeof key === 'number') path[path.length - 1] = key + 1;
    } else if (typeof key === 'string' && (previous === '{' || previous === ',')) {
      path[path.length - 1] = token.slice(1, -1);
    } else if (token !== ':') {
      yield { path, offset: index };
      if (token === '[') path.push(0);
      if (token === '{') path.push('');
    }
    previous = token;
  }
}
