import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { asOneStep, refreshInOrder, type ResultKind } from '#campaign/result-kind';
import { text } from '#core/text';
import { SCHEMA } from './schema';

const BRING_UP_TO_DATE = text('Bring all up to date', 'Actualizar todo');
const MOST_PROBLEMS = 200;

const looseReferences: ResultKind = {
  id: 'references',
  title: text('Ties to what was deleted', 'Vínculos con lo eliminado'),
  staleIds: (campaign) =>
    campaign.looseReferences().map(({ collection, id }) => `${collection}/${id}`),
  refresh({ campaign }) {
    campaign.change(BRING_UP_TO_DATE, (edit) => {
      for (const { target, targetId } of campaign.looseReferences()) edit.doubt(target, targetId);
    });
    return [];
  },
};

export const RESULT_KINDS = SCHEMA.studies.flatMap(({ results = [] }) => results);
const KINDS = [looseReferences, ...RESULT_KINDS];

export const resultCommands = {
  'results.stale': defineCommand({
    summary: 'List the stale results, by kind, in the order in which they rest on each other',
    input: z.object({}),
    run: (_, { campaign }) =>
      KINDS.map(({ id, title, staleIds }) => ({ kind: id, title, ids: staleIds(campaign) })).filter(
        ({ ids }) => ids.length > 0,
      ),
  }),

  'results.refresh': defineCommand({
    summary:
      'Bring all up to date: recompute every stale result in order, but for the kinds to skip',
    input: z.object({ skip: z.array(z.enum(KINDS.map(({ id }) => id))).default([]) }),
    async run({ skip }, context) {
      const kinds = KINDS.filter(({ id }) => !skip.includes(id));
      const { refreshed, problems } = await refreshInOrder(
        asOneStep(context, BRING_UP_TO_DATE),
        kinds,
      );
      const done = kinds.map((kind) => {
        const left = new Set(kind.staleIds(context.campaign));
        const count = [...refreshed.get(kind)!].filter((id) => !left.has(id)).length;
        return { kind: kind.id, title: kind.title, count, staleCount: left.size };
      });
      return {
        kinds: done.filter(({ count, staleCount }) => count + staleCount > 0),
        problems: problems.slice(0, MOST_PROBLEMS),
      };
    },
  }),
};
