import { usualHeightPx, type Artwork, type Choices } from '../artwork';
import { panelWidthsPx, rowsOf } from './panels';

const LEAST_WIDTH_PX = 210;
const GAP_PX = 8;

export function heightOf(artwork: Artwork, widthPx: number, choices: Choices): number {
  return artwork.heightFor?.(widthPx, choices) ?? usualHeightPx(widthPx);
}

/** The pictures of one figure as one: side by side where there is room, else one under another. */
export function together(artworks: readonly Artwork[]): Artwork {
  if (artworks.length === 1) return artworks[0];
  const rowsIn = (widthPx: number): { artwork: Artwork; width: number }[][] => {
    const columns = Math.max(1, Math.floor(widthPx / LEAST_WIDTH_PX));
    const widths = panelWidthsPx(artworks.length, columns, widthPx);
    return rowsOf(
      artworks.map((artwork, index) => ({ artwork, width: widths[index] })),
      columns,
    );
  };
  return {
    draw(pen, size, choices) {
      const rows = rowsIn(size.width);
      const height = (size.height + GAP_PX) / rows.length - GAP_PX;
      rows.forEach((row, down) =>
        row.forEach(({ artwork, width }, across) => {
          const x = (across * (size.width - width)) / Math.max(1, row.length - 1);
          const box = { x, y: down * (height + GAP_PX), width, height };
          pen.within(box, () => artwork.draw(pen, { width, height }, choices));
        }),
      );
    },
    heightFor(widthPx, choices) {
      const rows = rowsIn(widthPx);
      const heights = rows.flat().map(({ artwork, width }) => heightOf(artwork, width, choices));
      return rows.length * (0.8 * Math.max(...heights) + GAP_PX);
    },
    layers: () => artworks.flatMap((artwork) => artwork.layers?.() ?? []),
    notes: () => artworks.flatMap((artwork) => artwork.notes?.() ?? []),
  };
}
