import { clamp } from '#core/statistics';
import { addSeconds } from '#core/time';
import type { Trace } from '#core/trace';
import { isForPrint } from '#figures/look';
import { LINE_PX } from '#figures/text-width';
import { linearTicks, timeTicks } from '#figures/ticks';
import { colours, withUnit } from '../../state/index';
import type { Band, Geometry } from './geometry';
import type { Lane, LaneAxis, Marker } from './lanes';
import { drawOutline, outlineOf, swingOf, type Outline } from './outline';
import { drawRestTicks, drawStrip, shownReachMm } from './strip';
import { LaneWords } from './words';

type Pen = CanvasRenderingContext2D;

/** How much of its lane a trace's largest swing takes at a gain of 1. */
export const USUAL_FILL = 0.9;
const DASHES = { pick: [], predicted: [5, 4], proposed: [2, 2] };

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
  const words = new LaneWords(geometry);
  geometry
    .captionYs(LINE_PX)
    .forEach((y, index) =>
      words.addCaption(lanes[index], y, geometry.bands[index], reaches[index]),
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
      band.middle - band.half * clamp((USUAL_FILL * (value - swings[index].centre)) / reach, -1, 1);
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
    drawMarkers(pen, geometry, markers, band, words);
  });
  words.draw(pen);
  pen.restore();
}

/** The grid of UTC, and the axis that the lanes are placed on, if there is one. */
export function drawAxes(pen: Pen, geometry: Geometry, axis?: LaneAxis): void {
  const { font, grid, line, muted } = colours();
  const { view, left, width, bottom } = geometry;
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
  if (axis) drawLaneAxis(pen, geometry, axis);
  pen.fillStyle = line;
  pen.fillRect(left, bottom, width, 1);
}

export function drawLaneAxis(pen: Pen, geometry: Geometry, axis: LaneAxis): void {
  const { left, bottom, range } = geometry;
  if (!range) return;
  const { font, muted, text } = colours();
  pen.save();
  Object.assign(pen, { font: `11px ${font}`, textAlign: 'right', textBaseline: 'middle' });
  pen.fillStyle = isForPrint() ? text : muted;
  for (const value of linearTicks(range[0], range[1], bottom / 50))
    pen.fillText(String(value), left - 6, clamp(geometry.yOf(value), 6, bottom));
  pen.rotate(-Math.PI / 2);
  pen.textAlign = 'center';
  pen.fillText(withUnit(axis.label, axis.unit), -bottom / 2, 12);
  pen.restore();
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

function drawMarkers(
  pen: Pen,
  geometry: Geometry,
  markers: readonly Marker[],
  band: Band,
  words: LaneWords,
): void {
  const [top, bottom] = [band.middle - band.half + 1, band.middle + band.half - 1];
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
    if (label) words.addLabel(marker, x, band);
    pen.restore();
  }
}
