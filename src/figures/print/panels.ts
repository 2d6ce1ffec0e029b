import { colours } from '../look';
import { drawNotes, noteLines } from '../notes';
import type { Pen } from '../pen';
import { LINE_PX, textWidthPx, wrapped } from '../text-width';
import { replay, type Drawing } from './drawing';

const GAP_PX = { across: 14, down: 10, underHeading: 3 };

/** A picture with the words that head it. */
export type Headed = Readonly<{ title: string; notes: readonly string[]; drawing: Drawing }>;

export function rowsOf<Item>(items: readonly Item[], columns: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / columns) }, (_, row) =>
    items.slice(row * columns, (row + 1) * columns),
  );
}

/** The panels of a last, short row share all of its width. */
export function panelWidthsPx(count: number, columns: number, widthPx: number): number[] {
  return rowsOf(Array.from({ length: count }), columns).flatMap((row) =>
    row.map(() => (widthPx - GAP_PX.across * (row.length - 1)) / row.length),
  );
}

export function letterOf(index: number): string {
  return `(${String.fromCharCode(97 + index)})`;
}

/** Several panels are lettered. The pictures of a row start level. Gives the height of the whole. */
export function drawPanels(pen: Pen, panels: readonly Headed[], columns: number): number {
  const laidOut = panels.map(({ title, notes, drawing }, index) => {
    const letter = panels.length > 1 ? letterOf(index) : '';
    const titles = wrapped(`${letter} ${title}`, drawing.width - 1, true);
    // Without a title, the notes start beside the letter.
    const indentPx = letter && !title ? textWidthPx(letter, true) + 5 : 0;
    const lines = noteLines(notes, drawing.width - indentPx);
    const firstRow = indentPx > 0 ? 0 : titles.length;
    const rowCount = Math.max(titles.length, firstRow + lines.length);
    return { drawing, titles, lines, indentPx, firstRow, rowCount };
  });
  let y = 0;
  for (const row of rowsOf(laidOut, columns)) {
    const rowCount = Math.max(...row.map((panel) => panel.rowCount));
    const top = y + (rowCount > 0 ? rowCount * LINE_PX + GAP_PX.underHeading : 0);
    let x = 0;
    for (const { drawing, titles, lines, indentPx, firstRow } of row) {
      const { width, height } = drawing;
      const lettering = { colour: colours().text, isBold: true };
      titles.forEach((line, at) => pen.write(line, { x, y: y + (at + 0.5) * LINE_PX }, lettering));
      drawNotes(pen, lines, { x: x + indentPx, y: y + firstRow * LINE_PX });
      pen.within({ x, y: top, width, height }, () => replay(pen, drawing));
      x += width + GAP_PX.across;
    }
    y = top + Math.max(...row.map(({ drawing }) => drawing.height)) + GAP_PX.down;
  }
  return y - GAP_PX.down;
}
