const MOST_TITLE_LINES = 5;
/** Words, perhaps after a "#", with none of the long figures that a line of data has. */
const TITLE = /^(?!.*(\d[.,]\d|\d{5}))[#\s]*\p{L}/u;

/** How many lines of a title, and blank ones, someone typed above a format that has no title. */
export function titleLineCount(content: string): number {
  const lines = content.split('\n', MOST_TITLE_LINES).map((line) => line.slice(0, 200));
  const count = lines.findIndex((line) => /\S/.test(line) && !TITLE.test(line));
  return Math.max(count, 0);
}

export function withoutTitle(head: string): string {
  return head.split('\n').slice(titleLineCount(head)).join('\n');
}
