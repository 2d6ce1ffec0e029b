import type { Position } from '#core/geodesy';
import { MapFrame, northingOf } from './frame';
import type { Frame } from './layer';
import type { Pen } from '../pen';
import { SectionFrame } from './section-frame';

/** The pixel and the index of each event in view. */
export type Spots = Readonly<{
  count: number;
  xs: Float64Array;
  ys: Float64Array;
  indexes: Uint32Array;
}>;

const MARGIN_PX = 10;
const SPECK_PX = 2;

/** Gives the events' spots in a frame. They are placed again only if it shows something else. */
export function spotsOf(events: readonly Position[]): (frame: Frame) => Spots {
  let placed: { key: string; spots: Spots } | undefined;
  return (frame) => {
    if (!(frame instanceof MapFrame || frame instanceof SectionFrame))
      throw new TypeError('Events are drawn on a map or in a section.');
    const line = frame instanceof SectionFrame && frame.line;
    const key = JSON.stringify([frame.view, frame.width, frame.height, line]);
    if (placed?.key !== key) placed = { key, spots: place(events, frame) };
    return placed.spots;
  };
}

function place(events: readonly Position[], frame: MapFrame | SectionFrame): Spots {
  const xs = new Float64Array(events.length);
  const ys = new Float64Array(events.length);
  // Not by `pixelOf`, whose object for each of 100,000 events would keep the collector busy.
  if (frame instanceof SectionFrame) placeInSection(events, frame, xs, ys);
  else placeOnMap(events, frame, xs, ys);
  const indexes = new Uint32Array(events.length);
  const right = frame.width + MARGIN_PX;
  const bottom = frame.height + MARGIN_PX;
  let count = 0;
  for (let index = 0; index < events.length; index++) {
    const x = xs[index];
    const y = ys[index];
    if (!(x >= -MARGIN_PX && y >= -MARGIN_PX && x <= right && y <= bottom)) continue;
    xs[count] = x;
    ys[count] = y;
    indexes[count++] = index;
  }
  return { count, xs, ys, indexes };
}

function placeOnMap(
  events: readonly Position[],
  frame: MapFrame,
  xs: Float64Array,
  ys: Float64Array,
): void {
  for (let index = 0; index < events.length; index++) {
    xs[index] = frame.xOf(events[index].longitude);
    ys[index] = frame.yOfNorthing(northingOf(events[index].latitude));
  }
}

function placeInSection(
  events: readonly Position[],
  frame: SectionFrame,
  xs: Float64Array,
  ys: Float64Array,
): void {
  for (let index = 0; index < events.length; index++) {
    xs[index] = frame.xOf(frame.alongKm(events[index]));
    ys[index] = frame.yOf(events[index].depthKm);
  }
}

/**
 * Draws the spots from `first` on. Each cell of the picture shows its earliest, so the cost stops
 * growing once it is full, and neighbours of one shade make one bar.
 */
export function drawSpecks(
  pen: Pen,
  { width, height }: Frame,
  { count, xs, ys, indexes }: Spots,
  first: number,
  shadeAt: (index: number) => number,
  shades: readonly string[],
): void {
  if (first === count) return;
  // The last column stays empty, and so ends each row's bars.
  const columns = Math.floor(width / SPECK_PX) + 2;
  const cells = new Int8Array(columns * (Math.floor(height / SPECK_PX) + 1)).fill(-1);
  for (let spot = first; spot < count; spot++) {
    const x = xs[spot];
    const y = ys[spot];
    if (x < 0 || y < 0 || x > width || y > height) continue;
    const cell = Math.floor(y / SPECK_PX) * columns + Math.floor(x / SPECK_PX);
    if (cells[cell] < 0) cells[cell] = shadeAt(indexes[spot]);
  }
  const barsByShade = shades.map((): number[] => []);
  for (let start = 0, cell = 1; cell < cells.length; cell++) {
    if (cells[cell] === cells[start]) continue;
    if (cells[start] >= 0) barsByShade[cells[start]].push(start, cell - start);
    start = cell;
  }
  barsByShade.forEach((bars, shade) =>
    pen.shape({ fill: shades[shade] }, (path) => {
      for (let at = 0; at < bars.length; at += 2) {
        const row = Math.floor(bars[at] / columns);
        path.rect(
          (bars[at] % columns) * SPECK_PX,
          row * SPECK_PX,
          bars[at + 1] * SPECK_PX,
          SPECK_PX,
        );
      }
    }),
  );
}
