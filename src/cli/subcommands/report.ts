import { join } from 'node:path';
import { InvalidArgumentError, Option, type Command as Program } from 'commander';
import { reportCommands } from '#commands/report';
import { openFolder } from '#commands/schema';
import { LANGUAGES, type Language } from '#core/text';
import { extensionOf, writeFile } from '#terminal/report';
import { Terminal } from '#terminal/terminal';

type Options = Readonly<{ out?: string; language?: Language; json?: true }>;

const FORMATS = ['html', 'pdf'] as const;

function reportFile(file: string): string {
  if (FORMATS.some((format) => format === extensionOf(file))) return file;
  throw new InvalidArgumentError('Its extension must be .html or .pdf.');
}

export function addReport(program: Program): void {
  program
    .command('report')
    .description("write a campaign's report, as HTML and PDF")
    .argument('<campaign>', "the campaign's folder")
    .option(
      '--out <file>',
      'an .html or .pdf file (default: both, as report.* in the campaign)',
      reportFile,
    )
    .addOption(new Option('--language <code>', 'the language (default: en)').choices(LANGUAGES))
    .option('--json', 'print the names of the files as one JSON document')
    .action(async (folder: string, { out, language, json }: Options) => {
      const terminal = new Terminal(1);
      try {
        terminal.open(openFolder(folder));
        const files = out ? [out] : FORMATS.map((format) => join(folder, `report.${format}`));
        for (const file of files) {
          const format = extensionOf(file) === 'pdf' ? 'pdf' : 'html';
          const { content } = await terminal.run(reportCommands['report.file'], {
            format,
            language,
          });
          writeFile(file, content);
        }
        console.log(json ? JSON.stringify({ files }) : files.join('\n'));
      } finally {
        await terminal.close();
      }
    });
}
