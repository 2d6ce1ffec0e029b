import { bandLayer } from '../map/band-layer';
import { ballLayer } from '../map/beach-ball';
import { mapScene, sectionScene } from '../map/compose';
import { eventLayer, mainCluster } from '../map/event-layer';
import type { Size } from '../map/frame';
import type { Geography } from '../map/geography';
import { shapeLayer } from '../map/line-layers';
import { drawFitted } from '../map/scene';
import { stationLayer } from '../map/station-layer';
import type { Pen } from '../pen';
import { drawCut } from './cut';
import type { FigureBlock, Picture } from './document';
import { drawPlot } from '../plot/draw';

export const FIGURE_WIDTH_PX = 680;
export const PICTURE_GAP_PX = 16;

export function pictureSize({ pictures: { length }, heightPx }: FigureBlock): Size {
  return { width: (FIGURE_WIDTH_PX - PICTURE_GAP_PX * (length - 1)) / length, height: heightPx };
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
    drawFitted(pen, size, sectionScene(geography.own?.relief, content));
  }
}
