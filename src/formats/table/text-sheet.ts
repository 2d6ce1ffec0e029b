import Papa from 'papaparse';
import { InputError } from '#core/problem';
import { problems } from './messages';
import {
  MAX_COLUMNS,
  MAX_LINE_LENGTH,
  MAX_LINES,
  MAX_TITLE_ROWS,
  type Candidate,
  type RawRow,
  type Sheet,
} from './sheet';

const SEPARATORS = [',', ';', '\t', '|'];
const MAX_HEADER_LENGTH = 20_000;
const MAX_LINES_IN_CELL = 200;
/** After so many quotes that never close, no more are followed into the next lines. */
const MOST_OPEN_QUOTES = 20;
/** The patterns that part aligned words slow down with the square of a word's length. */
const MAX_ALIGNED_LENGTH = 1000;
/** Aligned titles stand two blanks apart, or else one, save before a unit in brackets. */
const TITLE_PATTERNS = [/\S+(?: \S+)*/g, /\S+(?: [([]\S+[)\]])?/g];
/** ="007" and '007 are how people keep a spreadsheet from dropping the zeros. */
const KEPT_AS_TEXT = /^="([\w.+-]+)"$|^'(0\d+)$/;
const NEEDS_CLEANING = /[\s"']/;
/** Comments, code fences, and the rules of a table drawn in text. */
const NOT_DATA = /^\s*(#(?!N\/A|[A-Z/0]+[!?])|\/\/|```)|^[-=+|:_\s]*$/;

/** Decoded text as a sheet. Each separator is tried, so a `sep=` line is just a title. */
export function textSheet(name: string, content: string): Sheet {
  const lines = linesOf(name, content);
  const candidates: Candidate[] = [];
  const opening: Sheet['opening'] = [];
  for (let index = 0; index < lines.length && opening.length < MAX_TITLE_ROWS; index++) {
    const line = lines[index].replace(/^\s*#+(?![#,;\t])/, (mark) => ' '.repeat(mark.length));
    if (!/\S/.test(line)) continue;
    opening.push({ line: index + 1, written: lines[index] });
    if (line.length > MAX_HEADER_LENGTH) continue;
    const separators = SEPARATORS.filter((separator) => line.includes(separator));
    const isSeparated = separators.some((mark) => mark !== '\t' && line.split(mark).length > 2);
    const splitters = [
      ...separators.map((separator) => separatedBy(separator, line)),
      ...(isSeparated ? [] : TITLE_PATTERNS).map((word) => alignedUnder(line, word)),
    ];
    for (const { cells, split } of splitters) {
      if (cells.length > MAX_COLUMNS && isSeparated && cells.slice(MAX_COLUMNS).some(Boolean))
        throw new InputError(problems.tooWide(MAX_COLUMNS), { file: name, line: index + 1 });
      if (cells.length < 2) continue;
      candidates.push({
        line: index + 1,
        cells: cells.slice(0, MAX_COLUMNS),
        rowsBelow: () => splitRows(lines, index + 1, split),
      });
    }
  }
  return { name, candidates, opening, openLine: lines.at(-1) ? lines.length : undefined };
}

function linesOf(file: string, content: string): string[] {
  const lines = content.split('\n', MAX_LINES + 2);
  if (lines.length > MAX_LINES + 1) throw new InputError(problems.tooLong(MAX_LINES), { file });
  const line = lines.findIndex(({ length }) => length > MAX_LINE_LENGTH) + 1;
  if (line > 0) throw new InputError(problems.longLine(MAX_LINE_LENGTH), { file, line });
  return lines;
}

/** `open` means that a quote is not closed yet; `misaligned`, that cells cannot be told apart. */
type Split = (line: string) => string[] | 'open' | 'misaligned';
type Splitter = Readonly<{ cells: string[]; split: Split }>;

function splitRows(lines: string[], start: number, split: Split): RawRow[] {
  const rows: RawRow[] = [];
  let openCount = 0;
  for (let index = start; index < lines.length; index++) {
    if (NOT_DATA.test(lines[index])) continue;
    const line = index + 1;
    let cells = split(lines[index]);
    const reach = openCount < MOST_OPEN_QUOTES ? MAX_LINES_IN_CELL : 0;
    for (let more = 1; cells === 'open' && more < reach; more++) {
      cells = split(lines.slice(index, index + more + 1).join('\n'));
      if (cells !== 'open') index += more;
    }
    if (cells === 'open') openCount++;
    if (typeof cells !== 'string') rows.push({ line, cells });
    else
      rows.push({
        line,
        cells: cells === 'open' ? [] : [lines[index].trim()],
        fault: cells === 'open' ? problems.openQuote : problems.misaligned,
      });
  }
  return rows;
}

function separatedBy(separator: string, header: string): Splitter {
  const parser = new Papa.Parser({ delimiter: separator, newline: '\n' });
  const isSpaced = header.includes(`${separator} `);
  const split: Split = (line) => {
    let cells = line.split(separator);
    if (!NEEDS_CLEANING.test(line)) return cells;
    if (line.includes('"')) {
      const tight = isSpaced ? line.replaceAll(`${separator} "`, `${separator}"`) : line;
      const { data, errors } = parser.parse(tight.trimEnd(), 0, false) as Papa.ParseResult<
        string[]
      >;
      if (errors.length > 0) return 'open';
      [cells] = data;
    }
    for (let index = 0; index < cells.length; index++) {
      const cell = cells[index].trim();
      cells[index] = cell[0] === '=' || cell[0] === "'" ? cell.replace(KEPT_AS_TEXT, '$1$2') : cell;
    }
    return cells;
  };
  const cells = split(header);
  return { cells: typeof cells === 'string' ? [] : cells, split };
}

/** From the widest gaps to the narrowest; the third keeps a date with its time, 17 with its N. */
const WORD_PATTERNS = [
  /\S+/g,
  /\S+(?: \S+)*/g,
  /\S*\d[-/.]\w+[-/.]\d+ +\d\d?:\S+|\S*[\d°'"] [NSEWO](?!\S)|\S+/g,
  /\S*\d[-/.]\w+[-/.]\d+ +\d\d?:\S+|\S+/g,
];

function alignedUnder(header: string, titlePattern: RegExp): Splitter {
  const titles = [...header.matchAll(titlePattern)];
  const split: Split = (line) => {
    if (line.length > Math.max(MAX_ALIGNED_LENGTH, 2 * header.length)) return 'misaligned';
    const readings = WORD_PATTERNS.map((pattern) => [...line.matchAll(pattern)]);
    const full = readings.find(({ length }) => length === titles.length);
    if (full) return full.map(([word]) => word);
    // Some cell is empty, and only position can tell which.
    const cells = titles.map(() => '');
    for (const { 0: word, index: start } of readings[1]) {
      const above = titles.filter(
        ({ 0: title, index }) => start < index + title.length && index < start + word.length,
      );
      const column = titles.indexOf(above[0]);
      if (above.length !== 1 || cells[column]) return 'misaligned';
      cells[column] = word;
    }
    return cells;
  };
  return { cells: titles.map(([title]) => title), split };
}
