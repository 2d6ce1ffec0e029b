import { recogniseCards, type CardFile } from '#formats/hypo71/recognise';
import { isWorkbook } from '#formats/table/workbook-signs';
import { decodeHead } from '#formats/text/decode';
import type { Campaign } from '#store/campaign';
import { studiesOf } from '../study';
import { fileTasks } from '../task-areas';
import { CATALOGUE_IMPORTERS, UNREAD_IMPORTERS } from './catalogue-importers';
import { cataloguePlan } from './catalogue-plan';
import type { Importer } from './importer';

function cardImporter(kind: CardFile): Importer {
  return {
    recognises: (head) => recogniseCards(decodeHead(head) ?? '') === kind,
    plan: async (file, { pool, signal }, choices) => ({
      ...cataloguePlan(await pool.run(fileTasks, 'readCards', { file, kind, choices }, { signal })),
      choices: ['firstYear'],
    }),
  };
}

const tableImporter: Importer = {
  recognises: (head) => isWorkbook(head) || decodeHead(head) !== null,
  plan: async (file, { pool, signal }, choices) =>
    cataloguePlan(await pool.run(fileTasks, 'readTables', { file, choices }, { signal })),
};

/** The first that recognises a file gets it. Tables come last, as they take any text. */
export function importersOf(campaign: Campaign): Importer[] {
  return [
    ...studiesOf(campaign).flatMap(({ importers = [] }) => importers),
    ...CATALOGUE_IMPORTERS,
    ...UNREAD_IMPORTERS,
    cardImporter('deck'),
    cardImporter('phase-cards'),
    cardImporter('summary-cards'),
    tableImporter,
  ];
}
