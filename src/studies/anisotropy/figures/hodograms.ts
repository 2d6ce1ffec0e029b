import { formatNumber } from '#figures/figures';
import { colours } from '#figures/look';
import type { Pixel, Size } from '#figures/map/frame';
import { traceLine, type Pen } from '#figures/pen';
import { sequential } from '#figures/scales';
import { sphereRadius, type Attributes } from '../method/attributes';
import { dialIn, drawDial, onDial, type Dial } from './compass';

/** Motion in a plane: `up` is drawn upward and `right` to the right. */
export type Track = Readonly<{ up: ArrayLike<number>; right: ArrayLike<number> }>;

const [LABEL_PX, CAPTION_PX] = [34, 16];

/** The track's samples, scaled so that its farthest lies on the dial's rim. */
export function trackPixels({ up, right }: Track, dial: Dial): Pixel[] {
  const reach =
    Array.from(up).reduce((most, value, at) => Math.max(most, Math.hypot(value, right[at])), 0) ||
    1;
  return Array.from(up, (value, at) => ({
    x: dial.x + (dial.radiusPx * right[at]) / reach,
    y: dial.y - (dial.radiusPx * value) / reach,
  }));
}

/** A dot marks where it starts. */
export function drawTrack(pen: Pen, dial: Dial, track: Track, colour: string): void {
  const pixels = trackPixels(track, dial);
  if (pixels.length === 0) return;
  pen.shape({ stroke: colour, widthPx: 1.4 }, (path) => traceLine(path, pixels));
  pen.shape({ fill: colour }, (path) => path.circle(pixels[0].x, pixels[0].y, 2.5));
}

/** A row of hodograms for each plane and a column for each window, each scaled to itself. */
export function drawStrip(
  pen: Pen,
  { width, height }: Size,
  startsS: readonly number[],
  planes: readonly { label: string; tracks: readonly Track[] }[],
): void {
  const { line, muted, series } = colours();
  const [cellWidth, cellHeight] = [
    (width - LABEL_PX - 6) / startsS.length,
    (height - CAPTION_PX) / planes.length,
  ];
  const halfPx = Math.max(4, Math.min(cellWidth, cellHeight) / 2 - 2);
  const xOf = (column: number): number => LABEL_PX + (column + 0.5) * cellWidth;
  planes.forEach(({ label, tracks }, row) => {
    const y = (row + 0.5) * cellHeight;
    pen.write(label, { x: LABEL_PX / 2 + 3, y }, { colour: muted, align: 'center' });
    tracks.forEach((track, column) => {
      const x = xOf(column);
      pen.shape({ stroke: line, opacity: 0.6 }, (path) =>
        path.rect(x - halfPx, y - halfPx, 2 * halfPx, 2 * halfPx),
      );
      drawTrack(pen, { x, y, radiusPx: halfPx - 3 }, track, series[row]);
    });
  });
  startsS.forEach((startS, column) =>
    pen.write(
      `${formatNumber(startS, 2)} s`,
      { x: xOf(column), y: height - CAPTION_PX / 2 },
      { colour: muted, align: 'center' },
    ),
  );
}

/** The direction of motion on the whole sphere. Colour runs with time, and size with amplitude. */
export function drawSphere(pen: Pen, size: Size, series: readonly Attributes[]): void {
  const dial = dialIn(size);
  const shareOf = (inclinationDeg: number): number =>
    sphereRadius(inclinationDeg) / sphereRadius(90);
  drawDial(pen, dial, [
    { share: shareOf(-45) },
    { share: shareOf(0), label: '0°' },
    { share: 1, label: '+90°' },
  ]);
  const strongest = series.reduce((most, { amplitude }) => Math.max(most, amplitude), 0) || 1;
  series.forEach(({ azimuthDeg, inclinationDeg, amplitude }, index) => {
    const { x, y } = onDial(dial, azimuthDeg, shareOf(inclinationDeg));
    pen.shape({ fill: sequential(index / series.length), opacity: 0.85 }, (path) =>
      path.circle(x, y, 1 + (3 * amplitude) / strongest),
    );
  });
}
