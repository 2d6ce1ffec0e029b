import { mkdirSync } from 'node:fs';
import { dirname } from 'node:path';
import { z } from 'zod';
import { defineCommand, runCommand, type Context, type JobControl } from '#campaign/command';
import { Session } from '#campaign/session';
import { asideOf, putInPlace, removeIfPossible } from '#store/durable';
import { createFolder, openFolder } from '../schema';

/** Makes a campaign in a new folder and opens it. It is built aside, so half of one is never seen. */
export async function generateCampaign(
  folder: string,
  fill: (context: Context) => Promise<void>,
  session: Session,
  control?: JobControl,
): Promise<void> {
  mkdirSync(dirname(folder), { recursive: true });
  const aside = asideOf(folder);
  const builder = new Session(session.pool);
  const filling = defineCommand({
    summary: 'Fill a campaign that is being generated',
    input: z.object({}),
    async run(_, context) {
      await fill(context);
      context.campaign.forgetHistory();
    },
  });
  try {
    builder.use(createFolder(aside));
    await runCommand(filling, {}, builder, control);
    builder.use(null);
    putInPlace(aside, folder);
  } finally {
    builder.use(null);
    removeIfPossible(aside);
  }
  session.use(openFolder(folder));
}
