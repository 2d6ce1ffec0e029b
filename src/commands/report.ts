import { z } from 'zod';
import { defineCommand, FileResult, type Context } from '#campaign/command';
import { common, facts, MADE_UP, paragraph } from '#campaign/report/blocks';
import { bulletinChapter } from '#campaign/report/locations';
import { filesChapter } from '#campaign/report/network';
import { groundOf, studiesOf, type Compose } from '#campaign/study';
import { aboutOf, countContents } from '#campaign/summary';
import { reportTasks } from '#campaign/task-areas';
import { terms } from '#core/terms';
import { LANGUAGES, text } from '#core/text';
import { PROGRAM_VERSION } from '#core/version';
import { formatCount, formatTime } from '#figures/figures';
import type { ReportDocument } from '#figures/report/document';
import { folderNameFor } from './campaign/folders';

const CLOSING_CHAPTERS: readonly Compose[] = [bulletinChapter, filesChapter];

const MEDIA_TYPES = { html: 'text/html; charset=utf-8', pdf: 'application/pdf' };

async function composeReport(context: Context): Promise<ReportDocument> {
  const { campaign } = context;
  const ofStudies = await Promise.all(
    studiesOf(campaign).flatMap(({ chapters = [] }) => chapters.map((load) => load())),
  );
  const chapters = await Promise.all(
    [...ofStudies, ...CLOSING_CHAPTERS].map((compose) => compose(campaign, context)),
  );
  const { name, note, isMadeUp } = aboutOf(campaign);
  const counts = countContents(campaign);
  const day = formatTime(Date.now() * 1000, 0).slice(0, 10);
  return {
    title: name,
    subtitle: text(
      `Campaign report, written on ${day} by Sootline ${PROGRAM_VERSION}`,
      `Informe de campaña, escrito el ${day} por Sootline ${PROGRAM_VERSION}`,
    ),
    opening: [
      ...(isMadeUp ? [MADE_UP] : []),
      ...(note ? [paragraph(note)] : []),
      facts(
        [terms.stations, formatCount(counts.stations)],
        [common.events, formatCount(counts.events)],
        [text('Readings', 'Lecturas'), formatCount(counts.picks)],
        [terms.records, formatCount(counts.records)],
        [text('Sheets', 'Hojas'), formatCount(counts.sheets)],
      ),
    ],
    chapters: chapters.filter(({ blocks }) => blocks.length > 0),
  };
}

export const reportCommands = {
  'report.file': defineCommand({
    summary: "Give the campaign's report as HTML or PDF",
    input: z.object({ format: z.enum(['html', 'pdf']), language: z.enum(LANGUAGES).default('en') }),
    async run({ format, language }, context) {
      const { pool, signal } = context;
      const report = await composeReport(context);
      const content = await pool.run(
        reportTasks,
        'write',
        { report, format, language, ground: groundOf(context.campaign) },
        { signal },
      );
      return new FileResult(
        content,
        MEDIA_TYPES[format],
        `${folderNameFor(report.title)}.${format}`,
      );
    },
  }),
};
