import { z } from 'zod';
import { groupBy } from '#core/lists';
import { verbatim, type Text } from '#core/text';
import type { Campaign, Edit, Reaction } from '#store/campaign';
import {
  events,
  originId,
  origins,
  originSets,
  preferredOrigins,
  type OriginRecord,
  type OriginSet,
} from '../collections';
import { defineCommand } from '../command';
import { isRejected } from '../status';
import { magnitudeUpdater } from './magnitudes';
import { actions, reviewedSetName } from './messages';
import { compareOrigins } from './method/compare';
import { originStaleness } from './staleness';

export function setLabel({ name, method }: OriginSet): Text {
  return name === '' && method ? reviewedSetName(method.model.name) : verbatim(name);
}

/** Null stands for the preferred origins. */
function originsOf(campaign: Campaign, setId: string | null): OriginRecord[] {
  if (setId === null) return campaign.all(preferredOrigins);
  return campaign.all(origins, `${campaign.get(originSets, setId).id}/`);
}

/** The ids of their events. Another model or other settings are what a set is kept to show. */
function staleIn(
  campaign: Campaign,
  setId: string | null,
  list: readonly OriginRecord[],
): string[] {
  const reasonsOf = originStaleness(campaign);
  return list.flatMap((origin) => {
    const reasons = reasonsOf(origin, campaign.get(events, origin.eventId));
    return (setId === null ? reasons.length > 0 : reasons.includes('data')) ? origin.eventId : [];
  });
}

function prefer(edit: Edit, chosen: readonly OriginRecord[]): void {
  const updateMagnitude = magnitudeUpdater(edit);
  for (const origin of chosen) {
    edit.put(preferredOrigins, origin);
    updateMagnitude(origin.eventId);
  }
}

/** An event whose preferred origin is deleted falls back on its newest other one. */
export const eventsFallBackOnOrigins: Reaction = {
  of: [preferredOrigins],
  follow(edit, changes) {
    const { campaign } = edit;
    const bereft = changes(preferredOrigins).filter(
      ({ id, after }) => !after && campaign.has(events, id) && !campaign.has(preferredOrigins, id),
    );
    if (bereft.length === 0) return;
    const newestFirst = campaign.ids(originSets).reverse();
    const updateMagnitude = magnitudeUpdater(edit);
    for (const { id: eventId } of bereft) {
      const other = newestFirst
        .map((setId) => campaign.find(origins, originId({ setId, eventId })))
        .find((origin) => origin !== undefined);
      if (other) edit.put(preferredOrigins, other);
      updateMagnitude(eventId);
    }
  },
};

const setId = z.string();

export const originCommands = {
  'origins.sets': defineCommand({
    summary: 'List the sets of origins, with their counts',
    input: z.object({}),
    run(_, { campaign }) {
      const members = groupBy(campaign.ids(origins), (id) => id.slice(0, id.indexOf('/')));
      return campaign.all(originSets).map((set) => ({
        ...set,
        label: setLabel(set),
        count: members.get(set.id)?.length ?? 0,
      }));
    },
  }),

  'origins.renameSet': defineCommand({
    summary: 'Rename a set of origins',
    input: z.object({ setId, name: z.string().trim().min(1) }),
    run: ({ setId, name }, { campaign }) =>
      campaign.change(actions.renameSet, (edit) =>
        edit.put(originSets, { ...campaign.get(originSets, setId), name }),
      ),
  }),

  'origins.removeSet': defineCommand({
    summary: 'Remove a set of origins; an event that preferred it falls back on its newest other',
    input: z.object({ setId }),
    run: ({ setId }, { campaign }) =>
      campaign.change(actions.removeSet, (edit) =>
        edit.remove(originSets, campaign.get(originSets, setId).id),
      ),
  }),

  'origins.preferSet': defineCommand({
    summary: "Make every origin of a set its event's preferred one",
    input: z.object({ setId }),
    run: ({ setId }, { campaign }) =>
      campaign.change(actions.preferSet, (edit) => prefer(edit, originsOf(campaign, setId))),
  }),

  'origins.prefer': defineCommand({
    summary: 'Make one event prefer its origin in a set',
    input: z.object({ setId, eventId: z.string() }),
    run: (key, { campaign }) =>
      campaign.change(actions.prefer(key.eventId), (edit) =>
        prefer(edit, [campaign.get(origins, originId(key))]),
      ),
  }),

  /** Either set may be null, for the preferred origins. */
  'origins.compare': defineCommand({
    summary: 'Compare two sets of origins; null stands for the preferred ones',
    input: z.object({ first: setId.nullable(), second: setId.nullable() }),
    run({ first, second }, { campaign }) {
      const sides = [first, second].map((id) =>
        originsOf(campaign, id).filter(({ eventId }) => !isRejected(campaign, eventId)),
      );
      const stale = new Set([first, second].flatMap((id, at) => staleIn(campaign, id, sides[at])));
      const { shifts, ...counts } = compareOrigins(sides[0], sides[1]);
      return {
        shifts: shifts.map((one) => ({ ...one, isStale: stale.has(one.eventId) })),
        ...counts,
      };
    },
  }),
};
