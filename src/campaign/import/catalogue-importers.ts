import { InputError } from '#core/problem';
import { BULLETIN_KINDS, recogniseBulletin, type BulletinKind } from '#formats/bulletin/recognise';
import { decodeHead } from '#formats/text/decode';
import type { ReadChoices } from '#formats/text/options';
import { UNREAD_FORMATS } from '#formats/unread-formats';
import { fileTasks } from '../task-areas';
import { cataloguePlan } from './catalogue-plan';
import type { Importer } from './importer';

const CHOICES: Partial<Record<BulletinKind, (keyof ReadChoices)[]>> = {
  hypoinverse: ['firstYear'],
  'hypoinverse-model': ['vpVs'],
};

export const CATALOGUE_IMPORTERS: readonly Importer[] = BULLETIN_KINDS.map((kind) => ({
  recognises: (head) => recogniseBulletin(decodeHead(head) ?? '') === kind,
  plan: async (file, { pool, signal }, choices) => ({
    ...cataloguePlan(
      await pool.run(fileTasks, 'readBulletinFile', { file, kind, choices }, { signal }),
    ),
    choices: CHOICES[kind] ?? [],
  }),
}));

/** These only refuse a file by its format's name, before it could pass for cards or a table. */
export const UNREAD_IMPORTERS: readonly Importer[] = UNREAD_FORMATS.map(
  ({ recognises, refusal }) => ({
    recognises,
    plan: () => Promise.reject(new InputError(refusal)),
  }),
);
