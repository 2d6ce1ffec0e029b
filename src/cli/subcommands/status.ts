import type { Command } from 'commander';
import { countContents } from '#campaign/summary';
import { openFolder } from '#commands/schema';
import { reporting } from '#terminal/terminal';

export function addStatus(program: Command): void {
  const status = program
    .command('status')
    .description('count what a campaign holds')
    .argument('<campaign>', "the campaign's folder");
  reporting(status, {}, async (terminal, _options, folder: string) => {
    const counts = countContents(terminal.open(openFolder(folder)));
    return {
      json: counts,
      tables: () => [{ columns: Object.keys(counts), rows: [Object.values(counts)] }],
    };
  });
}
