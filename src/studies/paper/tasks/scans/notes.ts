import type { Problem } from '#core/problem';
import { loadSource } from '#formats/text/load-source';
import type { ReadChoices } from '#formats/text/options';
import { readSheetFile } from '../../formats/sheet-file';
import { readSheetLog } from '../../formats/sheet-log';
import type { Warned } from './dated-scan';

const MAX_SHEET_FILE_BYTES = 1e6;

export async function readNotes(
  file: Parameters<typeof loadSource>[0],
): Promise<ReturnType<typeof readSheetFile>> {
  return readSheetFile(await loadSource(file, MAX_SHEET_FILE_BYTES));
}

export async function readLog({
  file,
  choices,
}: {
  file: Parameters<typeof loadSource>[0];
  choices: ReadChoices;
}): Promise<Warned & { rows: Awaited<ReturnType<typeof readSheetLog>> }> {
  const warnings: Problem[] = [];
  const rows = await readSheetLog(await loadSource(file), {
    ...choices,
    warn: (one) => warnings.push(one),
  });
  return { rows, warnings };
}
