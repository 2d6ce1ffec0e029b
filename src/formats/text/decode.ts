import { isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';
import { InputError, type Problem } from '#core/problem';
import { problems } from './messages';
import type { Source } from './source';

const PROBE_BYTES = 4096;
const DOS_END_OF_FILE = '\x1a';
const MAX_CONTROL_SHARE = 0.05;
// eslint-disable-next-line no-control-regex -- text copied from a terminal holds colour codes
const COLOUR_CODE = /\x1b\[[\d;]*m/g;

/**
 * Older encodings, each with bytes that are Ñ, ñ or an accented vowel in it, and that make no sense
 * within a word in Windows-1252.
 */
const OLDER_ENCODINGS = [
  { encoding: 'cp850', name: 'DOS 850', sign: /[a-z][\xa2\xa4\xa5]|[a-z][\x82\xa1][a-z]/i },
  { encoding: 'macroman', name: 'Mac Roman', sign: /[A-Z]\x84\w|[a-z]\x87[a-z]|ci\x97n/ },
];
const WINDOWS = { encoding: 'win1252', name: 'Windows-1252' };

/** The text of a file in Unicode or an older encoding, with every line ending in `\n` alone. */
export function decodeText({ name, bytes }: Source, warn?: (found: Problem) => void): string {
  const place = { file: name };
  if (decodeHead(bytes.subarray(0, PROBE_BYTES)) === null) {
    throw new InputError(problems.binary, place);
  }
  const content = decode(bytes);
  if (!/\S/.test(content)) throw new InputError(problems.empty, place);
  if (warn && !utf16Order(bytes) && !isUtf8(bytes)) {
    const word = /[a-z\d]{0,20}[^\0-\x7f][^\s,;|]{0,20}/i.exec(content)?.[0] ?? '';
    warn({
      ...problems.legacyEncoding(legacyOf(Buffer.from(bytes).toString('latin1')).name, word),
      place,
    });
  }
  return content;
}

/** The first bytes of a file as text, or null if they are not text. */
export function decodeHead(head: Uint8Array): string | null {
  const content = decode(head);
  const controls = content.match(/[^\P{Cc}\t\n\f]/gu)?.length ?? 0;
  return controls > 2 + MAX_CONTROL_SHARE * content.length ? null : content;
}

/** The lines of decoded text. A final line end does not begin another. */
export function splitLines(content: string): string[] {
  const lines = content.split('\n');
  if (lines.at(-1) === '') lines.pop();
  return lines;
}

function decode(bytes: Uint8Array): string {
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const order = utf16Order(bytes);
  let content: string;
  if (order) content = iconv.decode(buffer, order);
  else content = isUtf8(buffer) ? buffer.toString() : decodeMixed(buffer);
  if (content.endsWith(DOS_END_OF_FILE)) content = content.slice(0, -1);
  // Files joined with `cat` have byte-order marks in the middle too.
  return content
    .replaceAll('\ufeff', '')
    .replace(COLOUR_CODE, '')
    .replace(/\r\r\n|\r\n?/g, '\n');
}

/** A file edited on two systems may hold both encodings, so each run of high bytes is judged. */
function decodeMixed(buffer: Buffer): string {
  const raw = buffer.toString('latin1');
  const { encoding } = legacyOf(raw);
  return raw.replace(/[\x80-\xff]+/g, (run) => {
    const part = Buffer.from(run, 'latin1');
    return isUtf8(part) ? part.toString() : iconv.decode(part, encoding);
  });
}

/** Windows-1252, unless the file has none of its accented letters and shows another encoding. */
function legacyOf(raw: string): { encoding: string; name: string } {
  if (/[\xc1\xc3\xc9\xcd\xd1\xd3\xda\xe1\xed\xf1\xf3\xfa]/.test(raw)) return WINDOWS;
  return OLDER_ENCODINGS.find(({ sign }) => sign.test(raw)) ?? WINDOWS;
}

/** Without a byte-order mark, UTF-16 shows as a zero in every other byte of Latin text. */
function utf16Order(bytes: Uint8Array): 'utf16le' | 'utf16be' | null {
  if (bytes[0] === 0xff && bytes[1] === 0xfe) return 'utf16le';
  if (bytes[0] === 0xfe && bytes[1] === 0xff) return 'utf16be';
  const length = Math.min(bytes.length, PROBE_BYTES);
  const zeros = [0, 0];
  for (let index = 0; index < length; index++) if (bytes[index] === 0) zeros[index % 2]++;
  if (Math.abs(zeros[0] - zeros[1]) <= length / 3) return null;
  return zeros[1] > zeros[0] ? 'utf16le' : 'utf16be';
}
