import { toGridKm } from '#core/block-model';
import type { Position } from '#core/geodesy';
import { extent } from '#core/statistics';
import { text } from '#core/text';
import { PRINT_COLOURS } from '#drawing/look';
import type { Block, Mosaic } from '#drawing/report/document';
import type { SolvedBlocks } from '#methods/inversion/result';
import { common, figure } from './blocks';

const LEAST_RESOLUTION = 0.3;
const MOST_SECTIONS = 3;

/** Vp in the rows of cells that hold most events, across whichever axis the model varies along. */
export function blockSections(model: SolvedBlocks, events: readonly Position[]): Block[] {
  const { xKm, yKm, zKm, cells, regions } = model;
  const [columns, rows] = [xKm.length - 1, yKm.length - 1];
  const changesBy = (stride: number, count: number): number =>
    cells.filter(
      (region, cell) => Math.floor(cell / stride) % count > 0 && region !== cells[cell - stride],
    ).length;
  const isAlongX = changesBy(1, columns) >= changesBy(columns, rows);
  const [alongKm, acrossKm] = isAlongX ? [xKm, yKm] : [yKm, xKm];
  const placed = events.map((event) => {
    const [x, y] = toGridKm(model, event);
    const row = acrossKm.slice(1, -1).filter((edgeKm) => edgeKm <= (isAlongX ? y : x)).length;
    return { x: isAlongX ? x : y, y: event.depthKm, row };
  });
  const isShown = ({ fixed, vpResolution }: (typeof regions)[number]): boolean =>
    fixed || vpResolution >= LEAST_RESOLUTION;
  const [slowest, fastest] = extent(regions.filter(isShown).map(({ vpKmS }) => vpKmS));
  if (!(slowest <= fastest)) return [];
  const tilesOf = (row: number): Mosaic['tiles'] =>
    zKm.slice(1).flatMap((bottomKm, level) =>
      alongKm.slice(1).flatMap((endKm, step): Mosaic['tiles'] => {
        const [column, line] = isAlongX ? [step, row] : [row, step];
        const region = regions[cells[column + columns * (line + rows * level)]];
        return isShown(region)
          ? [{ x: [alongKm[step], endKm], y: [zKm[level], bottomKm], value: region.vpKmS }]
          : [];
      }),
    );
  const busiest = acrossKm
    .slice(1)
    .map((_, row) => ({ row, points: placed.filter((event) => event.row === row) }))
    .sort((a, b) => b.points.length - a.points.length)
    .slice(0, MOST_SECTIONS);
  const [along, across] = isAlongX ? ['x', 'y'] : ['y', 'x'];
  return busiest
    .sort((a, b) => a.row - b.row)
    .flatMap(({ row, points }) => {
      const span = `${across} = ${acrossKm[row]} … ${acrossKm[row + 1]} km`;
      const caption = text(
        `Vp and events for ${span}. Cells with a resolution under ${LEAST_RESOLUTION} are blank. The y axis points to ${model.azimuthDeg}°.`,
        `Vp y eventos para ${span}. Las celdas con resolución menor que ${LEAST_RESOLUTION} quedan en blanco. El eje y apunta a ${model.azimuthDeg}°.`,
      );
      return figure(caption, 240, {
        kind: 'plot',
        x: { label: text(along, along), unit: 'km', min: alongKm[0], max: alongKm.at(-1) },
        y: { label: common.depth, unit: 'km', reversed: true, min: zKm[0], max: zKm.at(-1) },
        series: [
          { label: common.events, kind: 'scatter', size: 1.2, colour: PRINT_COLOURS.text, points },
        ],
        mosaic: {
          label: 'Vp (km/s)',
          range: [slowest, Math.max(fastest, slowest + 0.1)],
          tiles: tilesOf(row),
        },
      });
    });
}
