import { z } from 'zod';
import { MEDIA, type Holding } from '#core/holding';
import { defineCommand } from './command';
import { studiesOf } from './study';

export const archiveCommands = {
  'archive.list': defineCommand({
    summary: 'List the sheets, cassettes and digital records, with their times and progress',
    input: z.object({ medium: z.enum(MEDIA).optional() }),
    run: ({ medium }, { campaign }): Holding[] =>
      studiesOf(campaign).flatMap(({ holdings }) =>
        holdings && holdings.medium === (medium ?? holdings.medium) ? holdings.list(campaign) : [],
      ),
  }),
};
