import type { ExportFormat, ExportNeed } from '../export-format';
import { formatNames } from './messages';
import type { VelestFile } from './recognise';
import { VELEST_FILE_NAMES, writeCnv, writeControl, writeMod, writeSta } from './write';

function velest(kind: VelestFile, needs: ExportNeed[], write: ExportFormat['write']): ExportFormat {
  return {
    title: formatNames[kind],
    fileName: VELEST_FILE_NAMES[kind],
    mediaType: 'text/plain',
    needs,
    write,
  };
}

/** Saved in one folder under these names, the four make a VELEST run. */
export const VELEST_EXPORTS = {
  'velest-events': velest('events', ['readings', 'origins'], writeCnv),
  'velest-stations': velest('stations', ['stations'], writeSta),
  'velest-model': velest('model', ['layers'], writeMod),
  'velest-control': velest('control', ['stations', 'readings', 'origins'], writeControl),
};
