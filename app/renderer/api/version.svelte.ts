import type { CampaignVersion } from '#api/protocol';

let latest = $state.raw<CampaignVersion>({ generation: -1, revision: 0 });

/** The campaign's version as last heard. Reactive. */
export function campaignVersion(): CampaignVersion {
  return latest;
}

export function isOlder(one: CampaignVersion, other: CampaignVersion): boolean {
  return (one.generation - other.generation || one.revision - other.revision) < 0;
}

/** Answers can overtake each other, so only a later version counts. */
export function hearVersion(version: CampaignVersion): void {
  if (isOlder(latest, version)) latest = version;
}
