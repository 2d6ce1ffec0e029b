import { Cut } from '../blocks/cut';
import { resultLayers, seismicityLayer } from '../blocks/layers';
import { QUANTITIES, rangeOf } from '../blocks/quantities';
import { fittedView, MapFrame, type Size } from '../map/frame';
import { groundLayer, marginLayer } from '../map/furniture';
import type { Geography } from '../map/geography';
import { drawLayers } from '../map/legend';
import { SectionFrame } from '../map/section-frame';
import { sectionAxesLayer } from '../map/section-layers';
import { stationLayer } from '../map/station-layer';
import type { Pen } from '../pen';
import type { CutPicture } from './document';

/** Kept clear above a depth slice. */
const LEGEND_PX = 60;

export function drawCut(pen: Pen, size: Size, picture: CutPicture, geography: Geography): void {
  const { model, axis, atKm, values, events, stations } = picture;
  const cut = new Cut(model, axis, atKm);
  const quantity = QUANTITIES[picture.quantity];
  const range = rangeOf(quantity, [{ regions: model.regions, values }]);
  const layers = [
    ...resultLayers(model, cut, { quantity, values, range }, seismicityLayer(cut, events)),
    stationLayer(cut.stationsOver(stations), { hasLabels: false }),
  ];
  if (axis === 2) {
    const fitted = fittedView(cut.corners, { ...size, height: size.height - LEGEND_PX });
    const frame = new MapFrame(new MapFrame(fitted, size).panned(0, LEGEND_PX / 2), size);
    drawLayers(pen, frame, [groundLayer(geography), ...layers, marginLayer]);
  } else {
    const frame = new SectionFrame(cut.line, cut.fitted(size), size);
    drawLayers(pen, frame, [...layers, sectionAxesLayer]);
  }
}
