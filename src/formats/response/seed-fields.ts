import type { Blockette } from './blockettes';

/** A field of so many characters, or one that runs to a tilde, or the code of a unit. */
type Width = number | '~' | 'unit';
/** A count of so many digits, then that many groups of so many numbers, each so wide. */
type Group = readonly [countWidth: number, numbers: number, width: number];
type Layout = readonly (Width | Group)[];

const ROOTS: Layout = ['unit', 'unit', 12, 12, [3, 4, 12], [3, 4, 12]];
const COEFFICIENTS: Layout = ['unit', 'unit', [4, 2, 12], [4, 2, 12]];
const LIST: Layout = ['unit', 'unit', [4, 5, 12]];
const DECIMATION: Layout = [10, 5, 5, 11, 11];
const GAIN: Layout = [12, 12];
const FIR: Layout = ['~', 1, 'unit', 'unit', [4, 1, 14]];

/** From field 3 on, as far as they are used. A dictionary's blockette begins with a key and a name. */
const LAYOUTS: Readonly<Record<number, Layout | undefined>> = {
  33: [3, '~'],
  34: [3, '~'],
  41: [4, ...FIR],
  42: [4],
  43: [4, '~', 1, ...ROOTS],
  44: [4, '~', 1, ...COEFFICIENTS],
  45: [4, '~', ...LIST],
  46: [4],
  47: [4, '~', ...DECIMATION],
  48: [4, '~', ...GAIN],
  50: [5, 10, 11, 7, 4, 3, '~', 3, 4, 2, '~', '~', 1, 2],
  52: [2, 3, 4, 3, '~', 3, 3, 10, 11, 7, 5, 5, 5, 4, 2, 10, 10, 4, '~', '~', '~'],
  53: [1, 2, ...ROOTS],
  54: [1, 2, ...COEFFICIENTS],
  55: [2, ...LIST],
  56: [2],
  57: [2, ...DECIMATION],
  58: [2, ...GAIN],
  61: [2, ...FIR],
  62: [1, 2],
};

/** Null for a blockette that tells nothing of a response. No count is believed beyond the body's end. */
export function unpack(
  type: number,
  body: string,
  units: ReadonlyMap<number, string>,
): Blockette | null {
  const layout = LAYOUTS[type];
  if (!layout) return null;
  const fields = new Map<number, string[]>();
  let [field, at] = [3, 0];
  const take = (width: number): string => body.slice(at, (at += width)).trim();
  for (const part of layout) {
    if (part === '~') {
      const end = body.indexOf('~', at);
      fields.set(field++, [take((end < 0 ? body.length : end) - at)]);
      at++;
    } else if (part === 'unit') fields.set(field++, [units.get(Number(take(3))) ?? '?']);
    else if (typeof part === 'number') fields.set(field++, [take(part)]);
    else {
      const [countWidth, numbers, width] = part;
      const count = take(countWidth);
      const rows: string[] = [];
      while (rows.length < Number(count) && at + numbers * width <= body.length) {
        const values = Array.from(
          { length: numbers },
          () => take(width).replaceAll(' ', '') || '0',
        );
        rows.push(`${rows.length} ${values.join(' ')}`);
      }
      // A count that is no number must not pass for none.
      fields.set(field, [/^\d*$/.test(count) ? count : '-1']).set(field + 1, rows);
      field += 1 + numbers;
    }
  }
  return { type, fields };
}

/** The keys into the dictionary that a blockette 60 lists for each stage. Null if it is cut short. */
export function referencesIn(body: string): { stage: string; keys: number[] }[] | null {
  let at = 0;
  const take = (width: number): number => Number(body.slice(at, (at += width)));
  const stages = Array.from({ length: take(2) || 0 }, () => ({
    stage: String(take(2)),
    keys: Array.from({ length: take(2) || 0 }, () => take(4)),
  }));
  return at <= body.length ? stages : null;
}
