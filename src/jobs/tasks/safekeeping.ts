import { SCHEMA } from '#commands/schema';
import type { Problem } from '#core/problem';
import { makeBackup, restoreBackup, type Backup } from '#store/backups';
import { checkCampaign } from '#store/soundness';
import type { TaskContext } from '../task-context';

export { makeBackup } from '#store/backups';

export function check(folder: string, { report }: TaskContext): Promise<Problem[]> {
  return checkCampaign(folder, SCHEMA, report);
}

export function restore({ folder, name }: { folder: string; name?: string }): Backup {
  return restoreBackup(folder, name);
}
