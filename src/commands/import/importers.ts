import { recogniseCards, type CardFile } from '#formats/hypo71/recognise';
import { isWorkbook } from '#formats/table/workbook';
import { decodeHead } from '#formats/text/decode';
import { scanImporter } from '../paper/scan-importer';
import { RECORD_IMPORTERS } from '../records/importers';
import { CATALOGUE_IMPORTERS } from './catalogue-importers';
import { OVERLAY_IMPORTERS } from '../catalogue/importers';
import { MODEL_IMPORTERS } from '../inversion/importers';
import { SHEET_IMPORTERS } from '../paper/notes-importers';
import { cataloguePlan } from './catalogue-plan';
import type { Importer } from './importer';

function cardImporter(kind: CardFile): Importer {
  return {
    recognises: (head) => recogniseCards(decodeHead(head) ?? '') === kind,
    plan: async (file, { pool, signal }, choices) => ({
      ...cataloguePlan(await pool.run('files', 'readCards', { file, kind, choices }, { signal })),
      choices: ['firstYear'],
    }),
  };
}

const tableImporter: Importer = {
  recognises: (head) => isWorkbook(head) || decodeHead(head) !== null,
  plan: async (file, { pool, signal }, choices) =>
    cataloguePlan(await pool.run('files', 'readTables', { file, choices }, { signal })),
};

/** The first that recognises a file gets it. Tables come last, as they take any text. */
export const IMPORTERS: readonly Importer[] = [
  scanImporter,
  ...RECORD_IMPORTERS,
  ...SHEET_IMPORTERS,
  ...MODEL_IMPORTERS,
  ...OVERLAY_IMPORTERS,
  ...CATALOGUE_IMPORTERS,
  cardImporter('deck'),
  cardImporter('phase-cards'),
  cardImporter('summary-cards'),
  tableImporter,
];
