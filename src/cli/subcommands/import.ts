import { Argument, type Command as Program } from 'commander';
import { importCommands, type FileReport } from '#campaign/import/index';
import { EXPORT_IDS, exportCommands } from '#campaign/tables/export';
import { createFolder, openFolder } from '#commands/schema';
import { attempt } from '#core/problem';
import type { ExportFormatId } from '#formats/export-formats';
import type { ReadChoices } from '#formats/text/options';
import { isCampaignFolder } from '#store/format';
import { filesUnder } from '#terminal/folders';
import { addReadOptions, describeRefusal } from '#terminal/read-options';
import { printable, writeFile, type Report } from '#terminal/report';
import { reporting, Terminal } from '#terminal/terminal';
import { backUp } from '../back-up';

export function addImport(program: Program): void {
  const subcommand = program
    .command('import')
    .description('import files into a campaign, which is made if there is none')
    .argument('<campaign>', "the campaign's folder")
    .argument('<files...>', 'HYPO71 files, tables, scans, or folders of them');
  reporting(
    addReadOptions(subcommand),
    {},
    async (terminal, choices: ReadChoices, folder: string, paths: string[]) => {
      const files: string[] = [];
      const reports: FileReport[] = [];
      for (const name of paths.flatMap((path) => filesUnder(path, folder))) {
        const { value, problem } = attempt(() => terminal.file(name));
        if (problem) reports.push({ name, status: 'refused', refusal: problem, warnings: [] });
        else files.push(value);
      }
      const isNew = !isCampaignFolder(folder);
      terminal.open(isNew ? createFolder(folder) : openFolder(folder));
      if (!isNew) await backUp(terminal);
      if (files.length > 0)
        reports.push(...(await terminal.run(importCommands['import.apply'], { files, choices })));
      for (const { warnings, refusal } of reports) {
        terminal.warn(warnings);
        if (!refusal) continue;
        console.error(`error: ${printable(describeRefusal(refusal))}`);
        process.exitCode = 1;
      }
      return importReport(reports);
    },
  );
}

function importReport(reports: FileReport[]): Report {
  const named = (wanted: FileReport['status']): string[] =>
    reports.filter(({ status }) => status === wanted).map(({ name }) => name);
  const refused = reports.flatMap(({ name, refusal }) =>
    refusal ? { file: name, reason: describeRefusal(refusal) } : [],
  );
  const rows = reports.map(({ name, status, format, contents }) => [
    name,
    status,
    format?.en ?? null,
    contents?.map(({ en }) => en).join(', ') ?? null,
  ]);
  return {
    json: { imported: named('imported'), repeated: named('repeated'), refused },
    tables: () => [{ columns: ['file', 'status', 'format', 'contents'], rows }],
  };
}

export function addExport(program: Program): void {
  program
    .command('export')
    .description("write a campaign's stations, events, picks or model")
    .argument('<campaign>', "the campaign's folder")
    .addArgument(new Argument('<format>', 'what to write').choices(EXPORT_IDS))
    .option('--out <file>', 'write to this file instead of standard output')
    .option('--json', 'print the text as the field "content" of a JSON document')
    .action(
      async (
        folder: string,
        format: ExportFormatId,
        { out, json }: { out?: string; json?: boolean },
      ) => {
        const terminal = new Terminal(1);
        try {
          terminal.open(openFolder(folder));
          const { content, warnings } = await terminal.run(exportCommands['export.text'], {
            format,
          });
          terminal.warn(warnings);
          if (out) writeFile(out, content);
          if (json) process.stdout.write(`${JSON.stringify({ format, content })}\n`);
          else if (!out) process.stdout.write(content);
        } finally {
          await terminal.close();
        }
      },
    );
}
