import { appearance, colours } from '../../state/index';
import type { Band, Geometry } from './geometry';
import type { Strip } from './lanes';

/** At a gain of 1, enough for an onset and its line's nearest neighbours. */
const USUAL_REACH_MM = 4;
const TALL_LANE_PX = 20;
const REST_TICK_PX = 6;

/** How much paper a lane shows above the pen at rest. A tall lane shows more. */
export function shownReachMm({ reachMm }: Strip, { half }: Band, gain: number): number {
  return Math.min(reachMm, Math.max(USUAL_REACH_MM, half / TALL_LANE_PX) / gain);
}

/** Its pictures are dark on white, and are turned over for a dark window. */
export function drawStrip(
  pen: CanvasRenderingContext2D,
  geometry: Pick<Geometry, 'xOf' | 'width'>,
  strip: Strip,
  { middle, half }: Band,
  reachMm: number,
): void {
  const share = reachMm / strip.reachMm;
  pen.save();
  pen.imageSmoothingQuality = 'medium';
  for (const { fromUs, toUs, image } of strip.pieces) {
    const [from, to] = [geometry.xOf(fromUs), geometry.xOf(toUs)];
    // On whole pixels, so that no seam shows, and only the part in view.
    const [left, right] = [Math.round(Math.max(from, 0)), Math.round(Math.min(to, geometry.width))];
    if (right <= left) continue;
    const place = [left, middle - half, right - left, 2 * half] as const;
    const fill = (globalCompositeOperation: GlobalCompositeOperation, fillStyle: string): void =>
      Object.assign(pen, { globalCompositeOperation, fillStyle }).fillRect(...place);
    if (!image) {
      fill('source-over', colours().sunken);
      continue;
    }
    const scale = image.width / (to - from);
    const [top, height] = [(image.height * (1 - share)) / 2, image.height * share];
    // Only its ink is added, since lanes overlap in a record section.
    if (appearance.isDark) fill('difference', '#fff');
    pen.globalCompositeOperation = 'multiply';
    pen.drawImage(image, (left - from) * scale, top, (right - left) * scale, height, ...place);
    if (appearance.isDark) fill('difference', '#fff');
  }
  pen.restore();
}

/** Among its neighbours on the sheet, this says which line is the event's. */
export function drawRestTicks(
  pen: CanvasRenderingContext2D,
  geometry: Geometry,
  { middle }: Band,
): void {
  pen.fillStyle = colours().accent;
  for (const [x, sign] of [
    [geometry.left, 1],
    [geometry.width, -1],
  ]) {
    pen.beginPath();
    pen.moveTo(x, middle - REST_TICK_PX / 1.5);
    pen.lineTo(x + sign * REST_TICK_PX, middle);
    pen.lineTo(x, middle + REST_TICK_PX / 1.5);
    pen.fill();
  }
}
