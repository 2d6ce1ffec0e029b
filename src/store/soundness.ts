import { createHash } from 'node:crypto';
import { createReadStream } from 'node:fs';
import { join } from 'node:path';
import { attempt, type Problem } from '#core/problem';
import { Campaign, type Schema } from './campaign';
import { connect, DATABASE_NAME, isOurs, type Database } from './format';
import { problems } from './messages';
import { originalPath, originals } from './originals';
import { Records } from './records';

const MOST_FAULTS = 20;

/** SQLite checks its own structure. Only the hashes can tell that a record's content has rotted. */
export function databaseFaults(file: string): string[] {
  let database: Database | undefined;
  try {
    database = connect(file);
    if (!isOurs(database)) return ['not a campaign'];
    const faults: string[] = database
      .prepare(`PRAGMA integrity_check(${MOST_FAULTS})`)
      .all()
      .flatMap(({ integrity_check: said }) => (said === 'ok' ? [] : said));
    for (const { collection, id } of new Records(database).spoilt())
      faults.push(`${collection}/${id}`);
    return faults.slice(0, MOST_FAULTS);
  } catch (error) {
    return [(error as Error).message];
  } finally {
    database?.close();
  }
}

export async function hashFile(path: string): Promise<string> {
  const hash = createHash('sha256');
  for await (const chunk of createReadStream(path, { highWaterMark: 1 << 20 })) hash.update(chunk);
  return hash.digest('hex');
}

/** Reads every record and every original, and gives what is wrong. */
export async function checkCampaign(
  folder: string,
  schema: Schema,
  report: (fraction: number) => void,
): Promise<Problem[]> {
  const { value: campaign, problem } = attempt(() => Campaign.open(folder, schema));
  if (problem) return [problem];
  try {
    const faults = databaseFaults(join(folder, DATABASE_NAME));
    if (faults.length > 0) return [problems.damaged(folder, faults.join(', '))];
    const found: Problem[] = [];
    const kept = campaign.all(originals);
    for (const [index, { id, name }] of kept.entries()) {
      const hash = await hashFile(originalPath(campaign, id)).catch(() => null);
      if (hash !== id) found.push({ ...problems.originalSpoilt(id), place: { file: name } });
      report((index + 1) / kept.length);
    }
    return found;
  } finally {
    campaign.close();
  }
}
