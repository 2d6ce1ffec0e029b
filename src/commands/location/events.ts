import { BY_EVENT } from '#campaign/by-event';
import { z } from 'zod';
import { readingsOf } from '#campaign/catalogue';
import {
  events,
  originDetails,
  originId,
  origins,
  originSets,
  preferredOrigins,
  readings,
} from '#campaign/collections';
import { locationFailures } from '#campaign/location';
import { records } from '#campaign/waveforms';
import { holdsSchema } from '#core/origin';
import { InputError, valueOrThrow } from '#core/problem';
import { readingSchema } from '#core/reading';
import { defineCommand } from '../command';
import { listEvents } from './event-list';
import { reviewEvent } from './event-review';
import { actions, problems } from './messages';
import { reviseEvent } from './relocation';

const id = z.string();

export const eventCommands = {
  'events.list': defineCommand({
    input: z.object({ withCovariances: z.boolean().default(false) }),
    run: (input, { campaign }) => listEvents(campaign, input),
  }),

  'events.get': defineCommand({
    input: z.object({ id }),
    run: (input, { campaign }) => reviewEvent(campaign, input.id),
  }),

  /** Relocates one event as it stands. Gives the reason if it cannot be located. */
  'events.locate': defineCommand({
    input: z.object({ id }),
    run: ({ id }, { campaign }) =>
      campaign.change(actions.locate(id), (edit) => {
        campaign.get(events, id);
        return { failure: reviseEvent(edit, id, readingsOf(campaign, id)).problem ?? null };
      }),
  }),

  'events.editReading': defineCommand({
    input: readingSchema
      .pick({ isExcluded: true, weightCode: true })
      .partial()
      .extend({ id, index: z.number().int().min(0) }),
    run({ id, index, isExcluded, weightCode }, { campaign }) {
      const list = readingsOf(campaign, id);
      const reading = list.at(index);
      if (!reading) throw new InputError(problems.noSuchReading(id, index));
      list[index] = {
        ...reading,
        weightCode: weightCode ?? reading.weightCode,
        isExcluded: (isExcluded ?? reading.isExcluded) || undefined,
      };
      return campaign.change(actions.editReading(reading.station), (edit) => ({
        failure: reviseEvent(edit, id, list).problem ?? null,
      }));
    },
  }),

  /** Replaces the holds and relocates. Holds with which it cannot be located are not kept. */
  'events.hold': defineCommand({
    input: z.object({ id, holds: holdsSchema }),
    run: ({ id, holds }, { campaign }) =>
      campaign.change(actions.hold(id), (edit) => {
        edit.put(events, { ...campaign.get(events, id), holds });
        const outcome = reviseEvent(edit, id, readingsOf(campaign, id));
        if (Object.keys(holds).length > 0) valueOrThrow(outcome);
        return { failure: outcome.problem ?? null };
      }),
  }),

  /** An empty type or note removes it. */
  'events.describe': defineCommand({
    input: z.object({ id, type: z.string().trim().optional(), note: z.string().optional() }),
    run: ({ id, type, note }, { campaign }) =>
      campaign.change(actions.describe(id), (edit) => {
        const event = campaign.get(events, id);
        edit.put(events, {
          ...event,
          type: (type ?? event.type) || undefined,
          note: (note ?? event.note) || undefined,
        });
      }),
  }),

  'events.remove': defineCommand({
    input: z.object({ ids: z.array(id).min(1) }),
    run: ({ ids }, { campaign }) =>
      campaign.change(actions.removeEvents(ids.length), (edit) => {
        const setIds = campaign.ids(originSets);
        // A later event may take a freed id, and must not inherit its records.
        for (const record of campaign.all(records))
          if (ids.includes(record.eventId ?? ''))
            edit.put(records, { ...record, eventId: undefined });
        for (const eventId of ids) {
          for (const held of [events, readings, preferredOrigins, locationFailures, ...BY_EVENT]) {
            edit.remove(held, eventId);
          }
          for (const setId of setIds) {
            edit.remove(origins, originId({ setId, eventId }));
            edit.remove(originDetails, originId({ setId, eventId }));
          }
        }
      }),
  }),
};
