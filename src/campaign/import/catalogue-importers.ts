import { BULLETIN_KINDS, recogniseBulletin } from '#formats/bulletin/recognise';
import { decodeHead } from '#formats/text/decode';
import { fileTasks } from '../task-areas';
import { cataloguePlan } from './catalogue-plan';
import type { Importer } from './importer';

export const CATALOGUE_IMPORTERS: readonly Importer[] = BULLETIN_KINDS.map((kind) => ({
  recognises: (head) => recogniseBulletin(decodeHead(head) ?? '') === kind,
  plan: async (file, { pool, signal }, choices) => ({
    ...cataloguePlan(
      await pool.run(fileTasks, 'readBulletinFile', { file, kind, choices }, { signal }),
    ),
    choices: kind === 'hypoinverse' ? ['firstYear'] : [],
  }),
}));
