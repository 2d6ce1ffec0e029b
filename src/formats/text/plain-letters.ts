/** One byte for each character, so that no column moves: Ñ becomes N, and what has no such letter "_". */
export function plainLetters(written: string): string {
  return written.replace(
    /[^\0-\x7f]/g,
    (letter) => /^[!-~]/.exec(letter.normalize('NFD'))?.[0] ?? '_',
  );
}
