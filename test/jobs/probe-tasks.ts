import { threadId } from 'node:worker_threads';
import { InputError, problem } from '#core/problem';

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

/** Takes the place of the real list in the worker that pool.test.ts builds. */
export const TASK_AREAS = { probe: async () => tasks };
