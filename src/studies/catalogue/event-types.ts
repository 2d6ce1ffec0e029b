import { z } from 'zod';
import { events } from '#campaign/collections';
import { defineCommand } from '#campaign/command';
import { InputError } from '#core/problem';
import type { Edit } from '#store/campaign';
import { eventTypes } from './collections';
import { actions, problems } from './messages';
import { typeOf } from './method/catalogue-event';

const name = z.string().trim().min(1).max(60);
const description = z.string().trim().max(300);

/** An empty type stands over the one that a file gave, which is kept for export. */
function retype(edit: Edit, from: string, to: string | null): void {
  for (const event of edit.campaign.all(events)) {
    if (typeOf(event) === from) edit.put(events, { ...event, type: to ?? '' });
  }
}

export const eventTypeCommands = {
  /** Adds those that are new, and describes the others. */
  'eventTypes.put': defineCommand({
    summary: 'Add types of event, or change their descriptions',
    input: z.object({ types: z.array(z.object({ id: name, description })).max(100) }),
    run: ({ types }, { campaign }) =>
      campaign.change(actions.editTypes, (edit) => {
        for (const type of types) edit.put(eventTypes, type);
      }),
  }),

  'eventTypes.rename': defineCommand({
    summary: 'Rename a type of event, on its events too',
    input: z.object({ from: z.string(), to: name }),
    run: ({ from, to }, { campaign }) =>
      campaign.change(actions.editTypes, (edit) => {
        if (from === to) return;
        if (campaign.find(eventTypes, to)) throw new InputError(problems.typeTaken(to));
        const { description = '' } = campaign.find(eventTypes, from) ?? {};
        edit.remove(eventTypes, from);
        edit.put(eventTypes, { id: to, description });
        retype(edit, from, to);
      }),
  }),

  /** Its events are left without a type. */
  'eventTypes.remove': defineCommand({
    summary: 'Remove a type of event; its events are left without one',
    input: z.object({ id: z.string() }),
    run: ({ id }, { campaign }) =>
      campaign.change(actions.editTypes, (edit) => {
        edit.remove(eventTypes, id);
        retype(edit, id, null);
      }),
  }),

  'eventTypes.assign': defineCommand({
    summary: 'Give events a type, or with null none',
    input: z.object({ eventIds: z.array(z.string()), type: name.nullable() }),
    run: ({ eventIds, type }, { campaign }) =>
      campaign.change(actions.assignType, (edit) => {
        for (const id of eventIds)
          edit.put(events, { ...campaign.get(events, id), type: type ?? '' });
      }),
  }),
};
