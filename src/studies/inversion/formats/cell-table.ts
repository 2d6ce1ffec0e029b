import { centreKm, placeOf } from '#core/block-cells';
import { fromGridKm } from '#core/block-model';
import { roundTo } from '#core/statistics';
import { cellValues, type WrittenBlocks } from './cell-values';
import { writeWithDoubts, type Doubts } from './doubts';

const PLACE_COLUMNS = [
  'latitude',
  'longitude',
  'x_from_km',
  'x_to_km',
  'y_from_km',
  'y_to_km',
  'top_km',
  'bottom_km',
  'region',
];

/** A row a cell, with the latitude and longitude of its centre. */
export function writeCells(model: WrittenBlocks, doubts: Doubts = {}): string {
  const quantities = cellValues(model);
  const rows = model.cells.map((region, cell) => {
    const [i, j, k] = placeOf(model, cell);
    const [xKm, yKm] = centreKm(model, cell);
    const { latitude, longitude } = fromGridKm(model, xKm, yKm);
    return [
      roundTo(latitude, 5),
      roundTo(longitude, 5),
      ...model.xKm.slice(i, i + 2),
      ...model.yKm.slice(j, j + 2),
      ...model.zKm.slice(k, k + 2),
      model.regions[region].name || region,
      ...quantities.map(([, { [cell]: value }]) => (value === null ? null : roundTo(value, 4))),
    ];
  });
  return writeWithDoubts([...PLACE_COLUMNS, ...quantities.map(([name]) => name)], rows, doubts);
}
