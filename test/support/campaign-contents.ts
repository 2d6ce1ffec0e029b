import { openFolder, SCHEMA } from '#commands/schema';

/** Every record of a campaign, by collection. */
export function contentsOf(folder: string) {
  const campaign = openFolder(folder);
  try {
    return Object.fromEntries(
      SCHEMA.collections
        .filter((one) => campaign.count(one) > 0)
        .map((one) => [one.name, campaign.all(one)]),
    );
  } finally {
    campaign.close();
  }
}
