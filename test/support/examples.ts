import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { vi } from 'vitest';
import { runCommand } from '#campaign/command';
import { COMMANDS } from '#commands/index';
import { scratchFolder, scratchSession } from './scratch';

/** A session on that example, or on an empty campaign, with ways to command it and to import text. */
export async function exampleSession(id?: string) {
  vi.stubEnv('SOOTLINE_HOME', scratchFolder());
  const session = scratchSession();
  const run = (name: string, input = {}) => runCommand(COMMANDS[name], input, session);
  if (id) await run('examples.open', { id });
  async function bring(name: string, content: string | Uint8Array) {
    const path = join(scratchFolder(), name);
    writeFileSync(path, content);
    return (await run('import.apply', { files: [session.inbox.add(path, name)] }))[0];
  }
  return { session, run, bring };
}
