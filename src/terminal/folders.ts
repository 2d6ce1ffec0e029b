import { readdirSync, statSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { isCampaignFolder } from '#store/format';

const NOT_DATA = /^(\.|~\$|thumbs\.db$|desktop\.ini$)/i;

/** Campaigns are passed over. Links to folders are not followed, as they may lead in a circle. */
export function filesUnder(path: string, campaignFolder?: string): string[] {
  if (!statSync(path, { throwIfNoEntry: false })?.isDirectory()) return [path];
  const isOwn = campaignFolder !== undefined && resolve(path) === resolve(campaignFolder);
  if (isOwn || isCampaignFolder(path)) return [];
  return readdirSync(path, { withFileTypes: true })
    .filter(({ name }) => !NOT_DATA.test(name))
    .sort((one, other) => (one.name < other.name ? -1 : 1))
    .flatMap((entry) =>
      entry.isDirectory()
        ? filesUnder(join(path, entry.name), campaignFolder)
        : join(path, entry.name),
    );
}
