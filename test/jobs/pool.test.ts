import { resolve } from 'node:path';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { InputError } from '#core/problem';
import { WorkerPool } from '#jobs/pool';
import { probeTasks } from './probe-tasks';

const outfile = resolve('node_modules/.cache/sootline-probe-worker.cjs');
const pool = new WorkerPool(outfile, 2);

beforeAll(async () => {
  await build({
    entryPoints: ['test/jobs/probe-tasks.ts'],
    outfile,
    bundle: true,
    platform: 'node',
  });
});
afterAll(() => pool.close());

test('tasks run off the main thread', async () => {
  expect(await pool.run(probeTasks, 'thread', null)).toBeGreaterThan(0);
});

test('map keeps the order of its inputs and counts what is done', async () => {
  const fractions = [];
  const onProgress = (fraction) => fractions.push(fraction);
  expect(await pool.map(probeTasks, 'square', [4, 3, 2, 1], { onProgress })).toEqual([16, 9, 4, 1]);
  expect(fractions).toEqual([0.25, 0.5, 0.75, 1]);
});

test('a task that never yields reports progress and can be cancelled', async () => {
  const job = new AbortController();
  const onProgress = (fraction) => job.abort(fraction);
  const running = pool.run(probeTasks, 'spin', null, { signal: job.signal, onProgress });
  await expect(running).rejects.toMatchObject({ name: 'AbortError' });
  expect(job.signal.reason).toBe(0.25);
  expect(await pool.run(probeTasks, 'square', 3)).toBe(9);
});

test('bad input keeps its class, place and both languages across threads', async () => {
  const error = await pool.run(probeTasks, 'refuse', null).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(InputError);
  expect([error.message, error.problem.text.es]).toEqual(['a.csv, line 3: Bad.', 'Mal.']);
});

test('a crashed worker fails its own task and no later one', async () => {
  await expect(pool.run(probeTasks, 'crash', null)).rejects.toThrow(
    /exited with code: 3.*changed nothing/,
  );
  expect(await pool.map(probeTasks, 'square', [5, 6, 7])).toEqual([25, 36, 49]);
});
