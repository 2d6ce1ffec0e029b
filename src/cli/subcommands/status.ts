import type { Command } from 'commander';
import { Campaign } from '#campaign/campaign';
import { countContents } from '#commands/campaign/summary';
import { reporting } from '../terminal';

export function addStatus(program: Command): void {
  const status = program
    .command('status')
    .description('count what a campaign holds')
    .argument('<campaign>', "the campaign's folder");
  reporting(status, {}, async ({ session }, _options, folder: string) => {
    const campaign = Campaign.open(folder);
    session.use(campaign);
    const counts = countContents(campaign);
    return {
      json: counts,
      tables: () => [{ columns: Object.keys(counts), rows: [Object.values(counts)] }],
    };
  });
}
