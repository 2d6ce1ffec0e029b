import { basename } from 'node:path';
import { z } from 'zod';
import { defineCommand } from '#campaign/command';
import { records } from '#campaign/records/collections';
import { groupBy } from '#core/lists';
import { InputError } from '#core/problem';
import { codesOf } from '#core/trace';
import { layoutSchema, PLAIN_LAYOUT, SKIPPED, type Layout } from '#formats/cassette/layout';
import { keepOriginal, originals, type Original } from '#store/originals';
import { BLANK_CARD, cassettes, fieldCardSchema, layouts } from './collections';
import { actions, problems } from './messages';
import { cassetteTasks } from './task-areas';
import { dropTriggers, dumpOf, putCassette, triggersOf } from './triggers';

const id = z.string();

export const boxCommands = {
  'cassettes.list': defineCommand({
    summary: 'List the cassettes and the saved layouts',
    input: z.object({}),
    run(_, { campaign }) {
      const byCassette = groupBy(campaign.all(records), ({ cassetteId }) => cassetteId);
      const listed = campaign.all(cassettes).map((cassette) => {
        const triggers = byCassette.get(cassette.id) ?? [];
        const ids = triggers.flatMap(({ channels }) => channels.map((one) => one.id));
        const names = cassette.dump?.layout.channels ?? ids.map((one) => codesOf(one).channel);
        return {
          ...cassette,
          channels: [...new Set(names)].filter((name) => name !== SKIPPED),
          triggerCount: triggers.length,
          isClipChecked: triggers.some(({ channels }) =>
            channels.every((one) => 'isClipped' in one),
          ),
          tiedCount: triggers.filter(({ eventId }) => eventId !== undefined).length,
        };
      });
      return { cassettes: listed, layouts: campaign.all(layouts) };
    },
  }),

  /** Takes any files as dumps. Each starts with the layout last used for its kind. Gives their ids. */
  'cassettes.add': defineCommand({
    summary: 'Add files as dumps of cassettes, and give their ids',
    input: z.object({ files: z.array(z.string()).min(1) }),
    async run({ files }, { campaign, inbox, pool, signal }) {
      const added: { original: Original; kind: Layout['kind'] }[] = [];
      for (const file of files.map((token) => inbox.get(token))) {
        const isText = await pool.run(cassetteTasks, 'isTextDump', file, { signal });
        const original = await keepOriginal(campaign, basename(file.name), file.path);
        added.push({ original, kind: isText ? 'text' : 'binary' });
      }
      signal.throwIfAborted();
      return campaign.change(actions.add, (edit) =>
        added.map(({ original, kind }) => {
          const known = campaign.all(cassettes).reverse();
          const same = known.find(({ dump }) => dump?.originalId === original.id);
          if (same) return same.id;
          const plain = { ...PLAIN_LAYOUT, kind, ...(kind === 'text' && { stampPattern: '' }) };
          const layout =
            known.find(({ dump }) => dump?.layout.kind === kind)?.dump?.layout ?? plain;
          const dump = { originalId: original.id, layout };
          const fresh = campaign.nextId(cassettes);
          edit.put(originals, original);
          edit.put(cassettes, { id: fresh, name: original.name, card: BLANK_CARD, dump });
          return fresh;
        }),
      );
    },
  }),

  /** Makes a cassette of a station's imported records, so that they get a field card. */
  'cassettes.gather': defineCommand({
    summary: "Make a cassette of a station's imported records, so that they get a field card",
    input: z.object({ station: z.string() }),
    run({ station }, { campaign }) {
      const own = campaign
        .all(records)
        .filter((one) => one.kind === 'digital' && one.station === station);
      if (own.length === 0) throw new InputError(problems.nothingToGather(station));
      const cassetteId = campaign.nextId(cassettes);
      campaign.change(actions.add, (edit) => {
        edit.put(cassettes, {
          id: cassetteId,
          name: station,
          card: { ...BLANK_CARD, station },
          dump: null,
        });
        for (const record of own) edit.put(records, { ...record, kind: 'cassette', cassetteId });
      });
      return cassetteId;
    },
  }),

  'cassettes.remove': defineCommand({
    summary: 'Remove a cassette',
    input: z.object({ id }),
    run: ({ id }, { campaign }) =>
      campaign.change(actions.remove, (edit) => {
        dropTriggers(edit, campaign.get(cassettes, id));
        edit.remove(cassettes, id);
      }),
  }),

  /** Changes the given fields of the card. Its triggers follow at once. */
  'cassettes.editCard': defineCommand({
    summary: "Change a cassette's field card; its triggers follow",
    input: z.object({ id, card: fieldCardSchema.partial() }),
    run({ id, card }, { campaign }) {
      const old = campaign.get(cassettes, id);
      const cassette = { ...old, card: { ...old.card, ...card } };
      const isRetimed = 'year' in card || 'startUs' in card;
      if (isRetimed && triggersOf(campaign, id).length > 0)
        throw new InputError(problems.alreadySplit);
      campaign.change(actions.editCard, (edit) => putCassette(edit, cassette));
    },
  }),

  /** Changes the given fields of the layout, of a cassette that is not split. */
  'cassettes.editLayout': defineCommand({
    summary: 'Change the layout of a cassette that is not split',
    input: z.object({ id, layout: layoutSchema.partial() }),
    run({ id, layout }, { campaign }) {
      const cassette = campaign.get(cassettes, id);
      if (!cassette.dump) throw new InputError(problems.noDump);
      if (triggersOf(campaign, id).length > 0) throw new InputError(problems.alreadySplit);
      const dump = { ...cassette.dump, layout: { ...cassette.dump.layout, ...layout } };
      campaign.change(actions.editLayout, (edit) => edit.put(cassettes, { ...cassette, dump }));
    },
  }),

  /** Without a trigger it shows an early one that looks like an earthquake. */
  'cassettes.preview': defineCommand({
    summary: 'Decode one trigger of a cassette with its present layout',
    input: z.object({ id, trigger: z.number().int().min(0).optional() }),
    run({ id, trigger }, { campaign, pool, signal }) {
      const dump = dumpOf(campaign, campaign.get(cassettes, id));
      return pool.run(cassetteTasks, 'previewDump', { ...dump, trigger }, { signal });
    },
  }),

  /** Changes nothing: a proposal is taken with `cassettes.editLayout`. */
  'cassettes.propose': defineCommand({
    summary: "Propose layouts from a dump's bytes, the likeliest first, each with a preview",
    input: z.object({ id }),
    run({ id }, { campaign, pool, signal }) {
      const dump = dumpOf(campaign, campaign.get(cassettes, id));
      return pool.run(cassetteTasks, 'proposeForDump', dump, { signal });
    },
  }),

  /** Replaces any of the same name. */
  'cassettes.saveLayout': defineCommand({
    summary: 'Keep a layout under a name, in place of any of that name',
    input: z.object({ name: z.string().trim().min(1), layout: layoutSchema }),
    run: ({ name, layout }, { campaign }) =>
      campaign.change(actions.saveLayout, (edit) => edit.put(layouts, { id: name, layout })),
  }),
};
