import { basename } from 'node:path';
import { isSheetFile } from '#formats/sheet/sheet-file';
import { isSheetLog } from '#formats/sheet/sheet-log';
import { decodeHead } from '#formats/text/decode';
import type { Importer } from '../import/importer';
import { problems, words } from './messages';
import { areNotesWaiting, putNotes } from './notes';

const sheetFileImporter: Importer = {
  recognises: (head) => isSheetFile(decodeHead(head) ?? ''),
  async plan(file, { pool, signal }) {
    const { notes, warnings } = await pool.run('scans', 'readNotes', file, { signal });
    const name = basename(file.name);
    return {
      format: words.sheetFile,
      contents: [words.notesOn(1)],
      warnings,
      apply: (edit) => void putNotes(edit, name, notes),
      review: (campaign) =>
        areNotesWaiting({ campaign }, name) ? [problems.noSuchScan(name)] : [],
    };
  },
};

const sheetLogImporter: Importer = {
  recognises: (head) => isSheetLog(decodeHead(head) ?? ''),
  async plan(file, { pool, signal }, choices) {
    const { rows, warnings } = await pool.run('scans', 'readLog', { file, choices }, { signal });
    return {
      format: words.sheetLog,
      contents: [words.notesOn(rows.length)],
      warnings,
      apply: (edit) => rows.forEach(({ scan, notes }) => putNotes(edit, scan, notes)),
      review: (campaign) =>
        rows
          .filter(({ scan }) => areNotesWaiting({ campaign }, scan))
          .map(({ scan }) => problems.noSuchScan(scan)),
    };
  },
};

export const SHEET_IMPORTERS: readonly Importer[] = [sheetFileImporter, sheetLogImporter];
