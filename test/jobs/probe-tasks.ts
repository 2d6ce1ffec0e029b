import { threadId } from 'node:worker_threads';
import { InputError, problem } from '#core/problem';
import { taskArea } from '#jobs/task';
import { taskHandler } from '#jobs/worker';

const tasks = {
  square: (value) => value * value,
  thread: () => threadId,
  spin(_, { report }) {
    report(0.25);
    for (;;);
  },
  refuse() {
    throw new InputError(problem('bad', 'Bad.', 'Mal.'), { file: 'a.csv', line: 3 });
  },
  crash: () => process.exit(3),
};

export const probeTasks = taskArea('probe', async () => tasks);

/** The entry of the worker that pool.test.ts builds. */
export const handle = taskHandler(async () => probeTasks);
