import type { Problem } from '#core/problem';
import type { TaskContext } from '#jobs/task-context';
import { restoreBackup, type Backup } from '#store/backups';
import { checkCampaign } from '#store/soundness';
import { SCHEMA } from '../schema';

export { makeBackup } from '#store/backups';

export function check(folder: string, { report }: TaskContext): Promise<Problem[]> {
  return checkCampaign(folder, SCHEMA, report);
}

export function restore({ folder, name }: { folder: string; name?: string }): Backup {
  return restoreBackup(folder, name);
}
