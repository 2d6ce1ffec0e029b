import { bandLayer } from '../map/band-layer';
import { ballLayer } from '../map/beach-ball';
import { mapScene, sectionScene } from '../map/compose';
import { eventLayer, mainCluster } from '../map/event-layer';
import type { Size } from '../map/frame';
import type { Geography } from '../map/geography';
import { shapeLayer } from '../map/line-layers';
import { drawFitted, drawNarrowed } from '../map/scene';
import { stationLayer } from '../map/station-layer';
import { noteLines } from '../notes';
import type { Pen } from '../pen';
import { drawPlot } from '../plot/draw';
import { LINE_PX } from '../text-width';
import { drawCut } from './cut';
import type { FigureBlock, Picture } from './document';

export const FIGURE_WIDTH_PX = 680;
export const PICTURE_GAP_PX = 16;

/** A plot's notes add to its height. */
export function pictureSize({ pictures, heightPx }: FigureBlock): Size {
  const width = (FIGURE_WIDTH_PX - PICTURE_GAP_PX * (pictures.length - 1)) / pictures.length;
  const rows = pictures.map((one) =>
    one.kind === 'plot' ? noteLines(one.notes ?? [], width).length : 0,
  );
  return { width, height: heightPx + LINE_PX * Math.max(...rows) };
}

export function drawPicture(pen: Pen, size: Size, picture: Picture, geography: Geography): void {
  if (picture.kind === 'plot') return drawPlot(pen, size, picture);
  if (picture.kind === 'cut') drawCut(pen, size, picture, geography);
  else drawEvents(pen, size, picture, geography);
}

function drawEvents(
  pen: Pen,
  size: Size,
  picture: Extract<Picture, { kind: 'map' | 'section' }>,
  geography: Geography,
): void {
  const { balls = [] } = picture;
  const events = [eventLayer(picture.events), ballLayer(balls)];
  const cluster = [...mainCluster(picture.events), ...balls];
  if (picture.kind === 'map') {
    const { stations, shapes = [], fitTo = [...cluster, ...stations] } = picture;
    const layers = [...events, shapeLayer(shapes), stationLayer(stations)];
    drawFitted(pen, size, mapScene(geography, { layers, fitTo }));
  } else {
    const { line, strata, bands = [] } = picture;
    const layers = [...events, ...bands.map(bandLayer)];
    const content = { line, strata, layers, fitTo: cluster, hasLegend: bands.length > 0 };
    drawNarrowed(pen, size, sectionScene(geography.own?.relief, content));
  }
}
