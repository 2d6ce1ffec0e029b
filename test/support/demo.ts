import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Session } from '#campaign/session';
import { createDemo } from '#commands/demo';
import { InlinePool } from '#jobs/pool';
import { scratchFolder } from './scratch';

/** A session on a new demo, which has a record of nearly every kind. */
export async function demoSession() {
  const session = new Session(new InlinePool());
  await createDemo(join(scratchFolder(), 'demo'), session);
  onTestFinished(() => session.close());
  return session;
}
