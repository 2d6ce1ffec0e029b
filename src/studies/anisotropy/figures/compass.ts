import { RAD_PER_DEG } from '#core/geodesy';
import { formatNumber } from '#figures/figures';
import { colours, t } from '#figures/look';
import type { Pixel, Size } from '#figures/map/frame';
import { traceLine, type Pen } from '#figures/pen';
import { axialMean, leadingSector, ROSE_SECTOR_DEG, roseCounts } from '../method/axial';
import { splitWords as words } from './words';

/** A circle on the page, with north up. */
export type Dial = Pixel & Readonly<{ radiusPx: number }>;

const LETTER_PX = 9;
const ARC_STEP_DEG = 5;
/** A rose has three lines of caption, and needs this width for them. */
const [LINE_PX, CAPTION_PX, LEAST_CELL_PX] = [15, 49, 108];

/** The largest dial that leaves room for its letters. */
export function dialIn({ width, height }: Size): Dial {
  return {
    x: width / 2,
    y: height / 2,
    radiusPx: Math.max(1, Math.min(width, height) / 2 - 2 * LETTER_PX),
  };
}

/** `share` is of the radius. */
export function onDial({ x, y, radiusPx }: Dial, azimuthDeg: number, share: number): Pixel {
  const angle = azimuthDeg * RAD_PER_DEG;
  return { x: x + share * radiusPx * Math.sin(angle), y: y - share * radiusPx * Math.cos(angle) };
}

/** The cross, the four letters, and a ring at each share with its label. */
export function drawDial(
  pen: Pen,
  dial: Dial,
  rings: readonly { share: number; label?: string }[],
): void {
  const { line, muted, surface } = colours();
  pen.shape({ stroke: line }, (path) => {
    for (const { share } of rings) path.circle(dial.x, dial.y, share * dial.radiusPx);
    for (const degrees of [0, 90])
      traceLine(path, [onDial(dial, degrees, -1), onDial(dial, degrees, 1)]);
  });
  [...t(words.compass)].forEach((letter, index) =>
    pen.write(letter, onDial(dial, 90 * index, 1 + LETTER_PX / dial.radiusPx), {
      colour: muted,
      align: 'center',
    }),
  );
  for (const { share, label } of rings)
    if (label)
      pen.write(label, onDial(dial, 315, share), { colour: muted, align: 'center', halo: surface });
}

/** Sectors with the root of their count as radius, so that area shows the count, and the mean as a bar. */
export function drawRose(pen: Pen, dial: Dial, directionsDeg: readonly number[]): void {
  const { accent, surface, text } = colours();
  const counts = roseCounts(directionsDeg);
  const most = Math.max(...counts);
  pen.shape({ fill: accent, stroke: surface, opacity: 0.8 }, (path) =>
    [...counts, ...counts].forEach((count, sector) => {
      if (count === 0) return;
      const arc = Array.from({ length: ROSE_SECTOR_DEG / ARC_STEP_DEG + 1 }, (_, step) =>
        onDial(dial, sector * ROSE_SECTOR_DEG + step * ARC_STEP_DEG, Math.sqrt(count / most)),
      );
      traceLine(path, [dial, ...arc], true);
    }),
  );
  const mean = axialMean(directionsDeg);
  if (mean)
    pen.shape({ stroke: text, widthPx: 2 }, (path) =>
      traceLine(
        path,
        [-1, 1].map((end) => onDial(dial, mean.meanDeg, end)),
      ),
    );
}

function roseGrid(count: number, widthPx: number): { rows: number; columns: number } {
  const rows = Math.ceil(count / Math.max(1, Math.floor(widthPx / LEAST_CELL_PX)));
  return { rows, columns: Math.ceil(count / rows) };
}

/** The height at which that many roses fill their cells, none larger than two of the least. */
export function rosesHeightPx(count: number, widthPx: number): number {
  const { rows, columns } = roseGrid(count, widthPx);
  return rows * (Math.min(widthPx / columns, 2 * LEAST_CELL_PX) + CAPTION_PX);
}

/** Roses side by side, in several rows if need be, each with its mean and its leading sector. */
export function drawRoses(
  pen: Pen,
  { width, height }: Size,
  roses: readonly { name: string; directionsDeg: readonly number[] }[],
  { hasLeading = true } = {},
): void {
  const { text, muted } = colours();
  const { rows, columns } = roseGrid(roses.length, width);
  const cell = { width: width / columns, height: height / rows };
  const { radiusPx } = dialIn({ ...cell, height: cell.height - CAPTION_PX });
  roses.forEach(({ name, directionsDeg }, index) => {
    const x = ((index % columns) + 0.5) * cell.width;
    const y = (Math.floor(index / columns) + 0.5) * cell.height - CAPTION_PX / 2;
    drawDial(pen, { x, y, radiusPx }, [{ share: 1 }]);
    drawRose(pen, { x, y, radiusPx }, directionsDeg);
    const [mean, leading] = [axialMean(directionsDeg), leadingSector(directionsDeg)];
    const spread = mean?.spreadDeg == null ? '' : ` ± ${formatNumber(mean.spreadDeg, 0)}`;
    [
      name,
      `${mean ? `${formatNumber(mean.meanDeg, 0)}${spread}°, ` : ''}n = ${directionsDeg.length}`,
      ...(leading && hasLeading
        ? [
            t(
              words.leadingAt(
                formatNumber(100 * leading.share, 0),
                formatNumber(leading.meanDeg, 0),
              ),
            ),
          ]
        : []),
    ].forEach((line, at) =>
      pen.write(
        line,
        { x, y: y + radiusPx + 3 * LETTER_PX + at * LINE_PX },
        { colour: at === 0 ? text : muted, align: 'center', isBold: at === 0 },
      ),
    );
  });
}
