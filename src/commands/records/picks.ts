import { z } from 'zod';
import type { Edit } from '#campaign/campaign';
import { readingsOf } from '#campaign/catalogue';
import { events } from '#campaign/collections';
import { readingSchema, type Reading } from '#core/reading';
import { isSamePick } from '#methods/records/same-pick';
import { defineCommand } from '../command';
import { reviseEvent } from '../location/relocation';
import { actions } from './messages';

const eventId = z.string();

/** Whether a person has read that phase at that station, which no automatic pick may replace. */
export function isReadByHand(readings: readonly Reading[], pick: Reading): boolean {
  return readings.some((old) => isSamePick(old, pick) && old.source !== 'automatic');
}

/** Puts each pick in the place of the one that it corrects, or at the end, and relocates. */
export function putPicks(edit: Edit, id: string, picks: readonly Reading[]): void {
  const list = readingsOf(edit.campaign, id);
  for (const pick of picks) {
    if (pick.source === 'automatic' && isReadByHand(list, pick)) continue;
    const index = list.findIndex((old) => isSamePick(old, pick));
    list[index < 0 ? list.length : index] = pick;
  }
  reviseEvent(edit, id, list);
}

export const pickCommands = {
  /** With no event it makes one. Successive calls with one `mergeKey` are undone together. */
  'picks.put': defineCommand({
    input: z.object({
      eventId: eventId.nullable(),
      picks: z.array(readingSchema).min(1),
      mergeKey: z.string().optional(),
    }),
    run({ eventId, picks, mergeKey }, { campaign }) {
      const id = eventId === null ? campaign.nextId(events) : campaign.get(events, eventId).id;
      campaign.change(actions.pick(picks), (edit) => putPicks(edit, id, picks), mergeKey);
      return { eventId: id };
    },
  }),

  'picks.remove': defineCommand({
    input: z.object({ eventId, pick: readingSchema }),
    run({ eventId, pick }, { campaign }) {
      const list = readingsOf(campaign, campaign.get(events, eventId).id);
      const index = list.findIndex((old) => isSamePick(old, pick) && old.timeUs === pick.timeUs);
      if (index < 0) return;
      list.splice(index, 1);
      campaign.change(actions.removePick(pick), (edit) => reviseEvent(edit, eventId, list));
    },
  }),
};
