import { afterEach, expect, test, vi } from 'vitest';
import { call } from '#page/api/client';
import { startJob } from '#page/api/jobs.svelte';
import { hearVersion } from '#page/api/version.svelte';
import { Draft, editable } from '#page/state/draft.svelte';
import { kept } from '#page/state/kept.svelte';
import { notices, notify, showProblem } from '#page/state/notices.svelte';
import { PressGuard } from '#page/ui/press';

/** Requests that the test answers when it chooses. */
const asked = vi.hoisted(() => []);
vi.mock('#page/api/transport', () => ({
  exchange: (name, json) =>
    new Promise((resolve) =>
      asked.push({
        input: JSON.parse(json),
        answer: (ending = { result: 'done' }) => resolve({ ending }),
      }),
    ),
}));

const turn = () => new Promise((resume) => setTimeout(resume));
const WORDS = { en: 'a', es: 'a' };
const REFUSAL = { problem: { code: 'refused', text: WORDS } };
const save = (input) => call('crust.configure', input);

afterEach(async () => {
  vi.useRealTimers();
  for (const { answer } of asked.splice(0)) answer();
  await turn();
});

test('the answer to an earlier save wipes no later edit, and an undo then shows', async () => {
  let stored = { a: 0, b: 0, c: 0 };
  const edited = editable(() => stored, save);
  const saves = [edited.change({ a: 1 }), edited.change({ b: 2 })];
  await turn();
  expect(asked).toHaveLength(1);
  asked[0].answer();
  await turn();
  stored = { a: 1, b: 0, c: 9 };
  expect(edited.value).toEqual({ a: 1, b: 2, c: 9 });
  expect(asked[1].input).toMatchObject({ a: 1, b: 2 });
  asked[1].answer();
  await Promise.all(saves);
  expect(edited.value.b).toBe(2);
  stored = { a: 1, b: 0, c: 9 };
  expect(edited.value.b).toBe(0);
});

test('a refused edit is neither shown nor sent again', async () => {
  const stored = { a: 0, b: 0 };
  const edited = editable(() => stored, save);
  const refused = edited.change({ a: -1 });
  await turn();
  asked[0].answer(REFUSAL);
  await expect(refused).rejects.toThrow();
  expect(edited.value).toEqual(stored);
  void edited.change({ b: 2 });
  await turn();
  expect(asked[1].input).toEqual({ a: 0, b: 2 });
});

test("one record's edit does not show on the next", async () => {
  let stored = { id: 1, depthKm: 5 };
  const draft = new Draft(() => stored, { key: () => stored.id });
  void draft.save({ id: 1, depthKm: 7 }, () => save({}));
  expect(draft.value.depthKm).toBe(7);
  stored = { id: 2, depthKm: 3 };
  expect(draft.value).toEqual(stored);
  await turn();
});

test.each([
  ['a double click', [1, 0], [2, 150], 1],
  ['a double Enter', [0, 0], [0, 150], 1],
  ['two clicks', [1, 0], [1, 150], 2],
  ['Enter, and again later', [0, 0], [0, 900], 2],
])('%s, answered in between, on one control and the next', async (_name, first, second, count) => {
  const run = vi.fn(async () => {});
  new PressGuard().enter({ detail: first[0], timeStamp: first[1] }, run);
  await turn();
  new PressGuard().click({ detail: second[0], timeStamp: second[1] }, run);
  expect(run).toHaveBeenCalledTimes(count);
});

test('a press waits for its answer, but what is done at once repeats', async () => {
  const guard = new PressGuard();
  for (const timeStamp of [0, 5000]) guard.click({ detail: 1, timeStamp }, () => save({}));
  expect(asked).toHaveLength(1);
  asked[0].answer();
  await turn();
  const zoom = vi.fn();
  for (const detail of [1, 2, 3]) guard.click({ detail, timeStamp: 6000 }, zoom);
  expect(zoom).toHaveBeenCalledTimes(3);
});

test('a job is not started twice, though another can be queued', async () => {
  const start = (id) => startJob(WORDS, 'inversions.repeat', { id });
  const jobs = ['1', '1', '2'].map(start);
  for (const { answer } of asked) answer();
  expect(await Promise.all(jobs)).toEqual(['done', undefined, 'done']);
  void start('2');
  expect(asked).toHaveLength(3);
});

test('a refusal stays until its own command goes through, and long enough to be read', async () => {
  vi.useFakeTimers();
  const answered = (name, ending?) => {
    const work = call(name, {}).catch(showProblem);
    asked.at(-1).answer(ending);
    return work;
  };
  await answered('crust.configure', REFUSAL);
  await answered('coda.configure');
  vi.advanceTimersByTime(60_000);
  expect(notices()).toHaveLength(1);
  await answered('crust.configure', REFUSAL);
  await answered('crust.configure');
  vi.advanceTimersByTime(2000);
  expect(notices()).toHaveLength(1);
  vi.advanceTimersByTime(2000);
  expect(notices()).toEqual([]);
});

test('kept state and notices last as long as their campaign', () => {
  hearVersion({ generation: 1, revision: 0 });
  kept('ratio', 4).value = 6;
  notify(WORDS, { kind: 'danger' });
  hearVersion({ generation: 1, revision: 1 });
  expect([kept('ratio', 4).value, notices().length]).toEqual([6, 1]);
  hearVersion({ generation: 2, revision: 0 });
  expect([kept('ratio', 4).value, notices().length]).toEqual([4, 0]);
});
