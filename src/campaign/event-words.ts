import { InputError, problem } from '#core/problem';
import { text, verbatim } from '#core/text';

const LIMITS = {
  // As long as a table's cell may be.
  id: { most: 200, isOneLine: true, name: text('id', 'identificador') },
  type: { most: 60, isOneLine: true, name: text('type', 'tipo') },
  note: { most: 10_000, isOneLine: false, name: text('note', 'nota') },
};

type Words = Partial<Record<keyof typeof LIMITS, string>>;

/** Refuses what a table or a bulletin could not hold, and give back. */
export function checkEventWords(given: Words): void {
  for (const [field, { most, isOneLine, name }] of Object.entries(LIMITS)) {
    const written = given[field as keyof Words] ?? '';
    if (written.length <= most && !(isOneLine && /[\p{Cc}\u2028\u2029]/u.test(written))) continue;
    const [start, line] = [
      JSON.stringify(written.slice(0, 30)),
      isOneLine ? text(', on one line', ', en una línea') : verbatim(''),
    ];
    throw new InputError(
      problem(
        'event-words',
        `An event's ${name.en} may have up to ${most} characters${line.en}. Shorten the one that begins ${start}.`,
        `El campo ${name.es} de un evento admite hasta ${most} caracteres${line.es}. Acorte el que empieza por ${start}.`,
      ),
    );
  }
}
