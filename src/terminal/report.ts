import { statSync, writeFileSync } from 'node:fs';
import { extname } from 'node:path';
import { InputError, problem } from '#core/problem';
import { writeCsv } from '#formats/table/csv-writer';

export type Cell = string | number | null;
export type Table = Readonly<{ title?: string; columns: string[]; rows: Cell[][] }>;

/** A subcommand's answer, in each form that it can take. */
export type Report = Readonly<{
  /** What `--json` prints. Released fields are only ever added to. */
  json: unknown;
  /** For people. The first is also what `--out FILE.csv` writes, unless `files` has a CSV. */
  tables(): Table[];
  /** Writers for `--out`, by extension. */
  files?: Readonly<Record<string, () => string | Uint8Array>>;
}>;

export const COMMON_EXTENSIONS = ['json', 'csv', 'txt'];

export function extensionOf(file: string): string {
  return extname(file).slice(1).toLowerCase();
}

/** A figure for a table; a value that could not be estimated stays null. */
export function fixed(value: number | null | undefined, decimals: number): string | null {
  return value === null || value === undefined ? null : value.toFixed(decimals);
}

/** Where any row comes from a record on paper, a last column says which. */
export function withRecordKinds(table: Table, sources: readonly { isPaper?: boolean }[]): Table {
  if (!sources.some(({ isPaper }) => isPaper)) return table;
  const rows = table.rows.map((row, at) => [...row, sources[at].isPaper ? 'paper' : 'digital']);
  return { ...table, columns: [...table.columns, 'record'], rows };
}

export function renderJson({ json }: Report): string {
  return `${JSON.stringify(json)}\n`;
}

export function renderTables(report: Report): string {
  const filled = report.tables().filter(({ rows }, index) => index === 0 || rows.length > 0);
  return filled.map(renderTable).join('\n');
}

export function writeReport(report: Report, file: string): void {
  const writers: NonNullable<Report['files']> = {
    json: () => renderJson(report),
    txt: () => renderTables(report),
    csv: () => {
      const [{ columns, rows }] = report.tables();
      return writeCsv(columns, rows);
    },
    ...report.files,
  };
  writeFile(file, writers[extensionOf(file)]());
}

/** Before any work, so that an input is never lost to its own result. */
export function refuseAsOutput(input: string, output: string): void {
  const [one, other] = [input, output].map((path) =>
    statSync(path, { throwIfNoEntry: false, bigint: true }),
  );
  if (!one || one.ino !== other?.ino || one.dev !== other.dev) return;
  const found = problem(
    'output-is-input',
    'It is an input, and --out would overwrite it. Give --out another name.',
    'Es un archivo de entrada, y --out lo sobrescribiría. Dé otro nombre a --out.',
  );
  throw new InputError(found, { file: input });
}

export function writeFile(file: string, content: string | Uint8Array): void {
  try {
    writeFileSync(file, content);
  } catch (error) {
    const cause = (error as NodeJS.ErrnoException).code;
    const found = problem(
      'cannot-write-file',
      `It cannot be written (${cause}). Check that its folder exists and can be written to.`,
      `No se puede escribir (${cause}). Compruebe que su carpeta existe y admite escritura.`,
    );
    throw new InputError(found, { file });
  }
}

/** Control characters in a user's names would otherwise reach the terminal as commands. */
export function printable(words: string): string {
  return words.replaceAll('\t', ' ').replace(/(?!\n)\p{Cc}/gu, '\ufffd');
}

function renderTable({ title, columns, rows }: Table): string {
  const lines = [columns, ...rows.map((row) => row.map((cell) => printable(String(cell ?? '-'))))];
  const layout = columns.map((_, column) => ({
    width: lines.reduce((widest, line) => Math.max(widest, line[column].length), 0),
    isNumeric: rows.every((row) => Number.isFinite(Number(row[column]))),
  }));
  const aligned = lines.map((line) =>
    layout
      .map(({ width, isNumeric }, column) =>
        isNumeric ? line[column].padStart(width) : line[column].padEnd(width),
      )
      .join('  ')
      .trimEnd(),
  );
  return `${[...(title ? [title] : []), ...aligned].join('\n')}\n`;
}
