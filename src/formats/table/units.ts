import { InputError, type Place } from '#core/problem';
import type { DateOrder } from '../text/options';
import { fold } from './column';
import type { Header, Match } from './header';
import { problems } from './messages';
import { splitWords } from './title-words';

/** "dd/mm/aaaa" and "hh:mm:ss" show a spelling, not a unit. */
const PATTERN = /^(?=.*(dd|hh|ss))[ymdahstfz]+$/;
/** A row of units may name the kind of a value instead. */
const KIND = /^(time|date|datetime|fecha|hora|number|numero|float|real|int|integer|decimal|1)$/;

/** Whether the first row under the header gives units, and no values. */
export function isUnitsRow(cells: string[], { matches }: Header): boolean {
  const measured = matches.flatMap(({ column: { cell }, indexes }) =>
    cell.units
      ? indexes.map((index) => ({ units: cell.units!, word: fold(cells[index] ?? '') }))
      : [],
  );
  const known = measured.filter(
    ({ units, word }) => word !== '' && (Object.hasOwn(units, word) || PATTERN.test(word)),
  );
  if (measured.some((one) => /\d/.test(one.word) && !known.includes(one))) return false;
  // Units leave the first column, a name, empty; and unlike data they hold no digit.
  const isUnlabelled =
    cells.length > 0 && !fold(cells[0]) && !cells.some((cell) => /\d/.test(cell));
  return isUnlabelled || known.length > 0 || cells.some((cell) => /^[([°]/.test(cell));
}

/** What the header and the row of units say of a column. An unknown or doubtful unit is refused. */
export function statedUnit(
  { column, indexes, units: added }: Match,
  header: Header,
  unitCells: string[],
  place: Place,
): { unit: string; dateOrder?: DateOrder } {
  const { units } = column.cell;
  if (!units) return { unit: '' };
  const title = header.cells[indexes[0]];
  const isKnown = (word: string): boolean => Object.hasOwn(units, word);
  const below = fold(unitCells[indexes[0]] ?? '');
  // In "depth_km" the unit is part of the name, and "s" under "vp_km_s" only repeats its end.
  const tails = splitWords(title).map((_, at, words) => words.slice(at + 1).join(''));
  const own = added.find((word) => word && !PATTERN.test(word)) ?? tails.find(isKnown) ?? '';
  const isIdle = !isKnown(below) && (tails.includes(below) || KIND.test(below));
  const given = [own, isIdle ? '' : below].filter((word) => word && !PATTERN.test(word));
  const telling = given.filter((word) => units[word] !== 0);
  if (!given.every(isKnown) || new Set(telling.map((word) => units[word])).size > 1) {
    throw new InputError(problems.unknownUnit(title, given.join(' / '), column.names[0]), place);
  }
  const spellings = [...added, ...indexes.map((index) => fold(unitCells[index] ?? ''))];
  return { unit: telling[0] ?? '', dateOrder: spellings.map(dateOrderOf).find(Boolean) };
}

function dateOrderOf(pattern: string): DateOrder | undefined {
  if (/^ddm+[ya]{2}/.test(pattern)) return 'dmy';
  if (/^m+dd[ya]{2}/.test(pattern)) return 'mdy';
  return /^[ya]{2,4}mmdd/.test(pattern) ? 'ymd' : undefined;
}
