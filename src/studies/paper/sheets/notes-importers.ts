import { basename } from 'node:path';
import type { Importer } from '#campaign/import/importer';
import { decodeHead } from '#formats/text/decode';
import { isSheetFile } from '../formats/sheet-file';
import { isSheetLog } from '../formats/sheet-log';
import { words } from '../messages';
import { scanTasks } from '../task-areas';
import { putNotes } from './notes';

const sheetFileImporter: Importer = {
  recognises: (head) => isSheetFile(decodeHead(head) ?? ''),
  async plan(file, { pool, signal }) {
    const { notes, warnings } = await pool.run(scanTasks, 'readNotes', file, { signal });
    return {
      format: words.sheetFile,
      contents: [words.notesOn(1)],
      warnings,
      isLast: true,
      apply: (edit) => putNotes(edit, file.name, basename(file.name), notes),
    };
  },
};

const sheetLogImporter: Importer = {
  recognises: (head) => isSheetLog(decodeHead(head) ?? ''),
  async plan(file, { pool, signal }, choices) {
    const { rows, warnings } = await pool.run(scanTasks, 'readLog', { file, choices }, { signal });
    return {
      format: words.sheetLog,
      contents: [words.notesOn(rows.length)],
      warnings,
      isLast: true,
      apply: (edit) => rows.flatMap(({ scan, notes }) => putNotes(edit, file.name, scan, notes)),
    };
  },
};

export const SHEET_IMPORTERS: readonly Importer[] = [sheetFileImporter, sheetLogImporter];
