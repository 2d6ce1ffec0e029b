import {
  events,
  origins,
  preferredOrigins,
  readings,
  stations,
  type OriginRecord,
} from '#campaign/collections';
import { locateEvent } from '#campaign/location/relocation';
import { renameStations } from '#campaign/tables/renaming';
import type { Edit } from '#store/campaign';
import { applyMerge, recordIn, type MergePlan } from '#store/merge/plan';

/** Stores a merge, takes their renames, and locates each event that it leaves with the origin of other readings. */
export function storeMerge(edit: Edit, plan: MergePlan): void {
  const { campaign } = edit;
  const { writes, renamed, hasAncestor } = plan;
  const revised = (hasAncestor ? writes : [])
    .flatMap((write): string | [] => {
      const { name, id } = write;
      if (name === origins.name) return recordIn<OriginRecord>(write)?.eventId ?? [];
      return name === readings.name || name === preferredOrigins.name ? id : [];
    })
    .filter((id) => campaign.has(events, id));
  applyMerge(edit, plan);
  for (const id of new Set(revised)) {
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
