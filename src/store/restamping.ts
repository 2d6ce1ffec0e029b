import type { Campaign, Edit, Stamped } from './campaign';

/** For a change of labels alone: every result stays as current, or as stale, as it was. */
export function keepingCurrent(edit: Edit, relabel: () => void): void {
  const { campaign } = edit;
  const { stamped } = campaign.schema;
  const matching = stamped.map((kind) => matchingParts(campaign, kind));
  relabel();
  edit.settle();
  stamped.forEach(({ collection, stampNow }, at) => {
    // All are worked out before any is stored, since a write discards what they share.
    const restamped = campaign.placed(collection).flatMap(({ position, value }) => {
      const parts = matching[at].get(position) ?? [];
      const now = parts.length > 0 ? stampNow(campaign, value) : null;
      if (!now) return [];
      const renewed = Object.fromEntries(parts.map((part) => [part, now[part]]));
      return { ...value, inputs: { ...value.inputs, ...renewed } };
    });
    for (const value of restamped) edit.put(collection, value);
  });
}

/** By position, as a record's id may be one of the labels. */
function matchingParts(
  campaign: Campaign,
  { collection, stampNow }: Stamped,
): Map<number, string[]> {
  return new Map(
    campaign.placed(collection).map(({ position, value }) => {
      const now = stampNow(campaign, value) ?? {};
      return [position, Object.keys(now).filter((part) => value.inputs?.[part] === now[part])];
    }),
  );
}
