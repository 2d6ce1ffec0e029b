import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Session } from '#campaign/session';
import { createFolder } from '#commands/schema';
import { InlinePool } from '#jobs/pool';

/** An empty folder that goes when the test ends. */
export function scratchFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'sootline-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** A session on a new, empty campaign. */
export function scratchSession() {
  const session = new Session(new InlinePool());
  session.use(createFolder(join(scratchFolder(), 'campaign')));
  onTestFinished(() => session.close());
  return session;
}
