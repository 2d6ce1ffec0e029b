import { posix } from 'node:path';
import { InputError } from '#core/problem';
import type { Source } from '../text/source';
import { problems } from './messages';
import { MAX_TITLE_ROWS, type RawRow, type Sheet } from './sheet';
import { lookOf, SERIAL_DAY_OF_1970, unescaped, type Book, type Look } from './workbook-cells';
import { openParts, type WalkPart } from './workbook-parts';
import { rowGatherer } from './workbook-rows';
import { isOldWorkbook } from './workbook-signs';

/** The visible sheets of an .xlsx file, with each cell as the text that a user would type. */
export async function workbookSheets(source: Source): Promise<Sheet[]> {
  const { name: file, bytes } = source;
  if (isOldWorkbook(bytes)) throw new InputError(problems.oldWorkbook, { file });
  const walk = await openParts(source);
  const main = (await linksOf(walk, '')).get('officeDocument') ?? 'xl/workbook.xml';
  const links = await linksOf(walk, main);
  const titles = new Map<string | undefined, string>();
  let serialDayOf1970 = SERIAL_DAY_OF_1970[1900];
  await walk(main, {
    open(name, { date1904 = '', state = '', ...others }) {
      if (name === 'workbookPr' && /^(1|true)$/i.test(date1904))
        serialDayOf1970 = SERIAL_DAY_OF_1970[1904];
      if (name !== 'sheet' || /hidden/i.test(state)) return;
      const [, id = ''] = Object.entries(others).find(([key]) => key.endsWith(':id')) ?? [];
      titles.set(links.get(id), others.name ?? '');
    },
  });
  if (titles.size === 0) throw new InputError(problems.notWorkbook, { file });
  const book: Book = {
    strings: await sharedStrings(walk, links.get('sharedStrings') ?? 'xl/sharedStrings.xml'),
    looks: await looksOfStyles(walk, links.get('styles') ?? 'xl/styles.xml'),
    serialDayOf1970,
  };
  const sheets: Sheet[] = [];
  for (const [path, title] of titles) {
    const name = titles.size > 1 ? `${file} [${title}]` : file;
    const rows: RawRow[] = [];
    await walk(path, rowGatherer(name, book, rows));
    sheets.push({ ...toSheet(name, rows), serialDayOf1970 });
  }
  return sheets;
}

/** The paths of the parts to which a part links, by the link's id and by its kind. */
async function linksOf(walk: WalkPart, path: string): Promise<Map<string, string>> {
  const { dir, base } = posix.parse(path);
  const links = new Map<string, string>();
  await walk(posix.join(dir, '_rels', `${base}.rels`), {
    open(_, { Id = '', Type = '', Target }) {
      if (!Target) return;
      const target = posix.resolve('/', dir, Target).slice(1);
      links.set(Id, target).set(posix.basename(Type), target);
    },
  });
  return links;
}

async function sharedStrings(walk: WalkPart, path: string): Promise<string[]> {
  const strings: string[] = [];
  let [written, isPhonetic] = ['', false];
  await walk(path, {
    open(name) {
      if (name === 'si') [written, isPhonetic] = ['', false];
      else if (name === 'rPh') isPhonetic = true;
    },
    close(name, content) {
      if (name === 't' && !isPhonetic) written += content;
      else if (name === 'si') strings.push(unescaped(written).trim());
    },
  });
  return strings;
}

async function looksOfStyles(walk: WalkPart, path: string): Promise<Look[]> {
  const looks: Look[] = [];
  const codes = new Map<number, string | undefined>();
  let isAmongCells = false;
  await walk(path, {
    open(name, { numFmtId, formatCode }) {
      const id = Number(numFmtId);
      if (name === 'cellXfs') isAmongCells = true;
      else if (name === 'numFmt') codes.set(id, formatCode);
      else if (name === 'xf' && isAmongCells) looks.push(lookOf(id, codes.get(id)));
    },
    close(name) {
      if (name === 'cellXfs') isAmongCells = false;
    },
  });
  return looks;
}

function toSheet(name: string, rows: RawRow[]): Sheet {
  const isData = ({ cells }: RawRow): boolean => !/^#( |$)/.test(cells[0]);
  const first = rows.slice(0, MAX_TITLE_ROWS);
  const candidates = first.map((row, index) => ({
    ...row,
    rowsBelow: () => rows.slice(index + 1).filter(isData),
  }));
  const opening = first.map(({ line, cells }) => ({ line, written: cells.join(' ') }));
  return { name, candidates, opening };
}
