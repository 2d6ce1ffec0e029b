import { z } from 'zod';
import { holdsSchema } from '#core/origin';
import { InputError } from '#core/problem';
import { readingSchema } from '#core/reading';
import { events } from '../collections';
import { defineCommand } from '../command';
import { checkEventWords } from '../event-words';
import { readingsOf } from '../events';
import { listEvents } from './event-list';
import { reviewEvent } from './event-review';
import { actions, problems } from './messages';
import { locateEvent, reviseEvent } from './relocation';

const id = z.string();

export const eventCommands = {
  'events.list': defineCommand({
    summary: 'List the events, each with its preferred origin and magnitude',
    input: z.object({ withCovariances: z.boolean().default(false) }),
    run: (input, { campaign }) => listEvents(campaign, input),
  }),

  'events.get': defineCommand({
    summary: 'Give one event with its readings, residuals and origins',
    input: z.object({ id }),
    run: (input, { campaign }) => reviewEvent(campaign, input.id),
  }),

  /** Relocates one event as it stands. Gives the reason if it cannot be located. */
  'events.locate': defineCommand({
    summary: 'Relocate one event, or give the reason why it cannot be located',
    input: z.object({ id }),
    run: ({ id }, { campaign }) =>
      campaign.change(actions.locate(id), (edit) => ({ failure: locateEvent(edit, id) })),
  }),

  'events.editReading': defineCommand({
    summary: "Change a reading's weight or leave it out, and relocate its event",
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
        failure: reviseEvent(edit, id, list),
      }));
    },
  }),

  /** Replaces the holds and relocates. Holds with which it cannot be located are not kept. */
  'events.hold': defineCommand({
    summary: 'Replace what is held fixed for an event, and relocate it',
    input: z.object({ id, holds: holdsSchema }),
    run: ({ id, holds }, { campaign }) =>
      campaign.change(actions.hold(id), (edit) => {
        edit.put(events, { ...campaign.get(events, id), holds });
        const failure = locateEvent(edit, id);
        if (failure && Object.keys(holds).length > 0) throw new InputError(failure);
        return { failure };
      }),
  }),

  /** An empty type or note removes it. */
  'events.describe': defineCommand({
    summary: "Set an event's type or note",
    input: z.object({ id, type: z.string().trim().optional(), note: z.string().optional() }),
    run: ({ id, type, note }, { campaign }) =>
      campaign.change(actions.describe(id), (edit) => {
        checkEventWords({ type, note });
        const event = campaign.get(events, id);
        edit.put(events, {
          ...event,
          type: (type ?? event.type) || undefined,
          note: (note ?? event.note) || undefined,
        });
      }),
  }),

  'events.rename': defineCommand({
    summary: 'Give an event another id, which all that refers to it follows',
    input: z.object({
      id,
      to: z.string().trim().min(1),
    }),
    run: ({ id, to }, { campaign }) =>
      campaign.change(actions.rename(id, to), (edit) => {
        const event = campaign.get(events, id);
        if (to === id) return { id };
        checkEventWords({ id: to });
        if (campaign.has(events, to)) throw new InputError(problems.eventIdTaken(to));
        edit.put(events, { ...event, formerIds: [...new Set([...(event.formerIds ?? []), id])] });
        edit.rename(events, id, to);
        return { id: to };
      }),
  }),

  'events.remove': defineCommand({
    summary: 'Remove events, with their readings, origins and results',
    input: z.object({ ids: z.array(id).min(1) }),
    run: ({ ids }, { campaign }) =>
      campaign.change(actions.removeEvents(ids.length), (edit) => {
        for (const one of ids) edit.remove(events, one);
      }),
  }),
};
