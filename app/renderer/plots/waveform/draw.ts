import { clamp } from '#core/statistics';
import { addSeconds } from '#core/time';
import type { Trace } from '#core/trace';
import { formatSignificant } from '#figures/figures';
import { linearTicks, timeTicks } from '#figures/ticks';
import { colours, withUnit } from '../../state/index';
import type { Band, Geometry } from './geometry';
import type { Lane, LaneAxis, Marker } from './lanes';
import { drawOutline, outlineOf, swingOf, type Outline } from './outline';
import { drawRestTicks, drawStrip, shownReachMm } from './strip';

type Pen = CanvasRenderingContext2D;

const DASHES = { pick: [], predicted: [5, 4], proposed: [2, 2] };
const LINE_PX = 13;

export function drawLanes(
  pen: Pen,
  geometry: Geometry,
  lanes: readonly Lane[],
  gain: number,
): void {
  const { text, warning } = colours();
  const pixelRatio = pen.getTransform().a;
  const outlinesOf = (traces: readonly Trace[] = []): Outline[] =>
    traces.flatMap((trace) => outlineOf(trace, geometry, pixelRatio) ?? []);
  const outlines = lanes.map(({ traces }) => outlinesOf(traces));
  const swings = outlines.map(swingOf);
  const reaches = lanes.map(({ strip }, index) =>
    strip ? shownReachMm(strip, geometry.bands[index], gain) : swings[index].reach,
  );
  pen.save();
  pen.beginPath();
  pen.rect(geometry.left, 0, geometry.width, geometry.bottom);
  pen.clip();
  pen.lineJoin = 'round';
  lanes.forEach((lane, index) => {
    const band = geometry.bands[index];
    const peers = swings.filter((_, other) =>
      lane.scaleGroup === undefined ? other === index : lanes[other].scaleGroup === lane.scaleGroup,
    );
    const reach = Math.max(...peers.map((swing) => swing.reach)) / gain || 1;
    const yOf = (value: number): number =>
      band.middle - band.half * clamp((0.9 * (value - swings[index].centre)) / reach, -1, 1);
    if (lane.strip) {
      drawStrip(pen, geometry, lane.strip, band, reaches[index]);
      drawRestTicks(pen, geometry, band);
    }
    drawGround(pen, geometry, lane, band);
    pen.fillStyle = pen.strokeStyle = warning;
    for (const outline of outlinesOf(lane.ghosts)) drawOutline(pen, outline, yOf);
    pen.fillStyle = pen.strokeStyle = lane.colour ?? text;
    for (const outline of outlines[index]) drawOutline(pen, outline, yOf);
    const isCrowded = geometry.bands.some(
      (other) => other !== band && Math.abs(other.middle - band.middle) < LINE_PX,
    );
    const markers = (lane.markers ?? []).map((marker) =>
      isCrowded && !lane.isActive ? { ...marker, label: '' } : marker,
    );
    drawMarkers(pen, geometry, markers, band);
  });
  geometry
    .captionYs(LINE_PX)
    .forEach((y, index) => drawCaptions(pen, geometry, lanes[index], y, reaches[index]));
  pen.restore();
}

/** The grid of UTC, and the axis that the lanes are placed on, if there is one. */
export function drawAxes(pen: Pen, geometry: Geometry, axis?: LaneAxis): void {
  const { font, grid, line, muted } = colours();
  const { view, left, width, bottom, range } = geometry;
  Object.assign(pen, { font: `11px ${font}`, textAlign: 'center', textBaseline: 'middle' });
  for (const { value, label } of timeTicks(view.fromUs, view.toUs, (width - left) / 90)) {
    const x = Math.round(geometry.xOf(value));
    pen.fillStyle = grid;
    pen.fillRect(x, 0, 1, bottom + 4);
    pen.fillStyle = muted;
    if (x > 34 && x < width - 64) pen.fillText(label, x, bottom + 14);
  }
  pen.textAlign = 'right';
  pen.fillStyle = muted;
  pen.fillText('UTC', width - 6, bottom + 14);
  if (axis && range) {
    for (const value of linearTicks(range[0], range[1], bottom / 50))
      pen.fillText(String(value), left - 6, clamp(geometry.yOf(value), 6, bottom));
    pen.save();
    pen.rotate(-Math.PI / 2);
    pen.textAlign = 'center';
    pen.fillText(withUnit(axis.label, axis.unit), -bottom / 2, 12);
    pen.restore();
  }
  pen.fillStyle = line;
  pen.fillRect(left, bottom, width, 1);
}

function drawGround(pen: Pen, geometry: Geometry, lane: Lane, { middle, half }: Band): void {
  const { accent, grid } = colours();
  pen.globalAlpha = 0.07;
  pen.fillStyle = accent;
  if (lane.isActive) pen.fillRect(0, middle - half, geometry.width, 2 * half);
  pen.globalAlpha = 0.2;
  const masked = lane.traces
    .flatMap(({ details }) => details?.paper?.unsure ?? [])
    .map((span) => ({ ...span, colour: colours().warning }));
  for (const { fromUs, toUs, colour } of [...masked, ...(lane.shades ?? [])]) {
    const [from, to] = [fromUs, toUs].map((us) => clamp(geometry.xOf(us), -9, geometry.width + 9));
    pen.fillStyle = colour;
    pen.fillRect(from - 1, middle - half, to - from + 2, 2 * half);
  }
  pen.globalAlpha = 1;
  pen.fillStyle = grid;
  if (!geometry.range) pen.fillRect(0, Math.round(middle + half), geometry.width, 1);
}

function drawMarkers(pen: Pen, geometry: Geometry, markers: readonly Marker[], band: Band): void {
  const [top, bottom] = [band.middle - band.half + 1, band.middle + band.half - 1];
  const takenToX: number[] = [];
  for (const marker of [...markers].sort((one, other) => one.timeUs - other.timeUs)) {
    const { timeUs, label, colour, kind = 'pick', uncertaintyS, isSelected, isMuted } = marker;
    const x = Math.round(geometry.xOf(timeUs)) + (isSelected ? 0 : 0.5);
    if (x < -100 || x > geometry.width + 100) continue;
    pen.save();
    pen.fillStyle = pen.strokeStyle = colour;
    if (uncertaintyS) {
      const halfPx = geometry.xOf(addSeconds(timeUs, uncertaintyS)) - geometry.xOf(timeUs);
      pen.globalAlpha = 0.15;
      pen.fillRect(x - halfPx, top, 2 * halfPx, bottom - top);
    }
    pen.globalAlpha = isMuted ? 0.45 : 1;
    pen.lineWidth = isSelected ? 2 : 1;
    pen.setLineDash(DASHES[kind]);
    pen.beginPath();
    pen.moveTo(x, top);
    pen.lineTo(x, bottom);
    pen.stroke();
    pen.font = `${kind === 'predicted' ? 400 : 650} 11px ${colours().font}`;
    if (kind === 'predicted') {
      if (band.half > 20)
        write(pen, label, x - 4 - pen.measureText(label).width, bottom - 7, colour);
    } else {
      // Labels that would run into each other go on the next line.
      const free = takenToX.findIndex((taken) => taken < x);
      const row = free < 0 ? takenToX.length : free;
      const y = top + (band.half > 45 ? 26 : 8) + row * LINE_PX;
      takenToX[row] = x + 6 + (y < bottom ? write(pen, label, x + 4, y, colour) : 0);
    }
    pen.restore();
  }
}

function drawCaptions(pen: Pen, geometry: Geometry, lane: Lane, y: number, reach: number): void {
  const { font, text, muted, warning } = colours();
  let x = geometry.left + 8;
  pen.font = `600 11px ${font}`;
  if (lane.strip) {
    // A neighbouring line's earthquake may run right under it.
    pen.fillStyle = colours().surface;
    const widthPx = pen.measureText(`${lane.label} ${lane.note ?? ''}`).width;
    pen.fillRect(x - 2, y - LINE_PX / 2, widthPx + 6, LINE_PX);
  }
  x += 8 + write(pen, lane.label, x, y, text);
  pen.font = `11px ${font}`;
  if (lane.note) x += 8 + write(pen, lane.note, x, y, muted);
  if (lane.warning) write(pen, lane.warning, x, y, warning);
  if (!lane.unit || reach === 0) return;
  const swing = `±${formatSignificant(reach)} ${lane.unit}`;
  write(pen, swing, geometry.width - 8 - pen.measureText(swing).width, y, muted);
}

/** With a halo, to be read over a trace. Gives its width. */
function write(pen: Pen, words: string, x: number, y: number, colour: string): number {
  pen.save();
  pen.setLineDash([]);
  Object.assign(pen, { textAlign: 'left', lineWidth: 3, strokeStyle: colours().surface });
  pen.strokeText(words, x, y);
  pen.fillStyle = colour;
  pen.fillText(words, x, y);
  pen.restore();
  return pen.measureText(words).width;
}
