import type { Importer } from '#campaign/import/importer';
import { attempt } from '#core/problem';
import { foldCode } from '#core/station';
import { decodeHead } from '#formats/text/decode';
import { importedCrusts } from './collections';
import { isResultsTable, resultsTable } from './formats/results-table';
import { stationCount } from './messages';
import { crustTasks } from './task-areas';

/** Results by station, from a paper or an earlier campaign, to set beside those computed here. */
export const resultsImporter: Importer = {
  recognises: (head) => attempt(() => isResultsTable(decodeHead(head) ?? '')).value ?? false,
  async plan(file, { pool, signal }, choices) {
    const { rows, warnings } = await pool.run(
      crustTasks,
      'readResultsFile',
      { file, choices },
      { signal },
    );
    return {
      format: resultsTable.title,
      contents: [stationCount(rows.length)],
      warnings,
      addsTo: (campaign) => campaign.count(importedCrusts) === 0,
      apply(edit) {
        const held = new Map(edit.campaign.ids(importedCrusts).map((id) => [foldCode(id), id]));
        for (const { station, ...figures } of rows)
          edit.put(importedCrusts, { id: held.get(foldCode(station)) ?? station, ...figures });
      },
    };
  },
};
