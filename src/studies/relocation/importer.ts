import type { Importer } from '#campaign/import/importer';
import { verbatim } from '#core/text';
import { differenceFiles } from './collections';
import { isDifferenceFile } from './formats/recognise';
import { contents } from './messages';
import { relocationTasks } from './task-areas';

export const differenceImporter: Importer = {
  recognises: isDifferenceFile,
  async plan(file, { pool, signal }) {
    const found = await pool.run(relocationTasks, 'describeFile', file, { signal });
    const { kind, pairs, times, events, warnings } = found;
    return {
      format: verbatim(`hypoDD ${kind === 'catalogue' ? 'dt.ct' : 'dt.cc'}`),
      contents: [contents(times, pairs, events)],
      warnings,
      apply: (edit, { id }) => edit.put(differenceFiles, { id, kind, pairs, times, isUsed: true }),
      addsTo: (campaign, id) => !campaign.find(differenceFiles, id)?.isUsed,
    };
  },
};
