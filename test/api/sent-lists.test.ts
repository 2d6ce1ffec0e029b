import fc from 'fast-check';
import { expect, test } from 'vitest';
import { z } from 'zod';
import { SentLists } from '#api/sent-lists';
import { defineCommand } from '#campaign/command';
import { patched } from '#core/list-patch';
import { scratchApi } from '#test/api';

const ITEMS = Array.from({ length: 300 }, (_, id) => ({ id }));

test('a patch gives the new list from the old, and holds only the new items', () => {
  const place = fc.nat(280);
  const edits = fc.array(fc.tuple(fc.constantFrom('add', 'drop', 'move', 'repeat'), place, place));
  const property = fc.property(edits, (steps) => {
    const [sent, list] = [new SentLists(), [...ITEMS]];
    const { listId } = sent.replace('', ITEMS);
    for (const [kind, from, to] of steps) {
      const [item] = /drop|move/.test(kind) ? list.splice(from, 1) : [list[from]];
      if (kind !== 'drop') list.splice(to, 0, kind === 'add' ? { id: -1 - from } : item);
    }
    const patch = JSON.parse(JSON.stringify(sent.replace(listId, list).patch));
    expect(patched(ITEMS, patch)).toEqual(list);
    expect(patch.filter(({ item }) => item).length).toBeLessThanOrEqual(steps.length);
  });
  fc.assert(property, { seed: 20, numRuns: 200 });
});

test('only a page that names the list that it holds is sent a patch', async () => {
  let list = ITEMS;
  const { post } = scratchApi({
    'test.list': defineCommand({ input: z.object({}), run: () => list }),
  });
  const ask = async (query: string) => {
    const lines = (await (await post(`/api/test.list${query}`)).text()).trim().split('\n');
    return Object.assign({}, ...lines.map((line) => JSON.parse(line)));
  };
  const { listId } = await ask('?since=');
  list = ITEMS.with(7, { id: -1 });
  const next = await ask(`?since=${listId}`);
  expect(next.patch).toEqual([[0, 7], { item: { id: -1 } }, [8, 300]]);
  expect(next.ending.result).toEqual([]);
  for (const query of ['', '?pieces', '?since=unknown', `?since=${listId}`]) {
    const { patch, ending } = await ask(query);
    expect([patch, ending.result]).toEqual([undefined, list]);
  }
});
