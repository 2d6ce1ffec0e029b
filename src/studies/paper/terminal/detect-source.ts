import { resolve } from 'node:path';
import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { InputError, type Problem } from '#core/problem';
import { formatIso, type TimeUs } from '#core/time';
import { imageFormatOf } from '#formats/image/signature';
import { readChoicesSchema, type ReadChoices } from '#formats/text/options';
import type { DetectSource } from '#terminal/detect-source';
import { fixed, type Table } from '#terminal/report';
import type { Terminal } from '#terminal/terminal';
import { DrawerOfFiles, type FittedCoda, type SheetOutcome } from '../drawer/from-files';
import { problems } from '../drawer/messages';
import type { Job } from '../drawer/papers';
import { scanTasks } from '../task-areas';

type Options = ReadChoices & Readonly<{ log?: string; coda?: true }>;

/** Scans of drum sheets, for `sootline detect`. */
export const sheetSource: DetectSource<Options> = {
  addOptions(subcommand) {
    subcommand
      .option('--log <file>', 'log of the sheets, from which scans are dated')
      .option('--coda', "add Sato's Q/f over 20 s from each legible coda on paper");
  },

  claims: (path, head, { log }) => imageFormatOf(head) !== null || isLog(path, log),

  async read(terminal, paths, options, setup) {
    if (options.log === undefined) throw new InputError(problems.noLog, { file: paths[0] });
    const fileAt = (path: string) => terminal.session.inbox.get(terminal.file(path));
    const drawer = new DrawerOfFiles(setup);
    const { picks, watches } = await asJob(terminal, async (job) => {
      const input = { file: fileAt(options.log!), choices: readChoicesSchema.parse(options) };
      const log = await job.pool.run(scanTasks, 'readLog', input);
      const scans = paths.filter((path) => !isLog(path, options.log)).map(fileAt);
      const read = await drawer.read(job, scans, log.rows);
      terminal.warn([...log.warnings, ...read.warnings]);
      return read;
    });
    return {
      picks,
      watches,
      async finish(found) {
        const { events, sheets, codas } = await asJob(terminal, (job) =>
          drawer.finish(job, found, !!options.coda),
        );
        terminal.warn(sheets.flatMap(({ scan, doubts }) => doubts.map((one) => about(scan, one))));
        return {
          events,
          json: { sheets: sheets.map(sheetJson), codas },
          tables: [sheetsTable(sheets), ...(options.coda ? [codasTable(codas)] : [])],
        };
      },
    };
  },
};

function isLog(path: string, log?: string): boolean {
  return log !== undefined && resolve(path) === resolve(log);
}

function asJob<Result>(terminal: Terminal, work: (job: Job) => Promise<Result>): Promise<Result> {
  const summary = 'Read scans of drum sheets, without importing them';
  return terminal.run(
    defineCommand({ summary, input: z.object({}), run: (_, job) => work(job) }),
    {},
  );
}

function about(scan: string, found: Problem): Problem {
  return { ...found, place: { file: scan } };
}

function timeOf(timeUs: TimeUs | null): string | null {
  return timeUs === null ? null : formatIso(timeUs, 2);
}

function sheetJson({ scan, station, startUs, isUsed, doubts, proposed }: SheetOutcome): object {
  return {
    scan,
    station,
    start: timeOf(startUs),
    used: isUsed,
    doubts: doubts.map(({ text }) => text.en),
    proposed: proposed && { station: proposed.station, start: timeOf(proposed.startUs) },
  };
}

function sheetsTable(sheets: readonly SheetOutcome[]): Table {
  return {
    title: 'Sheets',
    columns: ['scan', 'station', 'start', 'used', 'doubts'],
    rows: sheets.map(({ scan, station, startUs, isUsed, doubts }) => [
      scan,
      station,
      timeOf(startUs),
      isUsed ? 'yes' : 'no',
      doubts.map(({ code }) => code).join(' '),
    ]),
  };
}

function codasTable(codas: readonly FittedCoda[]): Table {
  return {
    title: 'Codas',
    columns: ['event', 'station', 'q_over_f', 'q_over_f_error', 'quality'],
    rows: codas.map(({ event, station, qOverF, qOverFError, quality }) => [
      event,
      station,
      fixed(qOverF, 1),
      fixed(qOverFError, 1),
      quality,
    ]),
  };
}
