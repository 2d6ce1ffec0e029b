import { EVENT_FILES, recogniseBulletin, STATION_FILES } from '#formats/bulletin/recognise';
import { decodeHead } from '#formats/text/decode';
import { cataloguePlan } from './catalogue-plan';
import type { Importer } from './importer';

const KINDS = [...EVENT_FILES, ...STATION_FILES];

export const CATALOGUE_IMPORTERS: readonly Importer[] = KINDS.map((kind) => ({
  recognises: (head) => recogniseBulletin(decodeHead(head) ?? '') === kind,
  plan: async (file, { pool, signal }, choices) => ({
    ...cataloguePlan(
      await pool.run('files', 'readBulletinFile', { file, kind, choices }, { signal }),
    ),
    choices: kind === 'hypoinverse' ? ['firstYear'] : [],
  }),
}));
