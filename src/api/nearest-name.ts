/** The known name that a mistyped one most likely stands for, if any is near. */
export function nearestName(typed: string, known: Iterable<string>): string | undefined {
  const plain = (name: string): string => name.toLowerCase().replace(/[_-]/g, '');
  const near = [...known]
    .map((name) => ({ name, edits: editsBetween(plain(typed), plain(name)) }))
    .filter(({ name, edits }) => edits <= Math.min(3, name.length / 3));
  return near.sort((one, other) => one.edits - other.edits)[0]?.name;
}

/** Levenshtein's distance. */
function editsBetween(one: string, other: string): number {
  let row = Array.from({ length: other.length + 1 }, (_, at) => at);
  for (const letter of one) {
    const next = [row[0] + 1];
    for (let at = 0; at < other.length; at++)
      next.push(Math.min(next[at] + 1, row[at + 1] + 1, row[at] + Number(letter !== other[at])));
    row = next;
  }
  return row[other.length];
}
