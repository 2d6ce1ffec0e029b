import { withByteOrderMark, writeCsv } from '#formats/table/csv-writer';
import { writeWorkbook } from '#formats/table/workbook-writer';
import { writeGeoJson } from './geojson';
import { writeKml } from './kml';
import { eventTable, type CatalogueExport } from './table';

type Format = Readonly<{
  mediaType: string;
  write(content: CatalogueExport): string | Promise<Uint8Array>;
}>;

/** By extension. */
export const CATALOGUE_EXPORTS = {
  csv: {
    mediaType: 'text/csv',
    write(content) {
      const { columns, rows } = eventTable(content);
      return withByteOrderMark(writeCsv(columns, rows));
    },
  },
  xlsx: {
    mediaType: 'application/vnd.openxmlformats-officedocument.spreadsheetml.sheet',
    write: (content) => writeWorkbook([{ name: 'Events', ...eventTable(content) }]),
  },
  geojson: { mediaType: 'application/geo+json', write: writeGeoJson },
  kml: { mediaType: 'application/vnd.google-earth.kml+xml', write: writeKml },
} satisfies Record<string, Format>;

export type CatalogueExportId = keyof typeof CATALOGUE_EXPORTS;
export const CATALOGUE_EXPORT_IDS = Object.keys(CATALOGUE_EXPORTS) as CatalogueExportId[];
