import { InputError, type Problem } from '#core/problem';

const commandOf = new WeakMap<object, string>();
const waiting = new Map<string, (() => void)[]>();

export function refusalOf(name: string, problem: Problem): InputError {
  const error = new InputError(problem);
  commandOf.set(error, name);
  return error;
}

export function noteAccepted(name: string): void {
  for (const tell of waiting.get(name) ?? []) tell();
  waiting.delete(name);
}

/** Tells when the command that gave this error next goes through. */
export function whenCorrected(error: unknown, tell: () => void): void {
  const name = error instanceof InputError && commandOf.get(error);
  if (name) waiting.set(name, [...(waiting.get(name) ?? []), tell]);
}
