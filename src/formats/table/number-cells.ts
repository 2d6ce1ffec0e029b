import { InputError } from '#core/problem';
import { fold, type CellContext, type CellType, type Units } from './column';
import { problems } from './messages';

export type NumberRule = Readonly<{ min?: number; max?: number; units?: Units }>;

/** Each name with each factor that turns it into the unit in which Sootline keeps the value. */
function factors(...groups: [names: string, factor: number][]): Units {
  return Object.fromEntries(
    groups.flatMap(([names, factor]) => names.split(' ').map((name) => [name, factor])),
  );
}

/** `levels` are the ways to say "from sea level" in the direction in which the length counts. */
function lengthUnits(unitM: number, levels = ''): Units {
  const from = (names: string): string =>
    names.replace(/\S+/g, (name) => `${name} ${levels.replace(/\S+/g, `${name}$&`)}`.trim());
  return factors(
    [from('m meter metre meters metres metros metri mts'), 1 / unitM],
    [from('km kms kilometer kilometre kilometers kilometres kilometros'), 1000 / unitM],
    [from('ft feet pies'), 0.3048 / unitM],
    ['cm', 0.01 / unitM],
    ['mm millimeters millimetres milimetros', 0.001 / unitM],
    ...(levels ? [[levels, 1] as [string, number]] : []),
  );
}

export const UNITS = {
  mm: lengthUnits(0.001),
  m: lengthUnits(1, 'snm asl amsl abovesealevel'),
  km: lengthUnits(1000, 'bnm bsl belowsealevel'),
  s: factors(['s sec secs seg second seconds segundos', 1], ['ms', 0.001]),
  kmS: factors(['kms kmsec kmseg kmps kms1 kmpers', 1], ['ms msec mseg mps ms1', 0.001]),
  deg: factors(['deg degree degrees grados graus gradi degres grad', 1]),
};

const PLAIN = /^[+-]?(\d+(\.\d*)?|\.\d+)(e[+-]?\d+)?$/i;
/** 1,234 and 1.234: a little over one, or over a thousand. */
export const GROUPED_OR_DECIMAL = /^[+-]?[1-9]\d{0,2}[.,]\d{3}$/;
const GROUPED = /^[+-]?[1-9]\d{0,2}([., '])\d{3}(?:\1\d{3})*(?:(?!\1)[.,]\d+)?$/;

/** Full-width digits, typographic minus signs, (5) and 5- become their plain forms. */
export function plainSigns(written: string): string {
  return written
    .normalize('NFKC')
    .replace(/[\u2010-\u2015\u2212]/g, '-')
    .replace(/^\((.+)\)$|^([^-]+)-$/, '-$1$2')
    .replace(/^([+-]) +/, '$1');
}

/** A number with either decimal mark, in the header's unit or with its own beside it. */
export function numberCell(rule: NumberRule = {}): CellType<number> {
  const { min = -Number.MAX_VALUE, max = Number.MAX_VALUE, units } = rule;
  return {
    units,
    parser: (context) => (written) => {
      const [digits, unit] = PLAIN.test(written) ? [written] : splitUnit(written, units);
      const factor = units?.[unit ?? context.unit ?? ''] ?? 1;
      const fits = (value: number): boolean => value * factor >= min && value * factor <= max;
      const value = readDigits(digits, fits, context);
      if (Number.isNaN(value)) throw new InputError(problems.notNumber(written));
      if (!fits(value)) throw new InputError(problems.outOfRange(written, rule));
      return factor === 1 ? value : Number((value * factor).toPrecision(14));
    },
  };
}

function splitUnit(written: string, units: Units = {}): [digits: string, unit?: string] {
  const plain = plainSigns(written);
  const match = /^(.{0,40}?[\d.]) ?([a-z°][a-z/. ]*)$/i.exec(plain);
  if (!match) return [plain];
  const unit = match[2] === '°' ? 'deg' : fold(match[2]);
  return Object.hasOwn(units, unit) ? [match[1], unit] : [plain];
}

function readDigits(
  digits: string,
  fits: (value: number) => boolean,
  context: CellContext,
): number {
  const withPoint = digits.replace(',', '.');
  if (GROUPED_OR_DECIMAL.test(digits)) {
    const thousands = Number(digits.replace(/[.,]/, ''));
    if (!fits(thousands)) return Number(withPoint);
    const mark = context.decimalMark?.();
    if (mark) return digits.includes(mark) ? Number(withPoint) : thousands;
    if (digits.includes(',')) throw new InputError(problems.ambiguousNumber(digits));
  }
  if (PLAIN.test(withPoint)) return Number(withPoint);
  const grouping = GROUPED.exec(digits)?.[1];
  return grouping ? Number(digits.replaceAll(grouping, '').replace(',', '.')) : NaN;
}
