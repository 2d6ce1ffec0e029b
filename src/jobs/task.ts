import { attemptAsync, type Outcome } from '#core/problem';
import type { TaskContext } from './task-context';

/**
 * A module that exports only tasks: functions of one cloneable input and, if they report progress,
 * a `TaskContext`. It loads when it is first used, and a worker finds it by its name.
 */
export type TaskArea<Tasks = unknown> = Readonly<{ name: string; load(): Promise<Tasks> }>;

export function taskArea<Tasks>(name: string, load: () => Promise<Tasks>): TaskArea<Tasks> {
  return { name, load };
}

export type InputOf<Task> = Task extends (input: infer Input, context: TaskContext) => unknown
  ? Input
  : never;
export type ResultOf<Task> = Task extends (...parameters: never[]) => infer Result
  ? Awaited<Result>
  : never;

export type TaskRequest = Readonly<{ area: TaskArea; name: string; input: unknown }>;
type AnyTask = (input: unknown, context: TaskContext) => unknown;

/** Bad input comes back as a value, because an error loses its class between threads. */
export function perform(
  { area, name, input }: TaskRequest,
  context: TaskContext,
): Promise<Outcome<unknown>> {
  return attemptAsync(async () =>
    ((await area.load()) as Record<string, AnyTask>)[name](input, context),
  );
}
