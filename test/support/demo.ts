import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import { Session } from '#campaign/session';
import { copyCampaign } from '#commands/campaign/generate';
import { InlinePool } from '#jobs/pool';
import { builtDemo } from './built-demo';
import { scratchFolder } from './scratch';

/** A session on a new demo, which has a record of nearly every kind. */
export async function demoSession() {
  const session = new Session(new InlinePool());
  await copyCampaign(builtDemo(), join(scratchFolder(), 'demo'), session);
  onTestFinished(() => session.close());
  return session;
}
