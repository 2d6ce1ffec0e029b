import { z } from 'zod';

export const bandSchema = z
  .object({ lowHz: z.number().positive(), highHz: z.number().positive() })
  .refine(({ lowHz, highHz }) => lowHz < highHz, 'the low corner must be below the high one');
export type Band = z.infer<typeof bandSchema>;

/** The geometric centre. */
export function centreHz({ lowHz, highHz }: Band): number {
  return Number(Math.sqrt(lowHz * highHz).toPrecision(10));
}

export function octaveAround(frequencyHz: number, octaves = 1): Band {
  const reach = 2 ** (octaves / 2);
  return { lowHz: frequencyHz / reach, highHz: frequencyHz * reach };
}
