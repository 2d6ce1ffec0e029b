import type { Problem } from '#core/problem';
import type { Shape } from '#core/shape';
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
