import { ballLayer } from '../map/beach-ball';
import { eventLayer, mainCluster } from '../map/event-layer';
import { fittedView, MapFrame, type Size } from '../map/frame';
import { groundLayer, marginLayer } from '../map/furniture';
import type { Geography } from '../map/geography';
import { drawLayers } from '../map/legend';
import { shapeLayer } from '../map/line-layers';
import { fittedSection, SectionFrame } from '../map/section-frame';
import { sectionAxesLayer, strataLayer } from '../map/section-layers';
import { stationLayer } from '../map/station-layer';
import { colours } from '../look';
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
  pen.shape({ stroke: colours().line }, (path) => path.rect(0, 0, size.width, size.height));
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
    const data = [...events, shapeLayer(shapes), stationLayer(stations)];
    const frame = new MapFrame(fittedView(fitTo, size), size);
    drawLayers(pen, frame, [groundLayer(geography), ...data, marginLayer]);
  } else {
    const { line, strata } = picture;
    const frame = new SectionFrame(line, fittedSection(line, cluster, size), size);
    drawLayers(pen, frame, [strataLayer(strata), ...events, sectionAxesLayer], {
      hasLegend: false,
    });
  }
}
