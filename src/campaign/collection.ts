/** A named set of stored records of one type, each under an id. */
export type Collection<Value> = Readonly<{ name: string; idOf(value: Value): string }>;

/** The name is written into campaigns, so it never changes once released. */
export function collection<Value extends { id: string }>(name: string): Collection<Value> {
  return { name, idOf: ({ id }) => id };
}

/**
 * What a result was computed from: for each `collection/id`, or `collection/*` for all of one,
 * the hash that it had then. The result is stale once any of them differs.
 */
export type Inputs = Readonly<Record<string, string>>;
