import { fold, type Column, type Spread, type Table, type Units } from './column';
import { inEnglish, saysTheSame, splitWords } from './title-words';
import { saysUtc, zoneInTitle, type Zone } from './zones';

/** Where one of a table's columns is in the file. */
export type Match = Readonly<{
  key: string;
  column: Column<unknown>;
  /** Of each part, if it is spread; -1 for a part that is absent. */
  indexes: number[];
  join?: Spread['join'];
  /** What the title of each part adds to its name, folded: a unit, known or not, or nothing. */
  units: string[];
  /** Of a time whose header says that it is not UTC. */
  zone?: Zone;
}>;

export type Header = Readonly<{ cells: string[]; matches: Match[]; missing: string[] }>;

type Title = Readonly<{
  index: number;
  whole: string;
  /** What stands before and within brackets, if it ends in them. */
  name: string;
  bracketed: string;
  words: string[];
  english: string[];
}>;
type Located = Omit<Match, 'key' | 'column'>;
type Found = Readonly<{ index: number; unit: string }>;

const BRACKETED = /^([^([]+)[([]([^)\]]*)[)\]]\s*$/;
const MAX_TITLE_LENGTH = 80;
const ABSENT: Found = { index: -1, unit: '' };

/** Finds a table's columns among the cells of a line that may be its header. */
export function matchHeader(cells: string[], table: Table): Header {
  let free = cells.flatMap((cell, index) =>
    /^[\d+-]/.test(cell) || cell.length > MAX_TITLE_LENGTH
      ? []
      : titleOf(cell === '#' ? 'No' : cell, index),
  );
  const matches: Match[] = [];
  const missing: string[] = [];
  for (const [key, column] of Object.entries(table.columns)) {
    const match = column.cell.isTime
      ? locateTime(column, free, cells, table)
      : locate(column, free, table);
    if (match) {
      matches.push({ key, column, ...match });
      const isShared = match.join && column.spreads?.some(({ sharesLast }) => sharesLast);
      const taken = isShared ? match.indexes.slice(0, -1) : match.indexes;
      free = free.filter(({ index }) => !taken.includes(index));
    } else if (column.need !== 'nothing') missing.push(column.names[0]);
  }
  return { cells, matches, missing };
}

function titleOf(cell: string, index: number): Title {
  const [, name = '', bracketed = ''] = BRACKETED.exec(cell) ?? [];
  const words = splitWords(name || cell);
  return {
    index,
    whole: fold(cell),
    name: fold(name),
    bracketed: fold(bracketed),
    words,
    english: words.map(inEnglish),
  };
}

/** A time in another zone serves only where the header has none in UTC, or a date alone. */
function locateTime(
  column: Column<unknown>,
  titles: readonly Title[],
  cells: string[],
  table: Table,
): Located | undefined {
  const zones = new Map(titles.map(({ index }) => [index, zoneInTitle(cells[index])]));
  const unzoned = titles.filter(({ index }) => !zones.get(index));
  const inUtc = locate(column, unzoned, table);
  if (unzoned.length === titles.length) return inUtc;
  const alone = unzoned.find(({ index }) => inUtc?.indexes.join() === `${index}`);
  const isHalf = alone && !saysUtc(cells[alone.index]) && lacksHalf(alone, [...zones.values()]);
  if (inUtc && !isHalf) return inUtc;
  const local = titles
    .filter(({ index }) => zones.get(index) || !saysUtc(cells[index]))
    .map(({ index }) => titleOf(zones.get(index)?.rest ?? cells[index], index));
  const found = locate(column, local, table);
  const named = found?.indexes.flatMap((index) => zones.get(index)?.zone ?? []) ?? [];
  return found && { ...found, zone: named.find((zone) => zone !== 'local') ?? named.at(0) };
}

/** "Date" lacks its clock; and "Time" its date, if the one title with a zone is "Date (UTC-3)". */
function lacksHalf({ english }: Title, zones: ReturnType<typeof zoneInTitle>[]): boolean {
  const isDateWithOffset = ({ zone, rest }: { zone: Zone; rest: string }): boolean =>
    zone !== 'local' && titleOf(rest, 0).english.join() === 'date';
  if (english.join() === 'date') return true;
  return english.join() === 'time' && zones.every((one) => !one || isDateWithOffset(one));
}

function locate(
  column: Column<unknown>,
  titles: readonly Title[],
  table: Table,
): Located | undefined {
  const whole = { parts: [column.names], needed: 1, join: undefined };
  for (const { parts, needed, join } of [...(column.spreads ?? []), whole]) {
    const found: Found[] = [];
    for (const names of parts) {
      const left = titles.filter(({ index }) => !found.some((one) => one.index === index));
      const next = found.length > 0 ? found[found.length - 1].index + 1 : -1;
      const one = find(names, column.cell.units ?? {}, left, next, table);
      if (one === ABSENT && found.length < needed) break;
      found.push(one);
    }
    if (found.length < parts.length) continue;
    return { indexes: found.map(({ index }) => index), join, units: found.map(({ unit }) => unit) };
  }
}

/** By one of the names as it is spelt, or else by its words. `next` follows the part before. */
function find(
  names: readonly string[],
  units: Units,
  titles: readonly Title[],
  next: number,
  table: Table,
): Found {
  if (titles.length === 0) return ABSENT;
  const isUnit = (rest: string): boolean => rest === '' || Object.hasOwn(units, rest);
  const spelt = ({ whole, name }: Title, { folded }: Name): string | undefined => {
    if (!whole.startsWith(folded)) return undefined;
    const rest = whole.slice(folded.length);
    return isUnit(rest) || name === folded ? rest : undefined;
  };
  const worded = (title: Title, name: Name): string | undefined => {
    if (!title.english.includes(name.english[0])) return undefined;
    for (let count = title.words.length; count > 0; count--) {
      const rest = title.words.slice(count).join('');
      const head = title.english.slice(0, count);
      if (!isUnit(rest) || !saysTheSame(head, name.english, table.implied)) continue;
      return isAnotherName(title, table) ? undefined : rest + title.bracketed;
    }
  };
  const found: Found[] = [];
  for (const unitOf of [spelt, worded]) {
    for (const name of names.map(nameOf)) {
      for (const title of titles) {
        const unit = unitOf(title, name);
        if (unit !== undefined) found.push({ index: title.index, unit });
      }
    }
  }
  // Some catalogues give "Hora" in local time, and "Hora UTC" beside it. Of two columns "mm", the
  // minutes are those that follow the hours.
  const best = found.find(({ unit }) => /^(utc|gmt)$/.test(unit)) ?? found.at(0) ?? ABSENT;
  const isTwin = ({ index }: Found): boolean =>
    index === next &&
    titles.find((one) => one.index === index)!.whole ===
      titles.find((one) => one.index === best.index)!.whole;
  return found.find(isTwin) ?? best;
}

/** A title that a column names outright is not taken loosely by another. */
function isAnotherName({ whole }: Title, { columns }: Table): boolean {
  return Object.values(columns).some(({ names }) =>
    names.some((name) => nameOf(name).folded === whole),
  );
}

type Name = Readonly<{ folded: string; english: string[] }>;
const knownNames = new Map<string, Name>();

function nameOf(written: string): Name {
  if (!knownNames.has(written)) {
    knownNames.set(written, { folded: fold(written), english: splitWords(written).map(inEnglish) });
  }
  return knownNames.get(written)!;
}
