import { events, preferredOrigins, readings, stations } from '#campaign/collections';
import { locateEvent } from '#campaign/location/relocation';
import { renameStations } from '#campaign/tables/renaming';
import type { Edit } from '#store/campaign';
import { applyMerge, type MergePlan } from '#store/merge/plan';

/** Stores a merge, takes their renames, and locates each event that now has readings of both. */
export function storeMerge(edit: Edit, plan: MergePlan): void {
  const { campaign } = edit;
  const { writes, renamed, hasAncestor } = plan;
  const revised = writes.filter(
    ({ name, id }) => name === readings.name && campaign.has(readings, id),
  );
  applyMerge(edit, plan);
  for (const { id } of hasAncestor ? revised : []) {
    const stamp = campaign.find(preferredOrigins, id)?.inputs.readings;
    if (stamp !== undefined && stamp !== campaign.get(events, id).readingsStamp)
      locateEvent(edit, id);
  }
  for (const { from, to } of renamed.filter(({ collection }) => collection === events.name)) {
    const event = campaign.get(events, from);
    edit.put(events, { ...event, formerIds: [...new Set([...(event.formerIds ?? []), from])] });
    edit.rename(events, from, to);
  }
  const codes = renamed.filter(({ collection }) => collection === stations.name);
  renameStations(edit, new Map(codes.map(({ from, to }) => [from, to])));
}
