import { z } from 'zod';
import { offsetBetween, pointAtOffset, RAD_PER_DEG, type Epicentre } from './geodesy';
import { areSoundSpeeds, MAX_SPEED_KM_S, type Layer } from './layers';
import { InputError, problem, type Problem } from './problem';

export const MAX_CELLS = 50_000;
export const MAX_CELLS_ALONG_AXIS = 200;
/** No edge lies farther than this from the origin: beyond it, a flat grid means nothing. */
const MAX_EDGE_KM = 2000;

export const regionSchema = z.object({
  name: z.string().default(''),
  vpKmS: z.number(),
  vsKmS: z.number(),
  fixed: z.boolean().default(false),
});
export type Region = z.infer<typeof regionSchema>;

/** Cells of a turned grid, each in a region of uniform velocity. Outer cells extend without end. */
export const blockModelSchema = z.object({
  origin: z.object({
    latitude: z.number().min(-90).max(90),
    longitude: z.number().min(-360).max(360),
  }),
  /** Of the y axis; x is 90° clockwise from it. */
  azimuthDeg: z.number(),
  xKm: z.array(z.number()),
  yKm: z.array(z.number()),
  zKm: z.array(z.number()),
  regions: z.array(regionSchema),
  /** A region's index for each cell: x fastest, then y, then z. */
  cells: z.array(z.number()),
});
export type BlockModel = z.infer<typeof blockModelSchema>;
export type Grid = Omit<BlockModel, 'regions' | 'cells'>;
export type GridFrame = Pick<BlockModel, 'origin' | 'azimuthDeg'>;

/** The grid lies on the azimuthal equidistant map about its origin. */
export function toGridKm({ origin, azimuthDeg }: GridFrame, point: Epicentre): [number, number] {
  const { eastKm, northKm } = offsetBetween(origin, point);
  const [sine, cosine] = [Math.sin(azimuthDeg * RAD_PER_DEG), Math.cos(azimuthDeg * RAD_PER_DEG)];
  return [eastKm * cosine - northKm * sine, eastKm * sine + northKm * cosine];
}

export function fromGridKm({ origin, azimuthDeg }: GridFrame, xKm: number, yKm: number): Epicentre {
  const [sine, cosine] = [Math.sin(azimuthDeg * RAD_PER_DEG), Math.cos(azimuthDeg * RAD_PER_DEG)];
  return pointAtOffset(origin, {
    eastKm: xKm * cosine + yKm * sine,
    northKm: yKm * cosine - xKm * sine,
  });
}

/** Each level of cells as a layer of the same mean slowness. */
export function meanLayers({ zKm, cells, regions }: BlockModel): Layer[] {
  const levelSize = cells.length / (zKm.length - 1);
  return zKm.slice(0, -1).map((topKm, level) => {
    const own = cells.slice(level * levelSize, (level + 1) * levelSize);
    const meanKmS = (speed: 'vpKmS' | 'vsKmS'): number =>
      levelSize / own.reduce((total, region) => total + 1 / regions[region][speed], 0);
    return { topKm, vpKmS: meanKmS('vpKmS'), vsKmS: meanKmS('vsKmS') };
  });
}

export function checkBlockModel(model: BlockModel): void {
  const found = gridProblem(model) ?? cellProblem(model) ?? regionProblem(model);
  if (found) throw new InputError(found);
}

export function gridProblem({ xKm, yKm, zKm }: Grid): Problem | null {
  for (const [name, edges] of Object.entries({ xKm, yKm, zKm })) {
    if (edges.length < 2 || edges.some((km, index) => km <= edges[index - 1])) {
      return problem(
        'block-edges',
        `The cell edges ${name} do not rise. List at least two, from least to greatest, none twice.`,
        `Los bordes de celda ${name} no crecen. Liste al menos dos, de menor a mayor y sin repetir.`,
      );
    }
    if (Math.max(-edges[0], edges[edges.length - 1]) > MAX_EDGE_KM) {
      return problem(
        'block-edges-far',
        `The cell edges ${name} reach past ${MAX_EDGE_KM} km from the origin. Give km, not metres; the outer cells extend without end anyway.`,
        `Los bordes de celda ${name} pasan de ${MAX_EDGE_KM} km del origen. Use km, no metros; las celdas exteriores ya se prolongan sin fin.`,
      );
    }
  }
  const counts = [xKm, yKm, zKm].map((edges) => edges.length - 1);
  if (counts[0] * counts[1] * counts[2] <= MAX_CELLS && Math.max(...counts) <= MAX_CELLS_ALONG_AXIS)
    return null;
  return problem(
    'block-grid-too-large',
    `The grid has ${counts.join(' × ')} cells; the limit is ${MAX_CELLS}, and ${MAX_CELLS_ALONG_AXIS} along an axis. Use larger cells.`,
    `La malla tiene ${counts.join(' × ')} celdas; el límite es ${MAX_CELLS}, y ${MAX_CELLS_ALONG_AXIS} por eje. Use celdas mayores.`,
  );
}

function cellProblem({ xKm, yKm, zKm, cells, regions }: BlockModel): Problem | null {
  const count = (xKm.length - 1) * (yKm.length - 1) * (zKm.length - 1);
  if (cells.length !== count) {
    return problem(
      'block-cell-count',
      `The grid has ${count} cells, but "cells" lists ${cells.length}. Give a region for each: x fastest, then y, then z.`,
      `La malla tiene ${count} celdas, pero "cells" lista ${cells.length}. Dé una región a cada una: primero x, luego y, luego z.`,
    );
  }
  const stray = cells.findIndex((region) => regions[region] === undefined);
  if (stray < 0) return null;
  return problem(
    'block-cell-region',
    `Cell ${stray} names region ${cells[stray]}, which does not exist. Regions count from 0 to ${regions.length - 1}.`,
    `La celda ${stray} nombra la región ${cells[stray]}, que no existe. Las regiones van de 0 a ${regions.length - 1}.`,
  );
}

function regionProblem({ regions }: BlockModel): Problem | null {
  const index = regions.findIndex((region) => !areSoundSpeeds(region));
  if (index < 0) return null;
  const { name, vpKmS, vsKmS } = regions[index];
  return problem(
    'block-velocity',
    `Region ${index} "${name}" has the velocity Vp ${vpKmS} and Vs ${vsKmS}. Give km/s, with Vs above zero and below Vp, and Vp at most ${MAX_SPEED_KM_S}.`,
    `La región ${index} "${name}" tiene velocidad Vp ${vpKmS} y Vs ${vsKmS}. Use km/s, con Vs mayor que cero y menor que Vp, y Vp de ${MAX_SPEED_KM_S} como máximo.`,
  );
}
