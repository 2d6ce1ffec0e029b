import { createReadStream, createWriteStream, statfsSync, statSync } from 'node:fs';
import { mkdir } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { finished, pipeline } from 'node:stream/promises';
import { promisify } from 'node:util';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import yazl from 'yazl';
import { InputError } from '#core/problem';
import { sum } from '#core/statistics';
import { asideOf, flushFile, flushFolder, namesIn, putInPlace, removeIfPossible } from './durable';
import { connect, copyDatabase, DATABASE_NAME } from './format';
import { problems } from './messages';
import { hashFile, isOriginalSound, originalPath, originals } from './originals';
import { Records } from './records';
import { databaseFaults, originalProblem } from './soundness';

const MOST_ENTRIES = 500_000;
/** Records shrink about 8 times, and a blank scan far more; hence the allowance. */
const [MOST_SWELLING, ALLOWANCE_BYTES] = [100, 200e6];

/** All that is ever taken from a pack, perhaps under one folder. No other name reaches the disk. */
const KNOWN_ENTRY = /^(?:[^/]+\/)?(campaign\.sootline|originals\/[0-9a-f]{64})$/;

/** Writes a campaign's records and originals as one zip archive, whole or not at all. */
export async function writePack(folder: string, file: string): Promise<void> {
  const [partial, snapshot] = [file, `${file}.records`].map(asideOf);
  try {
    copyDatabase(folder, snapshot);
    const [fault] = databaseFaults(snapshot);
    if (fault) throw new InputError(problems.damaged(folder, fault));
    const ids = await soundOriginals(folder, snapshot);
    const zip = new yazl.ZipFile();
    const failure = new Promise<never>((_, fail) => zip.on('error', fail));
    // A stream of our own, to know that the snapshot is closed before it is removed.
    const records = createReadStream(snapshot);
    zip.addReadStream(records, DATABASE_NAME, {
      compressionLevel: 3,
      size: statSync(snapshot).size,
    });
    for (const id of ids)
      zip.addFile(originalPath({ folder }, id), `originals/${id}`, { compressionLevel: 1 });
    zip.end();
    const written = [finished(records), pipeline(zip.outputStream, createWriteStream(partial))];
    await Promise.race([Promise.all(written), failure]).finally(() => records.destroy());
    putInPlace(partial, file);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(problems.cannotWrite(dirname(file), (error as Error).message));
  } finally {
    for (const left of [partial, snapshot]) removeIfPossible(left);
  }
}

/** Each that the records name must be sound. Others go too if they are, since an undo may want them. */
async function soundOriginals(folder: string, snapshot: string): Promise<string[]> {
  const sound = new Set<string>();
  for (const id of namesIn(join(folder, 'originals')))
    if (KNOWN_ENTRY.test(`originals/${id}`) && (await isOriginalSound({ folder }, id)))
      sound.add(id);
  const database = connect(snapshot);
  try {
    const lacking = new Records(database)
      .bodies(originals.name, '')
      .find(({ id }) => !sound.has(id));
    if (lacking) throw new InputError(originalProblem(JSON.parse(lacking.body)));
    return [...sound];
  } finally {
    database.close();
  }
}

export type PackFile = Readonly<{ name: string; path: string }>;

/** Unpacks into a folder that the caller discards if this throws. Every file is verified. */
export async function readPack(
  pack: PackFile,
  folder: string,
  { hasOriginals = true } = {},
): Promise<void> {
  let zip: ZipFile | undefined;
  try {
    await mkdir(join(folder, 'originals'), { recursive: true });
    const open = promisify<string, Options, ZipFile>(yauzl.open);
    zip = await open(pack.path, { lazyEntries: true, autoClose: false });
    const entries = await knownEntries(zip);
    if (!entries.has(DATABASE_NAME)) throw new Error(`no ${DATABASE_NAME}`);
    const wanted = [...entries].filter(([name]) => hasOriginals || name === DATABASE_NAME);
    const neededBytes = sum(wanted.map(([, entry]) => entry.uncompressedSize));
    if (neededBytes > MOST_SWELLING * statSync(pack.path).size + ALLOWANCE_BYTES)
      throw new InputError(problems.packSwells(neededBytes / 1e9, MOST_SWELLING), {
        file: pack.name,
      });
    const { bavail, bsize } = statfsSync(folder);
    if (neededBytes > bavail * bsize)
      throw new InputError(problems.packTooLarge(neededBytes / 1e9), { file: pack.name });
    for (const [name, entry] of wanted) await extract(zip, entry, name, join(folder, name));
    for (const named of [join(folder, 'originals'), folder]) flushFolder(named);
  } catch (error) {
    if (error instanceof InputError) throw error;
    const { message, syscall } = error as NodeJS.ErrnoException;
    if (syscall && syscall !== 'read') throw new InputError(problems.cannotWrite(folder, message));
    throw new InputError(problems.notAPack(message), { file: pack.name });
  } finally {
    zip?.close();
  }
}

async function extract(zip: ZipFile, entry: Entry, name: string, path: string): Promise<void> {
  const stream = await promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip))(entry);
  await pipeline(stream, createWriteStream(path));
  flushFile(path);
  const isSound =
    name === DATABASE_NAME
      ? databaseFaults(path).length === 0
      : name === `originals/${await hashFile(path)}`;
  if (!isSound) throw new Error(`${name} is damaged`);
}

function knownEntries(zip: ZipFile): Promise<Map<string, Entry>> {
  return new Promise((done, fail) => {
    if (zip.entryCount > MOST_ENTRIES) return fail(new Error(`over ${MOST_ENTRIES} files`));
    const entries = new Map<string, Entry>();
    zip.on('error', fail).on('end', () => done(entries));
    zip.on('entry', (entry: Entry) => {
      const [, name] = KNOWN_ENTRY.exec(entry.fileName) ?? [];
      if (name && entries.has(name)) return fail(new Error(`${name} is in it twice`));
      if (name) entries.set(name, entry);
      zip.readEntry();
    });
    zip.readEntry();
  });
}
