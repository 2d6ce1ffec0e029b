import { safekeepingCommands } from '#commands/safekeeping/index';
import { attemptAsync } from '#core/problem';
import type { Terminal } from '#terminal/terminal';

/** Before a change. A backup that cannot be made is no reason to refuse the work. */
export async function backUp(terminal: Terminal): Promise<void> {
  const make = safekeepingCommands['backups.make'];
  const { problem } = await attemptAsync(() => terminal.run(make, { onlyIfDue: true }));
  if (problem) terminal.warn([problem]);
}
