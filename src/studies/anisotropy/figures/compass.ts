import { RAD_PER_DEG } from '#core/geodesy';
import { colours, t } from '#figures/look';
import type { Pixel, Size } from '#figures/map/frame';
import { traceLine, type Pen } from '#figures/pen';
import { axialMean, ROSE_SECTOR_DEG, roseCounts } from '../method/axial';
import { splitWords as words } from './words';

/** A circle on the page, with north up. */
export type Dial = Pixel & Readonly<{ radiusPx: number }>;

const LETTER_PX = 9;
const ARC_STEP_DEG = 5;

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
