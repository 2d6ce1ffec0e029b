import { Cut } from '../blocks/cut';
import { QUANTITIES, rangeOf } from '../blocks/quantities';
import { resultLayers } from '../blocks/result';
import { mapScene, sectionScene } from '../map/compose';
import type { Size } from '../map/frame';
import type { Geography } from '../map/geography';
import { drawFitted, drawNarrowed } from '../map/scene';
import { stationLayer } from '../map/station-layer';
import type { Pen } from '../pen';
import type { CutPicture } from './document';

export function drawCut(pen: Pen, size: Size, picture: CutPicture, geography: Geography): void {
  const { model, axis, atKm, values, events, stations } = picture;
  const cut = new Cut(model, axis, atKm);
  const quantity = QUANTITIES[picture.quantity];
  const range = rangeOf(quantity, [{ regions: model.regions, values }]);
  const layers = [
    ...resultLayers(model, cut, { quantity, values, range }, { events }),
    stationLayer(cut.stationsOver(stations), { hasLabels: false }),
  ];
  const content = { layers, fitTo: cut.corners, hasLegend: true };
  if (axis === 2) return drawFitted(pen, size, mapScene(geography, content));
  const section = { ...content, line: cut.line, isSolid: true };
  drawNarrowed(pen, size, sectionScene(geography.own?.relief, section));
}
