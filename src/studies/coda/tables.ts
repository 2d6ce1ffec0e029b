import { z } from 'zod';
import { defineCommand, FileResult } from '#campaign/command';
import type { TableTaker } from '#campaign/study';
import { groupBy } from '#core/lists';
import { InputError } from '#core/problem';
import { writeCodaRows, type CodaRow } from '#formats/table/kinds/coda-q';
import type { Campaign } from '#store/campaign';
import { changePaths } from './choices';
import { tablePathIdentity, tablePaths, type TablePath } from './collections';
import { problems } from './messages';
import { eventNameOf } from './method/study';
import { codaSettings, studyPaths } from './results';

type Given = Omit<TablePath, 'id'> & { group?: string };

function pathsIn(campaign: Campaign, rows: readonly CodaRow[]): Given[] {
  const usual = codaSettings(campaign).method;
  const parted = rows.map(({ event = '', station, timeUs, method = usual, group, ...fit }) => ({
    path: { event, station, timeUs, method },
    group,
    fit,
  }));
  return [...groupBy(parted, ({ path }) => tablePathIdentity(path)).values()].map((own) => ({
    ...own[0].path,
    group: own.find(({ group }) => group)?.group,
    fits: own.map(({ fit }) => fit),
  }));
}

function storedPaths(campaign: Campaign): Map<string, TablePath> {
  return new Map(campaign.all(tablePaths).map((one) => [tablePathIdentity(one), one]));
}

/** A row replaces the one of the same event, station, time, method and window. */
export const codaTables: TableTaker = {
  lacks: (campaign, { codaRows = [] }) => {
    const stored = codaRows.length > 0 ? storedPaths(campaign) : new Map();
    return pathsIn(campaign, codaRows).some((path) => !stored.has(tablePathIdentity(path)));
  },
  take(edit, { codaRows = [] }) {
    if (codaRows.length === 0) return [];
    const { campaign } = edit;
    const stored = storedPaths(campaign);
    let replaced = 0;
    const groups = pathsIn(campaign, codaRows).flatMap(({ group, ...path }) => {
      const { id = campaign.nextId(tablePaths), fits = [] } =
        stored.get(tablePathIdentity(path)) ?? {};
      const kept = fits.filter(({ windowS }) => !path.fits.some((fit) => fit.windowS === windowS));
      replaced += fits.length - kept.length;
      edit.put(tablePaths, { ...path, id, fits: [...kept, ...path.fits] });
      return group ? [[{ tablePathId: id }, { group }] as const] : [];
    });
    changePaths(edit, groups);
    return [
      ...(codaRows.some(({ method }) => !method)
        ? [problems.methodAssumed(codaSettings(campaign).method)]
        : []),
      ...(replaced > 0 ? [problems.replaced(replaced)] : []),
    ];
  },
};

export const tableCommands = {
  /** Stale paths and those that are left out stay out, as the table has no way to say so. */
  'coda.exportTable': defineCommand({
    summary: 'Give the Q/f of envelopes and imported paths as a table that imports again',
    input: z.object({}),
    run(_, { campaign }) {
      const { method } = codaSettings(campaign);
      const rows = studyPaths(campaign)
        .filter(
          ({ source, station, isStale, isExcluded }) =>
            source.kind !== 'record' && station && !isStale && !isExcluded,
        )
        .flatMap((path) =>
          path.fits
            .filter(({ isSpoilt }) => !isSpoilt)
            .map(({ windowS, qOverF, qOverFError, quality }): CodaRow => {
              const { station, timeUs, group } = path;
              const fit = { windowS, qOverF, qOverFError: qOverFError || undefined, quality };
              return { event: eventNameOf(path), station, timeUs, method, group, ...fit };
            }),
        );
      if (rows.length === 0) throw new InputError(problems.noBaseline);
      return new FileResult(writeCodaRows(rows), 'text/csv', 'coda-q-over-f.csv');
    },
  }),
};
