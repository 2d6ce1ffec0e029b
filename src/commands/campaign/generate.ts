import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { z } from 'zod';
import { defineCommand, runCommand, type Context, type JobControl } from '#campaign/command';
import { Session } from '#campaign/session';
import { InputError } from '#core/problem';
import { asideOf, flushFile, flushFolder, putInPlace, removeIfPossible } from '#store/durable';
import { DATABASE_NAME } from '#store/format';
import { problems } from '#store/messages';
import { createFolder, openFolder } from '../schema';

/** Makes a campaign in a new folder and opens it. */
export function generateCampaign(
  folder: string,
  fill: (context: Context) => Promise<void>,
  session: Session,
  control?: JobControl,
): Promise<void> {
  const filling = defineCommand({
    summary: 'Fill a campaign that is being generated',
    input: z.object({}),
    async run(_, context) {
      await fill(context);
      context.campaign.forgetHistory();
    },
  });
  return buildAside(folder, session, async (aside) => {
    const builder = new Session(session.pool);
    try {
      builder.use(createFolder(aside));
      await runCommand(filling, {}, builder, control);
    } finally {
      builder.use(null);
    }
  });
}

/** Copies a campaign that comes with the program to a new folder, and opens it. */
export function copyCampaign(source: string, folder: string, session: Session): Promise<void> {
  const kept = readdirSync(join(source, 'originals')).map((name) => join('originals', name));
  return buildAside(folder, session, async (aside) => {
    try {
      mkdirSync(join(aside, 'originals'), { recursive: true });
      // The bytes alone: the source may be read-only, or lie inside Electron's archive.
      for (const name of [DATABASE_NAME, ...kept])
        writeFileSync(join(aside, name), readFileSync(join(source, name)));
      for (const name of [DATABASE_NAME, ...kept]) flushFile(join(aside, name));
      for (const one of [join(aside, 'originals'), aside]) flushFolder(one);
    } catch (error) {
      throw new InputError(problems.cannotWrite(folder, (error as Error).message));
    }
  });
}

/** So that half a campaign is never seen. */
async function buildAside(
  folder: string,
  session: Session,
  build: (aside: string) => Promise<void>,
): Promise<void> {
  mkdirSync(dirname(folder), { recursive: true });
  const aside = asideOf(folder);
  try {
    await build(aside);
    putInPlace(aside, folder);
  } finally {
    removeIfPossible(aside);
  }
  session.use(openFolder(folder));
}
