import { z } from 'zod';
import { composeBulletin, type Contents } from '#campaign/bulletin/compose';
import { chooseEvents } from '#campaign/bulletin/entries';
import { problems, said } from '#campaign/bulletin/messages';
import { defineCommand, FileResult } from '#campaign/command';
import { groundOf } from '#campaign/study';
import { reportTasks } from '#campaign/task-areas';
import { InputError } from '#core/problem';
import { sum } from '#core/statistics';
import { LANGUAGES } from '#core/text';
import { formatIso } from '#core/time';
import { writeTextReport } from '#formats/report/text';
import type { Campaign } from '#store/campaign';
import { folderNameFor } from './campaign/folders';

const PREVIEWED_EVENTS = 20;
const FORMATS = {
  text: { mediaType: 'text/plain; charset=utf-8', extension: 'txt', mostRows: 300_000 },
  pdf: { mediaType: 'application/pdf', extension: 'pdf', mostRows: 50_000 },
};

const end = z.number().int().min(-6e15).max(9e15).nullable().default(null);
const choiceSchema = z.object({
  fromUs: end,
  toUs: end,
  confirmedOnly: z.boolean().default(false),
  withPhases: z.boolean().default(true),
  language: z.enum(LANGUAGES).default('en'),
});

function contentsOf(campaign: Campaign, choice: z.infer<typeof choiceSchema>): Contents {
  if ((choice.toUs ?? Infinity) < (choice.fromUs ?? -Infinity))
    throw new InputError(problems.backwards);
  return { ...choice, ...chooseEvents(campaign, choice) };
}

export const bulletinCommands = {
  'bulletin.preview': defineCommand({
    summary: "Give a bulletin's text for its first events, and count them all",
    input: choiceSchema,
    async run(choice, context) {
      const contents = contentsOf(context.campaign, choice);
      const bulletin = await composeBulletin(context, contents, PREVIEWED_EVENTS);
      const eventCount = contents.listed.length;
      const shownCount = Math.min(eventCount, PREVIEWED_EVENTS);
      return { text: writeTextReport(bulletin, choice.language), eventCount, shownCount };
    },
  }),

  'bulletin.file': defineCommand({
    summary: "Give a period's bulletin as text or PDF",
    input: choiceSchema.extend({ format: z.enum(['text', 'pdf']) }),
    async run({ format, ...choice }, context) {
      const { campaign, pool, signal } = context;
      const { language, withPhases, fromUs, toUs } = choice;
      const { mediaType, extension, mostRows } = FORMATS[format];
      const contents = contentsOf(campaign, choice);
      const rows = sum(contents.listed.map((one) => 1 + (withPhases ? one.readingCount : 0)));
      if (rows > mostRows) throw new InputError(problems.tooMany(rows, mostRows));
      const report = await composeBulletin(context, contents);
      const content =
        format === 'text'
          ? writeTextReport(report, language)
          : await pool.run(
              reportTasks,
              'write',
              { report, format, language, ground: groundOf(campaign) },
              { signal },
            );
      const days = [fromUs, toUs].flatMap((us) => (us === null ? [] : formatIso(us).slice(0, 10)));
      const name = [folderNameFor(report.title), said.fileName[language], ...days].join(' ');
      return new FileResult(content, mediaType, `${name}.${extension}`);
    },
  }),
};
