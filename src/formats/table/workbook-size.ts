import { buffer as readAll } from 'node:stream/consumers';
import { promisify } from 'node:util';
import yauzl, { type Entry, type Options, type ZipFile } from 'yauzl';
import { InputError, problem } from '#core/problem';
import { sum } from '#core/statistics';
import { problems as fileProblems } from '../text/messages';
import { BYTES_PER_MB } from '../text/source';
import { problems } from './messages';

/** A workbook is held whole in memory, at many times this size. */
const MAX_UNPACKED_BYTES = 100 * BYTES_PER_MB;
/** Its reader makes an object for each cell of a merged or named range, though it be empty. */
const MAX_RANGE_CELLS = 1_000_000;
const RANGE_HOLDER =
  /<(?:\w+:)?mergeCell [^>]{0,200}|<(?:\w+:)?definedName (?![^>]{0,200}_xlnm\.Print)[^<]{0,10000}/g;
const RANGE = /\$?([A-Z]{1,3})\$?(\d{1,9}):\$?([A-Z]{1,3})\$?(\d{1,9})/g;

const HUGE_RANGES = problem(
  'huge-ranges',
  `The workbook's merged and named ranges cover over ${MAX_RANGE_CELLS} cells. Remove them, or save the table as CSV.`,
  `Los rangos combinados y con nombre del libro abarcan más de ${MAX_RANGE_CELLS} celdas. Quítelos, o guarde la tabla como CSV.`,
);

/** Refuses a workbook that would swell beyond the limits, whatever sizes it declares. */
export async function checkWorkbookSize(file: string, bytes: Buffer): Promise<void> {
  try {
    const open = promisify<Buffer, Options, ZipFile>(yauzl.fromBuffer);
    const zip = await open(bytes, {});
    const entries = await new Promise<Entry[]>((done, fail) => {
      const found: Entry[] = [];
      zip
        .on('entry', (entry) => found.push(entry))
        .on('end', () => done(found))
        .on('error', fail);
    });
    const sizeBytes = sum(entries.map(({ uncompressedSize }) => uncompressedSize));
    if (sizeBytes > MAX_UNPACKED_BYTES)
      throw new InputError(fileProblems.tooLarge(sizeBytes, MAX_UNPACKED_BYTES), { file });
    let cells = 0;
    for (const entry of entries) {
      // The stream fails as soon as it gives more than the entry declares.
      const stream = await promisify<Entry, NodeJS.ReadableStream>(zip.openReadStream.bind(zip))(
        entry,
      );
      cells += rangeCells((await readAll(stream)).toString('latin1'));
    }
    if (cells > MAX_RANGE_CELLS) throw new InputError(HUGE_RANGES, { file });
  } catch (error) {
    throw error instanceof InputError ? error : new InputError(problems.notWorkbook, { file });
  }
}

function rangeCells(xml: string): number {
  const columnOf = (letters: string): number =>
    [...letters].reduce((number, letter) => 26 * number + letter.charCodeAt(0) - 64, 0);
  const ranges = [...xml.matchAll(RANGE_HOLDER)].flatMap(([holder]) => [...holder.matchAll(RANGE)]);
  return sum(
    ranges.map(
      ([, left, top, right, bottom]) =>
        (Math.abs(columnOf(right) - columnOf(left)) + 1) *
        (Math.abs(Number(bottom) - Number(top)) + 1),
    ),
  );
}
