import { z } from 'zod';
import { EVENT_STATUSES } from '#core/event';
import { groupBy } from '#core/lists';
import { InputError } from '#core/problem';
import { extent } from '#core/statistics';
import { secondsBetween } from '#core/time';
import type { Edit } from '#store/campaign';
import { idsNamed } from '#store/references';
import { events, preferredOrigins, type EventRecord } from '../collections';
import { defineCommand } from '../command';
import { readingsOf } from '../events';
import { pickKey } from '../records/method/same-pick';
import { statusOf } from '../status';
import type { StoredReading } from '../stored-reading';
import { actions, problems } from './messages';
import { reviseEvent } from './relocation';

/** Readings further apart than this are not of one earthquake, even by a clock a minute or two out. */
const MOST_APART_S = 300;

const id = z.string();

/** Of several events' readings of one kind, a person's win, and then those of the event named first. */
function joinedReadings(lists: readonly StoredReading[][]): StoredReading[] {
  const tagged = lists.flatMap((list, from) => list.map((reading) => ({ reading, from })));
  const winners = new Set(
    [...groupBy(tagged, ({ reading }) => pickKey(reading)).values()].flatMap((rivals) => {
      const used = rivals.filter(({ reading }) => !reading.isExcluded);
      const best = used.find(({ reading }) => reading.source !== 'automatic') ?? used.at(0);
      return rivals.filter(({ from }) => from === (best ?? rivals[0]).from);
    }),
  );
  return tagged.filter((one) => winners.has(one)).map(({ reading }) => reading);
}

/** Records, outlines and all else that would only lose its tie to these events follow to another. */
function handOverTies(edit: Edit, from: ReadonlySet<string>, to: string): void {
  const { campaign } = edit;
  for (const collection of campaign.schema.collections)
    for (const reference of collection.references) {
      if (reference.target.name !== events.name || reference.ifDeleted !== 'clear') continue;
      for (const value of campaign.all(collection)) {
        // A result that lists many events would come to list one of them twice.
        const [named, ...others] = idsNamed(reference, value);
        if (from.has(named) && others.length === 0)
          edit.put(
            collection,
            reference.map(value, () => to),
          );
      }
    }
}

function mergedTraits([first, ...others]: EventRecord[]): EventRecord {
  const all = [first, ...others];
  const notes = new Set(all.flatMap(({ note }) => note ?? []));
  const overlaid = <Value extends object>(parts: (Value | undefined)[]): Value | undefined =>
    parts.reduce((over, under) => (over && under ? { ...under, ...over } : (over ?? under)));
  return {
    ...first,
    status: undefined,
    formerIds: [...all.flatMap(({ formerIds = [] }) => formerIds), ...others.map((one) => one.id)],
    type: all.find(({ type }) => type)?.type,
    note: [...notes].join('\n') || undefined,
    magnitudes: overlaid(all.map(({ magnitudes }) => magnitudes)),
    extra: overlaid(all.map(({ extra }) => extra)),
  };
}

export const reviewingCommands = {
  'events.setStatus': defineCommand({
    summary: 'Mark events as confirmed, as rejected, or as automatic again',
    input: z.object({ ids: z.array(id).min(1), status: z.enum(EVENT_STATUSES) }),
    run: ({ ids, status }, { campaign }) =>
      campaign.change(actions.setStatus(status, ids), (edit) => {
        for (const event of ids.map((one) => campaign.get(events, one)))
          if (statusOf(event) !== status) edit.put(events, { ...event, status });
      }),
  }),

  /** Nobody has seen the origin that results, so the event is automatic again. */
  'events.merge': defineCommand({
    summary: 'Join events into the first that is named, and relocate it',
    input: z.object({ ids: z.array(id).min(2) }),
    run({ ids: given }, { campaign }) {
      const ids = [...new Set(given)];
      if (ids.length < 2) throw new InputError(problems.mergeOne);
      const [keptId, ...goneIds] = ids;
      const all = ids.map((one) => campaign.get(events, one));
      const timesUs = all.flatMap(
        (one) => one.firstReadingUs ?? campaign.find(preferredOrigins, one.id)?.timeUs ?? [],
      );
      const apartS = timesUs.length > 1 ? secondsBetween(...extent(timesUs)) : 0;
      if (apartS > MOST_APART_S) throw new InputError(problems.tooFarApart(apartS, MOST_APART_S));
      const lists = ids.map((one) => readingsOf(campaign, one));
      const list = joinedReadings(lists);
      return campaign.change(actions.merge(keptId, goneIds.length), (edit) => {
        handOverTies(edit, new Set(goneIds), keptId);
        for (const one of goneIds) edit.remove(events, one);
        edit.put(events, mergedTraits(all));
        const failure = reviseEvent(edit, keptId, list);
        return { id: keptId, droppedCount: lists.flat().length - list.length, failure };
      });
    },
  }),

  /** `indices` are places in the event's list of readings. Both events are automatic afterwards. */
  'events.split': defineCommand({
    summary: 'Move some readings of an event to a new one, and relocate both',
    input: z.object({ id, indices: z.array(z.number().int().min(0)).min(1) }),
    run({ id, indices }, { campaign }) {
      const event = campaign.get(events, id);
      const [list, leaving] = [readingsOf(campaign, id), new Set(indices)];
      const beyond = indices.find((index) => index >= list.length);
      if (beyond !== undefined) throw new InputError(problems.noSuchReading(id, beyond));
      if (leaving.size === list.length) throw new InputError(problems.splitAll);
      const staying = list.filter((_, at) => !leaving.has(at));
      // One that was switched off for not fitting this event may well fit its own.
      const moved = list
        .filter((_, at) => leaving.has(at))
        .map((one) => ({ ...one, isExcluded: undefined }));
      const newId = campaign.nextId(events);
      return campaign.change(actions.split(id), (edit) => {
        edit.put(events, { ...event, status: undefined });
        const failure = reviseEvent(edit, id, staying);
        return { id: newId, failure, newFailure: reviseEvent(edit, newId, moved) };
      });
    },
  }),
};
