import { existsSync } from 'node:fs';
import { basename, join } from 'node:path';
import { attempt, type Problem } from '#core/problem';
import { joinTexts, verbatim, type Text } from '#core/text';
import { Campaign, type Schema } from './campaign';
import { connect, DATABASE_NAME, isCutShort, isOurs, type Database } from './format';
import { faults, problems } from './messages';
import { isOriginalSound, originals, type Original } from './originals';
import { Records } from './records';

const MOST_FAULTS = 20;

type Faults = Readonly<{ present: Text[]; history: Text[] }>;

/** SQLite checks its own structure. Only the hashes can tell that a record's content has rotted. */
function faultsIn(file: string, { readsHistory }: { readsHistory: boolean }): Faults {
  let database: Database | undefined;
  try {
    if (!existsSync(file)) return { present: [faults.missing(basename(file))], history: [] };
    database = connect(file);
    if (!isOurs(database)) return { present: [faults.notOurs], history: [] };
    const structure: Text[] = database
      .prepare(`PRAGMA integrity_check(${MOST_FAULTS})`)
      .all()
      .flatMap(({ integrity_check: said }) => (said === 'ok' ? [] : verbatim(said)));
    if (isCutShort(database, file)) structure.push(faults.cutShort);
    const records = new Records(database);
    const altered = (count: number): Text[] => (count > 0 ? [faults.altered(count)] : []);
    return {
      present: [...structure, ...altered(records.spoilt('records'))],
      history: readsHistory ? altered(records.spoilt('changes')) : [],
    };
  } catch (error) {
    return { present: [verbatim((error as Error).message)], history: [] };
  } finally {
    database?.close();
  }
}

/** Of the present records. A damaged undo history is no reason to refuse a backup of them. */
export function databaseFaults(file: string): Text[] {
  return faultsIn(file, { readsHistory: false }).present;
}

export function originalProblem({ id, name }: Original): Problem {
  return { ...problems.originalSpoilt(id), place: { file: name } };
}

/** Reads every record, the undo history and every original, and gives what is wrong. */
export async function checkCampaign(
  folder: string,
  schema: Schema,
  report: (fraction: number) => void,
): Promise<Problem[]> {
  const { value: campaign, problem } = attempt(() => Campaign.open(folder, schema));
  if (problem) return [problem];
  try {
    const { present, history } = faultsIn(join(folder, DATABASE_NAME), { readsHistory: true });
    if (present.length > 0) return [problems.damaged(folder, joinTexts(present, ', '))];
    const found = history.length > 0 ? [problems.damagedHistory(joinTexts(history, ', '))] : [];
    const lineage = attempt(() => campaign.steps());
    if (lineage.problem) found.push(lineage.problem);
    const kept = campaign.all(originals);
    for (const [index, original] of kept.entries()) {
      if (!(await isOriginalSound(campaign, original.id))) found.push(originalProblem(original));
      report((index + 1) / kept.length);
    }
    return found;
  } finally {
    campaign.close();
  }
}
