import type { Note } from './artwork';
import { colours, t } from './look';
import type { Pixel } from './map/frame';
import type { Pen } from './pen';
import { LINE_PX, textWidthPx, wrapped } from './text-width';

/** Notes run on, and one is broken only if no line could hold it. */
export function noteLines(notes: readonly Note[], widthPx: number): string[] {
  const said = notes.map((note) => (typeof note === 'string' ? note : t(note)).trim());
  const lines: string[] = [];
  for (const note of new Set(said.filter(Boolean))) {
    const joined = `${lines.at(-1)}; ${note}`;
    if (lines.length > 0 && textWidthPx(joined) < widthPx - 1) lines[lines.length - 1] = joined;
    else lines.push(...wrapped(note, widthPx - 1));
  }
  return lines;
}

export function drawNotes(pen: Pen, lines: readonly string[], { x, y }: Pixel): void {
  lines.forEach((line, row) =>
    pen.write(line, { x, y: y + (row + 0.5) * LINE_PX }, { colour: colours().text }),
  );
}
