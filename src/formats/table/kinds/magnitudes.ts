import type { Magnitudes } from '#core/event';
import { attempt } from '#core/problem';
import { addMagnitude } from '../../bulletin/readings';
import { fold, optional, type CellType, type Column } from '../column';
import { numberCell } from '../number-cells';
import { inEnglish, splitWords } from '../title-words';
import { problems } from './messages';

type Scale = keyof Magnitudes;

const valueCell = numberCell({ min: -10, max: 10 });
/** What catalogues write for a magnitude that they do not have. */
const NONE = /^(-9([.,](0*|9+0*))?|-?9{2,4}([.,](0*|9+0*))?|9[.,]9+0*)$/;
const SCALE = String.raw`m[a-z_]{0,6}|[lwcdbs]`;
const SCALE_AFTER = new RegExp(String.raw`^([^a-z]*\d) ?[([]?(${SCALE})[)\]]?$`, 'i');
const SCALE_BEFORE = /^(m[a-z_]{0,6})[ =:]*([^a-z]*\d)$/i;
/** Scales that Sootline does not tell apart, and so takes as a magnitude with no scale. */
const OTHER_SCALE = /^m(b(lg|mle|tmp|1|1mx)?|s(z|7|20|bb)?|n|blg|lg|j|jma|v|e|pv|pref|x)$/;

/** "3.1", or with its scale, "2.7 Ml" or "Mw 4.8". Several are parted by semicolons. */
function magnitudeCell(scale: Scale): CellType<Magnitudes> {
  return {
    parser(context) {
      const parse = valueCell.parser(context);
      return (written) => {
        const found: Magnitudes = {};
        for (const one of written.split('; ')) {
          const [after, before] = [SCALE_AFTER.exec(one), SCALE_BEFORE.exec(one)];
          const digits = after?.[1] ?? before?.[2] ?? one;
          if (NONE.test(digits)) context.warn?.(problems.noMagnitude(one));
          else addMagnitude(found, after?.[2] ?? before?.[1] ?? scale, parse(digits));
        }
        return found;
      };
    },
  };
}

function scaleColumn(
  scale: Scale,
  symbols: string,
  words: string[],
): Column<Magnitudes | undefined> {
  const joined = (symbol: string): string[] =>
    ['magnitude', 'magnitud', 'mag'].flatMap((word) => [`${word} ${symbol}`, `${symbol} ${word}`]);
  const names = symbols.split(' ');
  return optional(magnitudeCell(scale), [...names, ...names.flatMap(joined), ...words]);
}

/** The scales come first, so that "Magnitude (Mw)" is not taken for one with no scale. */
export const magnitudeColumns = {
  ML: scaleColumn('ML', 'ml mlv', ['local magnitude']),
  Mw: scaleColumn('Mw', 'mw mww', ['moment magnitude']),
  Mc: scaleColumn('Mc', 'mc md', ['coda magnitude', 'mcoda']),
  M: optional(magnitudeCell('M'), ['magnitude', 'magnitud', 'mag', 'm', 'preferred magnitude']),
};

/** Whether a title names mb, Ms or the like, with or without a word for magnitude. */
export function isOtherMagnitude(title: string): boolean {
  const words = splitWords(title.toLowerCase()).filter((word) => inEnglish(word) !== 'magnitude');
  return OTHER_SCALE.test(fold(words.join('')).replace(/^mag(nitude?)?/, ''));
}

/**
 * A reader of each row's magnitudes. A column of mb or Ms stays among the event's own, so that its
 * scale is not lost, and serves where the row has no other.
 */
export function magnitudesReader(
  extras: readonly (Record<string, string> | undefined)[],
): (row: Partial<Record<Scale, Magnitudes>> & { extra?: Record<string, string> }) => Magnitudes {
  const parse = magnitudeCell('M').parser({});
  const titles = new Set<string>();
  for (const extra of extras) for (const title in extra) titles.add(title);
  const valueOf = (written?: string): number | undefined =>
    written ? attempt(() => parse(written)).value?.M : undefined;
  // "ms" may also be milliseconds.
  const others = [...titles]
    .filter(isOtherMagnitude)
    .filter(
      (title) => !extras.some((extra) => Number(extra?.[title]) > 10 && !NONE.test(extra![title])),
    );
  return ({ M, Mc, ML, Mw, extra }) => {
    const found = { ...M, ...Mc, ...ML, ...Mw };
    if (Object.keys(found).length > 0) return found;
    // Zero is how many agencies fill the columns of the scales that they did not measure.
    const value = others.map((title) => valueOf(extra?.[title])).find(Boolean);
    return value === undefined ? {} : { M: value };
  };
}

/** The ISC's rows go on past the header, with an author, a type and a value for each magnitude. */
export function gatherMagnitudes(titles: readonly string[], cells: string[]): string[] {
  const width = titles.length;
  if (width < 3 || !/^mag$/i.test(titles[width - 1])) return cells;
  if (titles.slice(-3, -1).map(fold).join() !== 'author,type') return cells;
  const found: Magnitudes = {};
  for (let at = width - 1; cells.slice(at - 2).some(Boolean); at += 3) {
    if (!/^-?\d+(\.\d+)?$/.test(cells[at] ?? '')) return cells;
    addMagnitude(found, cells[at - 1], Number(cells[at]));
  }
  const written = Object.entries(found).map(([scale, value]) => `${value} ${scale}`);
  return [...cells.slice(0, width - 1), written.join('; ')];
}
