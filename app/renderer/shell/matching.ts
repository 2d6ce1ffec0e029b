function fold(words: string): string {
  return words.normalize('NFD').replace(/\p{M}/gu, '').toLowerCase();
}

/** Those that hold every typed word, whatever the case or accents; earliest match first. */
export function matching<Item>(
  items: readonly Item[],
  typed: string,
  wordsOf: (item: Item) => string,
): Item[] {
  const wanted = fold(typed).trim().split(/\s+/);
  return items
    .map((item) => ({ item, words: fold(wordsOf(item)) }))
    .filter(({ words }) => wanted.every((word) => words.includes(word)))
    .sort((a, b) => a.words.indexOf(wanted[0]) - b.words.indexOf(wanted[0]))
    .map(({ item }) => item);
}
