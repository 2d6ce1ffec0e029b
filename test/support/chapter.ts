import { z } from 'zod';
import { defineCommand, runCommand } from '#campaign/command';
import type { Compose } from '#campaign/study';

/** One chapter of the report, without the time that all the others take. */
export function chapterOf(compose: Compose, session) {
  const run = (_, context) => compose(context.campaign, context);
  return runCommand(defineCommand({ summary: '', input: z.object({}), run }), {}, session);
}
