import { makeBackup, restoreBackup, type Backup } from '#campaign/backups';
import { checkCampaign } from '#campaign/soundness';
import { SCHEMA } from '#commands/schema';
import type { Problem } from '#core/problem';
import type { TaskContext } from '../task-context';

export { makeBackup } from '#campaign/backups';

export function check(folder: string, { report }: TaskContext): Promise<Problem[]> {
  return checkCampaign(folder, SCHEMA, report);
}

export function restore({ folder, name }: { folder: string; name?: string }): Backup {
  return restoreBackup(folder, name);
}
