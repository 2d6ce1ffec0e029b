import { joinTexts, text, verbatim, type Text } from './text';

/** Line and column count from 1, as in a text editor. */
export type Place = Readonly<{ file: string; line?: number; column?: number }>;

/** Something wrong with what a user gave. The text states the cause, then the remedy. */
export type Problem = Readonly<{ code: string; text: Text; place?: Place }>;

export function problem(code: string, en: string, es: string): Problem {
  return { code, text: text(en, es) };
}

/** Bad input, shown as a message. Any other error is a fault of Sootline's own. */
export class InputError extends Error {
  override readonly name = 'InputError';
  readonly problem: Problem;

  constructor(found: Problem, place?: Place) {
    const placed = place ? { ...found, place } : found;
    super(describeProblem(placed).en);
    this.problem = placed;
  }
}

export function describeProblem({ text: words, place }: Problem): Text {
  if (!place) return words;
  const where = [verbatim(place.file)];
  if (place.line) where.push(text(`line ${place.line}`, `línea ${place.line}`));
  if (place.column) where.push(text(`column ${place.column}`, `columna ${place.column}`));
  return joinTexts([joinTexts(where, ', '), words], ': ');
}

/** A value or the reason for having none, so that one bad item does not stop a batch. */
export type Outcome<Value> =
  { value: Value; problem?: never } | { problem: Problem; value?: never };

export function attempt<Value>(work: () => Value): Outcome<Value> {
  try {
    return { value: work() };
  } catch (error) {
    return refusal(error);
  }
}

export function attemptAsync<Value>(work: () => Promise<Value>): Promise<Outcome<Value>> {
  return Promise.resolve()
    .then(work)
    .then((value) => ({ value }), refusal);
}

export function valueOrThrow<Value>(outcome: Outcome<Value>): Value {
  if (outcome.problem) throw new InputError(outcome.problem);
  return outcome.value;
}

function refusal(error: unknown): { problem: Problem } {
  if (error instanceof InputError) return { problem: error.problem };
  throw error;
}
