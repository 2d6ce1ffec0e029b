import type { Pixel } from '#core/pixel';
import { InputError } from '#core/problem';
import { median } from '#core/statistics';
import { wholeNumbers } from '../geometry/series';
import { problems } from '../messages';
import type { Ink } from './ink';
import { strongest, widthAtHalfHeight } from './lines';

/** As a share of the image's longer side. Anything wider is a shape, not a line. */
const WIDEST_STROKE = 0.02;

/** For a lone line, which has no others to be measured with. */
export function strokeWidthAt(ink: Ink, through: readonly Pixel[]): number {
  const widths = through.flatMap(({ x, y }) =>
    wholeNumbers(-10, 10).flatMap((step) => {
      const offsets = wholeNumbers(-40, 40);
      const down = Float32Array.from(offsets, (row) => ink.at(x + 2 * step, y + row));
      const across = Float32Array.from(offsets, (column) =>
        ink.at(x + column, y + down.indexOf(strongest(down)) - 40),
      );
      // A steep stroke is narrowest across.
      const cuts = [down, across].flatMap((cut) => widthAtHalfHeight(cut) ?? []);
      return cuts.length > 0 ? Math.min(...cuts) : [];
    }),
  );
  const widestPx = WIDEST_STROKE * Math.max(ink.image.widthPx, ink.image.heightPx);
  if (widths.length === 0 || median(widths) > widestPx) throw new InputError(problems.noTrace);
  return median(widths);
}
