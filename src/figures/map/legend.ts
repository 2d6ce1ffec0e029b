import { colours } from '../look';
import { textWidthPx, traceLine, type Box, type Pen, type Style } from '../pen';
import type { Pixel } from './frame';
import type { LegendEntry } from './layer';

const ROW_PX = 20;
const BETWEEN_PX = 14;
const GAP_PX = 4;
const SAMPLE_PX = 18;
const DOT_PX = 6;
const RAMP_PX = 56;
const RAMP_STEPS = 28;

/** A piece of an entry, drawn from its left end. */
type Piece = Readonly<{ widthPx: number; draw(pen: Pen, at: Pixel): void }>;

/** The legend runs in rows under the frame, where it hides nothing. */
export function legendHeightPx(entries: readonly LegendEntry[], widthPx: number): number {
  return ROW_PX * rowsOf(entries, widthPx).length;
}

export function drawLegend(
  pen: Pen,
  box: Omit<Box, 'height'>,
  entries: readonly LegendEntry[],
): void {
  rowsOf(entries, box.width).forEach((row, index) => {
    let x = box.x + Math.max(0, (box.width - widthOf(row, BETWEEN_PX)) / 2);
    for (const entry of row) {
      entry.draw(pen, { x, y: box.y + (index + 0.5) * ROW_PX });
      x += entry.widthPx + BETWEEN_PX;
    }
  });
}

function rowsOf(entries: readonly LegendEntry[], widthPx: number): Piece[][] {
  const rows: Piece[][] = [];
  const kinds = ['ramp', 'sizes', 'dot', 'line'];
  for (const entry of kinds.flatMap((kind) => entries.filter((one) => one.kind === kind))) {
    const pieces = piecesOf(entry);
    // One that is too long for a row is broken after its label.
    const parts = widthOf(pieces, GAP_PX) > widthPx ? [[pieces[0]], pieces.slice(1)] : [pieces];
    for (const part of parts.map(joined)) {
      const last = rows.at(-1);
      if (last && widthOf([...last, part], BETWEEN_PX) <= widthPx) last.push(part);
      else rows.push([part]);
    }
  }
  return rows;
}

function widthOf(pieces: readonly Piece[], gapPx: number): number {
  return pieces.reduce((total, { widthPx }) => total + widthPx + gapPx, -gapPx);
}

function joined(pieces: readonly Piece[]): Piece {
  return {
    widthPx: widthOf(pieces, GAP_PX),
    draw(pen, { x, y }) {
      for (const piece of pieces) {
        piece.draw(pen, { x, y });
        x += piece.widthPx + GAP_PX;
      }
    },
  };
}

function piecesOf(entry: LegendEntry): Piece[] {
  const label = written(entry.label);
  if (entry.kind === 'ramp')
    return [label, written(entry.ends[0]), ramp(entry.colourAt), written(entry.ends[1])];
  if (entry.kind === 'sizes')
    return [label, ...entry.sizes.flatMap((size) => [ring(size.radiusPx), written(size.label)])];
  if (entry.kind === 'dot') return [dot(entry.style), label];
  const sample: Piece = {
    widthPx: SAMPLE_PX,
    draw: (pen, { x, y }) =>
      pen.shape(entry.style, (path) =>
        traceLine(path, [
          { x, y },
          { x: x + SAMPLE_PX, y },
        ]),
      ),
  };
  return [sample, label];
}

function written(words: string): Piece {
  return {
    widthPx: textWidthPx(words),
    draw: (pen, at) => pen.write(words, at, { colour: colours().text }),
  };
}

function dot(style: Style): Piece {
  return {
    widthPx: DOT_PX,
    draw: (pen, { x, y }) => pen.shape(style, (path) => path.circle(x + DOT_PX / 2, y, DOT_PX / 2)),
  };
}

function ring(radiusPx: number): Piece {
  return {
    widthPx: 2 * radiusPx + 1,
    draw: (pen, { x, y }) =>
      pen.shape({ stroke: colours().text, widthPx: 0.7 }, (path) =>
        path.circle(x + radiusPx + 2, y, radiusPx),
      ),
  };
}

function ramp(colourAt: (fraction: number) => string): Piece {
  return {
    widthPx: RAMP_PX,
    draw(pen, { x, y }) {
      // Each step runs to the end, under the next ones, so that no seam shows.
      for (let step = 0; step < RAMP_STEPS; step++) {
        const fromPx = (RAMP_PX * step) / RAMP_STEPS;
        pen.shape({ fill: colourAt(step / (RAMP_STEPS - 1)) }, (path) =>
          path.rect(x + fromPx, y - 4, RAMP_PX - fromPx, 8),
        );
      }
    },
  };
}
