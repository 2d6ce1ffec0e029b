import { join } from 'node:path';
import { z } from 'zod';
import { about } from '#campaign/collections';
import { defineCommand, type Context } from '#campaign/command';
import type { Example } from '#campaign/example';
import { text } from '#core/text';
import { isCampaignFolder } from '#store/format';
import { isSamePath } from '#store/same-path';
import { generateCampaign } from './campaign/generate';
import { homeFolder } from './campaign/home';
import { remember } from './campaign/opening';
import { readPreferences } from './campaign/preferences';
import { openFolder, SCHEMA } from './schema';

export const EXAMPLES: readonly Example[] = SCHEMA.studies.flatMap(({ examples = [] }) => examples);

const LABEL = text('Make the example', 'Crear el ejemplo');

function folderOf(id: string): string {
  return join(homeFolder(), 'examples', id);
}

async function fillExample(example: Example, context: Context): Promise<void> {
  const { title, credit, isMadeUp } = example;
  const name = title[readPreferences().language ?? 'en'];
  context.campaign.change(LABEL, (edit) =>
    edit.put(about, { id: 'about', name, note: credit, isMadeUp }),
  );
  await example.fill(context);
}

export const exampleCommands = {
  'examples.list': defineCommand({
    summary: 'List the example campaigns',
    input: z.object({}),
    run: (_, { session: { campaign } }) =>
      EXAMPLES.map(({ id, title, hint, isMadeUp, page = null }) => {
        const isOpen = campaign !== null && isSamePath(campaign.folder, folderOf(id));
        return { id, title, hint, isMadeUp, page, isOpen };
      }),
  }),

  /** Makes the example the first time. After that it opens as the user left it. */
  'examples.open': defineCommand({
    summary: 'Open an example campaign, making it the first time',
    input: z.object({ id: z.enum(EXAMPLES.map(({ id }) => id)) }),
    async run({ id }, { session, signal, report }) {
      const example = EXAMPLES.find((one) => one.id === id)!;
      const folder = folderOf(id);
      if (isCampaignFolder(folder)) session.use(openFolder(folder));
      else {
        const fill = (context: Context): Promise<void> => fillExample(example, context);
        await generateCampaign(folder, fill, session, { signal, report });
      }
      remember(session.campaign);
      return { folder, workspace: example.workspace };
    },
  }),
};
