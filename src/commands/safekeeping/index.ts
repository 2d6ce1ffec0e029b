import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { attemptAsync, valueOrThrow } from '#core/problem';
import { isBackupDue, listBackups } from '#store/backups';
import { typedFolder } from '../campaign/folders';
import { openFolder } from '../schema';
import { safekeepingTasks } from '../task-areas';

/** A damaged campaign cannot be open, so these take its folder. */
const input = z.object({ folder: z.string().min(1).max(4096) });

export const safekeepingCommands = {
  /** With `onlyIfDue`, gives null where the last backup is recent or nothing has changed. */
  'backups.make': defineCommand({
    summary: "Back up the campaign's records",
    input: z.object({ onlyIfDue: z.boolean().default(false) }),
    run({ onlyIfDue }, { campaign: { folder, notices }, pool }) {
      const isReadOnly = notices.some(({ code }) => code === 'read-only');
      if (onlyIfDue && (isReadOnly || !isBackupDue(folder))) return null;
      return pool.run(safekeepingTasks, 'makeBackup', folder);
    },
  }),

  'backups.list': defineCommand({
    summary: 'List the backups of the campaign in a folder',
    input,
    run: ({ folder }) => listBackups(typedFolder(folder)),
  }),

  'backups.check': defineCommand({
    summary: 'Verify every record and original of the campaign in a folder',
    input,
    run: ({ folder }, { pool, signal, report }) =>
      pool.run(safekeepingTasks, 'check', typedFolder(folder), {
        signal,
        onProgress: (fraction) => report({ fraction }),
      }),
  }),

  /** Leaves the restored campaign open. */
  'backups.restore': defineCommand({
    summary: 'Return the campaign in a folder to a backup, and open it',
    input: input.extend({ name: z.string().optional() }),
    async run(given, { session, pool }) {
      const folder = typedFolder(given.folder);
      const before = session.campaign?.folder;
      session.use(null);
      const outcome = await attemptAsync(() =>
        pool.run(safekeepingTasks, 'restore', { folder, name: given.name }),
      );
      const reopened = outcome.problem ? before : folder;
      if (reopened) session.use(openFolder(reopened));
      return valueOrThrow(outcome);
    },
  }),
};
