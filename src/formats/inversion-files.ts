import { locationSettingsOf } from '#core/inversion-settings';
import type { Problem } from '#core/problem';
import { text } from '#core/text';
import type { CatalogueFile } from './catalogue';
import { isModelJson, readModelJson } from './models/model-json';
import { isOriginLines, ORIGIN_LINES_NAME, readOriginLines } from './origin-lines';
import { decodeHead } from './text/decode';
import type { ReadOptions } from './text/options';
import type { Source } from './text/source';
import { readControl } from './velest/control';
import { readCnv } from './velest/events';
import { formatNames } from './velest/messages';
import { readMod } from './velest/model';
import { recogniseVelest, type VelestFile } from './velest/recognise';
import { readSta } from './velest/stations';

const HEAD_BYTES = 65_536;
const MODEL_NAME = text('Velocity model (JSON)', 'Modelo de velocidades (JSON)');

export type InversionFile = VelestFile | 'origin-lines' | 'model-json';

/** Which of the files that inversions use, other than tables, begins with these bytes. */
export function recogniseInversionFile(bytes: Uint8Array): InversionFile | null {
  const head = decodeHead(bytes.subarray(0, HEAD_BYTES)) ?? '';
  if (isModelJson(head)) return 'model-json';
  return isOriginLines(head) ? 'origin-lines' : recogniseVelest(head);
}

export function readInversionFile(
  source: Source,
  kind: InversionFile,
  options: ReadOptions = {},
): CatalogueFile {
  if (kind === 'model-json') {
    const warnings: Problem[] = [];
    const model = readModelJson(source, (found) => warnings.push(found));
    return { format: MODEL_NAME, models: [model], warnings };
  }
  if (kind === 'origin-lines')
    return { format: ORIGIN_LINES_NAME, ...readOriginLines(source, options) };
  const format = formatNames[kind];
  if (kind === 'events') return { format, ...readCnv(source, options) };
  if (kind === 'stations') {
    const { stations, warnings } = readSta(source);
    return { format, stations, warnings };
  }
  if (kind === 'model') {
    const { layers, warnings } = readMod(source, options);
    return { format, models: [{ layers }], warnings };
  }
  const { settings, warnings } = readControl(source);
  return { format, settings: locationSettingsOf(settings), warnings };
}
