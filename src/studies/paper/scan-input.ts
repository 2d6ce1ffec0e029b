import { z } from 'zod';
import type { Context } from '#campaign/command';
import type { Problem } from '#core/problem';
import type { ScanFile } from '#formats/image/scan';
import { problems } from './messages';
import { paperTasks } from './task-areas';

/** An inbox token, and for a TIFF or a PDF of several pages, one of them. */
export const scanInput = z.object({ scan: z.string(), page: z.number().int().min(1).optional() });

/** With no page asked for, the first scan is read, and any others are told of. */
export async function chosenScan(
  { scan, page }: z.infer<typeof scanInput>,
  { inbox, pool, signal }: Context,
): Promise<{ file: ScanFile; warnings: Problem[] }> {
  const file = inbox.get(scan);
  if (page !== undefined) return { file: { ...file, page }, warnings: [] };
  const [first, ...others] = await pool.run(paperTasks, 'listScans', file, { signal });
  const found = {
    ...problems.otherPages(first.page, others.length + 1),
    place: { file: file.name },
  };
  return { file: { ...file, page: first.page }, warnings: others.length > 0 ? [found] : [] };
}
