import { z } from 'zod';
import { readingSchema, type Reading } from '#core/reading';
import type { TimeUs } from '#core/time';
import { withoutGaps } from '#formats/table/kinds/common';
import type { Campaign, Edit } from '#store/campaign';
import { digest } from '#store/stamps';
import { events } from '../collections';
import { defineCommand } from '../command';
import { readingsOf } from '../events';
import { reviseEvent } from '../location/relocation';
import type { StoredReading } from '../stored-reading';
import { asMeasuredNow } from './amplitude-stamps';
import { actions } from './messages';
import { correctedBy, isSamePick } from './method/same-pick';
import { onItsRecord } from './pick-clocks';
import { RecordShelf } from './shelf';

const eventId = z.string();

/** Whether a person has read that phase at that station, which no automatic pick may replace. */
export function isReadByHand(readings: readonly Reading[], pick: Reading): boolean {
  return readings.some((old) => isSamePick(old, pick) && old.source !== 'automatic');
}

type Placing = Readonly<{
  shelf?: RecordShelf;
  isDropped?: (reading: Reading) => boolean;
  movedFromUs?: TimeUs;
}>;

/** Puts each pick in the place of the one that it corrects, or at the end, and relocates. */
export function putPicks(
  edit: Edit,
  id: string,
  picks: readonly StoredReading[],
  { shelf = new RecordShelf(edit.campaign), isDropped = () => false, movedFromUs }: Placing = {},
): void {
  const list = readingsOf(edit.campaign, id).filter((one) => !isDropped(one));
  for (const pick of picks) {
    if (pick.source === 'automatic' && isReadByHand(list, pick)) continue;
    const old = correctedBy(list, pick, movedFromUs);
    list[old ? list.indexOf(old) : list.length] = tied(edit.campaign, shelf, pick, old);
  }
  reviseEvent(edit, id, list);
}

/** A pick whose weight or onset is all that changes keeps its ties. */
function tied(
  campaign: Campaign,
  shelf: RecordShelf,
  pick: StoredReading,
  old?: StoredReading,
): StoredReading {
  const valueOf = ({ timeUs, channel, source, amplitude }: Reading): string =>
    digest([timeUs, channel, source, amplitude]);
  if (old && valueOf(old) === valueOf(pick)) {
    const { onRecord, onSheet, measured, isStale } = old;
    return withoutGaps({ ...pick, onRecord, onSheet: onSheet ?? pick.onSheet, measured, isStale });
  }
  const isOnSameSheet = pick.extra?.sheet !== undefined && pick.extra.sheet === old?.extra?.sheet;
  const onSheet = pick.onSheet ?? (isOnSameSheet ? old?.onSheet : undefined);
  return asMeasuredNow(campaign, onItsRecord(withoutGaps({ ...pick, onSheet }), shelf));
}

export const pickCommands = {
  /** With no event it makes one. Successive calls with one `mergeKey` are undone together. */
  'picks.put': defineCommand({
    summary: 'Add or correct picks, and relocate their event; with no event, make one',
    input: z.object({
      eventId: eventId.nullable(),
      picks: z.array(readingSchema).min(1),
      mergeKey: z.string().optional(),
      /** Of the sheet on which they were read. Without it, that is found by its name. */
      sheetId: z.string().optional(),
      /** The time that the pick had, which tells it from another of its phase at the station. */
      movedFromUs: z.number().int().optional(),
    }),
    run({ eventId, picks, mergeKey, sheetId, movedFromUs }, { campaign }) {
      const id = eventId === null ? campaign.nextId(events) : campaign.get(events, eventId).id;
      const placed =
        sheetId === undefined ? picks : picks.map((one) => ({ ...one, onSheet: { sheetId } }));
      campaign.change(
        actions.pick(picks),
        (edit) => putPicks(edit, id, placed, { movedFromUs }),
        mergeKey,
      );
      return { eventId: id };
    },
  }),

  'picks.remove': defineCommand({
    summary: 'Remove a pick, and relocate its event',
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
