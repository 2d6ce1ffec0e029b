import type { InboxFile } from '#campaign/inbox';
import { groupBy } from '#core/lists';
import { attemptAsync, type Problem } from '#core/problem';
import type { ScanFile } from '#formats/image/scan';
import type { SheetNotes } from '../formats/sheet-file';
import { withNotes } from '../sheets/notes';
import { sheetOf } from '../sheets/scan-importer';
import { nameKey } from '../sheets/sheet-names';
import { paperTasks } from '../task-areas';
import { problems } from './messages';
import type { Job, Paper } from './papers';

export type LogRow = Readonly<{ scan: string; notes: SheetNotes }>;
export type FilePaper = Paper & Readonly<{ file: ScanFile }>;
export type Refusal = Readonly<{ name: string; problem: Problem }>;

/** Each page of the files as a sheet, with its row of the log. Its id is its place in the list. */
export async function listScans(
  job: Job,
  scans: readonly InboxFile[],
  log: readonly LogRow[],
): Promise<{ papers: FilePaper[]; refused: Refusal[]; warnings: Problem[] }> {
  const [papers, refused]: [FilePaper[], Refusal[]] = [[], []];
  const rows = groupBy(log, ({ scan }) => nameKey(scan));
  const namesakes = groupBy(scans, ({ name }) => nameKey(name));
  const unmatched = new Set(log);
  for (const scan of scans) {
    const key = nameKey(scan.name);
    // Of scans with one name, a row means the one in the folder that it names.
    const isShared = namesakes.get(key)!.length > 1;
    const own = (rows.get(key) ?? []).filter((row) => !isShared || isInFolder(scan.name, row.scan));
    const listed = await attemptAsync(() => job.pool.run(paperTasks, 'listScans', scan, job));
    if (listed.problem) refused.push({ name: scan.name, problem: listed.problem });
    for (const [at, header] of (listed.value ?? []).entries()) {
      const id = String(papers.length);
      const sheet = { id, ...sheetOf({ id, name: scan.name }, header, listed.value!.length > 1) };
      const matches = own.filter(({ notes: { page } }) => (page ? page === header.page : at === 0));
      const row =
        matches.length === 1 ? matches[0] : matches.find((one) => isInFolder(scan.name, one.scan));
      if (row) unmatched.delete(row);
      papers.push({
        ...(row ? withNotes(sheet, row.notes) : sheet),
        ...(isShared && row && { name: row.scan }),
        file: { ...scan, page: header.page },
      });
    }
  }
  const hasStylus = log.some(({ notes }) => notes.stylusLengthMm !== undefined);
  const missing = [...unmatched].map(({ scan }) => problems.scanMissing(scan));
  return { papers, refused, warnings: [...missing, ...(hasStylus ? [] : [problems.noStylus])] };
}

function isInFolder(path: string, logged: string): boolean {
  const [own, named] = [path, logged].map((one) => one.toLowerCase().split(/[\\/]/).slice(0, -1));
  return named.length > 0 && own.slice(-named.length).join('/') === named.join('/');
}
