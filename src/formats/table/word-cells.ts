import { InputError } from '#core/problem';
import { fold, type CellType } from './column';
import { removeFormulaGuard } from './csv-writer';
import { problems } from './messages';

const SIMPLE_NAME = /^[\w.]+$/;
const INVISIBLE = /[\0\u200b]/g;

/** A name, kept as text: 007 is not 7. */
export const nameCell: CellType<string> = {
  isVerbatim: true,
  parser: () => (written) => {
    if (SIMPLE_NAME.test(written)) return written;
    const name = removeFormulaGuard(written)
      .replace(INVISIBLE, '')
      .replace(/[\uff01-\uff5e]/g, (wide) => wide.normalize('NFKC'))
      .normalize('NFC');
    if (!name || /\p{Cc}/u.test(name)) throw new InputError(problems.notName(written));
    return name;
  },
};

/** One of a few words. Each value lists its other spellings, with blanks between. */
export function choiceCell<Value extends string>(
  spellings: Readonly<Record<Value, string>>,
): CellType<Value> {
  const values = Object.keys(spellings) as Value[];
  const bySpelling = new Map(
    values.flatMap((value) =>
      [value, ...spellings[value].split(' ')].map((word) => [fold(word) || word, value] as const),
    ),
  );
  return {
    parser: () => (written) => {
      const value = bySpelling.get(written) ?? bySpelling.get(fold(written) || written);
      if (value === undefined) throw new InputError(problems.notChoice(written, values));
      return value;
    },
  };
}

const parseYesOrNo = choiceCell({ yes: 'y true 1 x si s verdadero', no: 'n false 0 falso' }).parser(
  {},
);

export const flagCell: CellType<boolean> = {
  parser: () => (written) => parseYesOrNo(written) === 'yes',
};

/** Another cell type, with a further step that may throw `InputError`. */
export function refineCell<From, To>(
  cell: CellType<From>,
  refine: (value: From, written: string) => To,
): CellType<To> {
  return {
    ...cell,
    parser(context) {
      const parse = cell.parser(context);
      return (written) => refine(parse(written), written);
    },
  };
}
