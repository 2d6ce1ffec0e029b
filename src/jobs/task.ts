import { attemptAsync, type Outcome } from '#core/problem';
import type { TaskContext } from './task-context';
import { TASK_AREAS } from './tasks/index';

export type Area = keyof typeof TASK_AREAS;
export type TasksOf<In extends Area> = Awaited<ReturnType<(typeof TASK_AREAS)[In]>>;
export type InputOf<Task> = Task extends (input: infer Input, context: TaskContext) => unknown
  ? Input
  : never;
export type ResultOf<Task> = Task extends (...parameters: never[]) => infer Result
  ? Awaited<Result>
  : never;

export type TaskRequest = Readonly<{ area: Area; name: string; input: unknown }>;
type AnyTask = (input: unknown, context: TaskContext) => unknown;

/** Bad input comes back as a value, because an error loses its class between threads. */
export function perform(
  { area, name, input }: TaskRequest,
  context: TaskContext,
): Promise<Outcome<unknown>> {
  return attemptAsync(async () => {
    const tasks = (await TASK_AREAS[area]()) as unknown as Record<string, AnyTask>;
    return tasks[name](input, context);
  });
}
