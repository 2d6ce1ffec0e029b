import { z } from 'zod';
import type { Problem } from '#core/problem';

export const DATE_ORDERS = ['dmy', 'mdy', 'ymd'] as const;
export type DateOrder = (typeof DATE_ORDERS)[number];

export const DEFAULT_FIRST_YEAR = 1950;

/** What a file may leave open, and the user can settle. */
export const readChoicesSchema = z.object({
  dateOrder: z.enum(DATE_ORDERS).optional(),
  /** A two-digit year falls in the hundred years that begin with this one. */
  firstYear: z.number().int().min(1800).max(2100).optional(),
  /** For a model that gives no Vs. */
  vpVs: z.number().gt(1).max(10).optional(),
  /** How far ahead of UTC the columns are whose header says that they are in local time. */
  utcOffsetH: z.number().min(-12).max(14).optional(),
  /** A row that cannot be read is then a warning, and does not stop the others. */
  skipBadRows: z.boolean().optional(),
});
export type ReadChoices = z.infer<typeof readChoicesSchema>;

/** `warn` hears what was assumed or left out. */
export type ReadOptions = ReadChoices & { warn?(found: Problem): void };

export function fullYear(twoDigits: number, firstYear = DEFAULT_FIRST_YEAR): number {
  return firstYear + ((twoDigits - (firstYear % 100) + 100) % 100);
}
