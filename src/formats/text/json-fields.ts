import { z } from 'zod';
import { attempt } from '#core/problem';
import { fold, type CellType } from '../table/column';
import { inEnglish, splitWords } from '../table/title-words';

// Schemas for JSON that people type.

/** A value as a cell of a table would be read, whether it is written as a number or as text. */
export function field<Value>(cell: CellType<Value>): z.ZodType<Value> {
  return z
    .union([z.string(), z.number(), z.boolean()], 'a number or a text is needed')
    .transform((written, context) => {
      const decimalMark = typeof written === 'number' ? () => '.' as const : undefined;
      const read = attempt(() => cell.parser({ decimalMark })(String(written).trim()));
      if (!read.problem) return read.value;
      context.addIssue(read.problem.text.en);
      return z.NEVER;
    });
}

/** A field's name in English, without case or punctuation. */
function plainKey(name: string): string {
  return splitWords(name).map(inEnglish).join('') || name;
}

/** Case, punctuation and language in the names of fields do not count. */
export function record<Shape extends z.ZodRawShape>(
  shape: Shape,
): z.ZodType<z.output<z.ZodObject<Shape>>> {
  const names = new Map(
    Object.keys(shape).flatMap((name) => [fold(name), plainKey(name)].map((key) => [key, name])),
  );
  return z.preprocess((value) => {
    if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
    return Object.fromEntries(
      Object.entries(value).map(([name, one]) => [
        names.get(fold(name)) ?? names.get(plainKey(name)) ?? name,
        one,
      ]),
    );
  }, z.object(shape));
}
