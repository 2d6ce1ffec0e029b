import { StringDecoder } from 'node:string_decoder';
import { promisify } from 'node:util';
import sax from 'sax';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { InputError } from '#core/problem';
import { sum } from '#core/statistics';
import { problems as fileProblems } from '../text/messages';
import { BYTES_PER_MB, type Source } from '../text/source';
import { problems } from './messages';

const MAX_UNPACKED_BYTES = 100 * BYTES_PER_MB;
const MAX_NESTING = 100;

/** Names come without their namespaces. `close` gets the text since the last tag opened. */
export type Listener = Readonly<{
  open?(name: string, attributes: Readonly<Record<string, string | undefined>>): void;
  close?(name: string, content: string): void;
}>;

/** Passes one XML part of the workbook by a listener. A part that is absent gives nothing. */
export type WalkPart = (path: string | undefined, listener: Listener) => Promise<void>;

/** Opens the archive of a workbook, unless it would swell beyond the limit. */
export async function openParts({ name: file, bytes }: Source): Promise<WalkPart> {
  const damaged = (): never => {
    throw new InputError(problems.notWorkbook, { file });
  };
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const zip = await promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer)(buffer, {}).catch(
    damaged,
  );
  const entries = await entriesOf(zip).catch(damaged);
  const sizeBytes = sum(entries.map(({ uncompressedSize }) => uncompressedSize));
  if (sizeBytes > MAX_UNPACKED_BYTES)
    throw new InputError(fileProblems.tooLarge(sizeBytes, MAX_UNPACKED_BYTES), { file });
  const byPath = new Map(entries.map((entry) => [entry.fileName.toLowerCase(), entry]));
  const openStream = promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip));

  return async (path, listener) => {
    const entry = byPath.get(path?.toLowerCase() ?? '');
    if (!entry) return;
    const [parser, decoder] = [parserFor(listener, damaged), new StringDecoder()];
    // The stream fails as soon as it gives more than the entry declares.
    const chunks = (await openStream(entry).catch(damaged))[Symbol.asyncIterator]();
    for (;;) {
      const { done, value } = await chunks.next().catch(damaged);
      if (done) break;
      parser.write(decoder.write(value));
    }
    parser.close();
  };
}

function entriesOf(zip: ZipFile): Promise<Entry[]> {
  return new Promise((done, fail) => {
    const found: Entry[] = [];
    zip
      .on('entry', (entry) => found.push(entry))
      .on('end', () => done(found))
      .on('error', fail);
  });
}

function parserFor({ open, close }: Listener, damaged: () => never): sax.SAXParser {
  const parser = sax.parser(true);
  const local = (name: string): string => name.slice(name.indexOf(':') + 1);
  let [content, depth] = ['', 0];
  parser.onerror = parser.ondoctype = damaged;
  parser.ontext = parser.oncdata = (piece) => (content += piece);
  parser.onopentag = ({ name, attributes }) => {
    if (++depth > MAX_NESTING) damaged();
    content = '';
    open?.(local(name), attributes as Record<string, string>);
  };
  parser.onclosetag = (name) => {
    depth--;
    close?.(local(name), content);
  };
  return parser;
}
