import { coarsened, packGrid, type GridBounds } from '#core/elevation';
import type { Problem } from '#core/problem';
import type { Shape } from '#core/shape';
import type { Dem } from '#formats/dem/heights';
import { readDem } from '#formats/dem/read';
import { MAX_GEOJSON_BYTES, readGeoJson } from '#formats/geojson/read';
import { loadSource } from '#formats/text/load-source';
import { CATALOGUE_EXPORTS, type CatalogueExportId } from './formats/index';
import type { CatalogueExport } from './formats/table';

type File = Parameters<typeof loadSource>[0];

export function writeCatalogue({
  format,
  content,
}: Readonly<{ format: CatalogueExportId; content: CatalogueExport }>):
  string | Promise<Uint8Array> {
  return CATALOGUE_EXPORTS[format].write(content);
}

export async function readOverlay(file: File): Promise<{ shapes: Shape[]; warnings: Problem[] }> {
  return readGeoJson(await loadSource(file, MAX_GEOJSON_BYTES));
}

export type DemSummary = Omit<Dem, 'grid'> &
  Readonly<{ bounds: GridBounds; cellCount: number; cellDeg: number }>;

export async function summariseDem(file: File): Promise<DemSummary> {
  const { grid, ...facts } = await readDem(file);
  const { west, east, south, north, rows, values } = grid;
  const bounds = { west, east, south, north };
  return { ...facts, bounds, cellCount: values.length, cellDeg: (north - south) / rows };
}

export async function packDem({
  file,
  coarsening,
}: Readonly<{ file: File; coarsening: number }>): Promise<Uint8Array> {
  return packGrid(coarsened((await readDem(file)).grid, coarsening));
}
