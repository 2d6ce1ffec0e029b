/** The versions of the program that measured those events. */
export function versionsOf(
  events: readonly { results: { programVersion: string } | null }[],
): string {
  const versions = new Set(events.flatMap(({ results }) => results?.programVersion ?? []));
  return `Sootline ${[...versions].join(', ')}`;
}
