import { fold, type Column, type Spread, type Table } from './column';

/** Where one of a table's columns is in the file. */
export type Match = Readonly<{
  key: string;
  column: Column<unknown>;
  /** Of each part, if it is spread; -1 for a part that is absent. */
  indexes: number[];
  join?: Spread['join'];
  /** As the header has it, folded: it may be one that the column does not know. */
  unit: string;
}>;

export type Header = Readonly<{ cells: string[]; matches: Match[]; missing: string[] }>;

const BRACKETED = /^([^([]+)[([]([^)\]]*)[)\]]\s*$/;

/** Finds a table's columns among the cells of a line that may be its header. */
export function matchHeader(cells: string[], table: Table): Header {
  const titles = cells.map((cell) => {
    const [, name = '', unit = ''] = BRACKETED.exec(cell) ?? [];
    return { whole: fold(cell), name: fold(name), unit: fold(unit) };
  });
  const taken = new Set<number>();
  const find = (names: readonly string[], units: readonly string[] = []): [number, string] => {
    for (const name of names.map(foldName)) {
      for (const [index, title] of titles.entries()) {
        if (taken.has(index) || !title.whole.startsWith(name)) continue;
        const rest = title.whole.slice(name.length);
        if (rest === '' || units.includes(rest) || title.name === name) return [index, rest];
      }
    }
    return [-1, ''];
  };
  const locate = (key: string, column: Column<unknown>): Match | undefined => {
    for (const { parts, needed, join } of column.spreads ?? []) {
      const found = parts.map((names) => find(names, column.cell.units));
      const indexes = found.map(([index]) => index);
      const present = indexes.filter((index) => index >= 0);
      if (indexes.slice(0, needed).includes(-1) || new Set(present).size < present.length) continue;
      const unit = found.map(([, part]) => part).find((part) => part && !isPattern(part)) ?? '';
      return { key, column, indexes, join, unit };
    }
    const [index, unit] = find(column.names, column.cell.units);
    if (index >= 0) return { key, column, indexes: [index], unit: isPattern(unit) ? '' : unit };
  };

  const matches: Match[] = [];
  const missing: string[] = [];
  for (const [key, column] of Object.entries(table.columns)) {
    const match = locate(key, column);
    if (match) matches.push(match);
    else if (column.need !== 'nothing') missing.push(column.names[0]);
    for (const index of match?.indexes ?? []) taken.add(index);
  }
  return { cells, matches, missing };
}

/** "Date (dd/mm/yyyy)" and "Time (hh:mm:ss)" show a spelling, not a unit. */
function isPattern(unit: string): boolean {
  return /^(?=.*(dd|hh))[ymdahst]+$/.test(unit);
}

const foldedNames = new Map<string, string>();

function foldName(name: string): string {
  if (!foldedNames.has(name)) foldedNames.set(name, fold(name));
  return foldedNames.get(name)!;
}
