import type { Campaign } from '#store/campaign';
import { STUDIES } from '#studies/index';

export type BegunStudy = Extract<
  (typeof STUDIES)[number],
  { begunWith: unknown }
>['begunWith']['workspace'];

/** The studies that a campaign has begun, by the id of their workspace. */
export function begunStudies(campaign: Campaign): BegunStudy[] {
  const signs = STUDIES.flatMap((study) => ('begunWith' in study ? [study.begunWith] : []));
  return signs
    .filter(({ collection }) => campaign.count(collection) > 0)
    .map(({ workspace }) => workspace);
}
