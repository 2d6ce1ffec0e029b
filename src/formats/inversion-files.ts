import type { SeismicEvent } from '#core/event';
import type { Problem } from '#core/problem';
import type { Station } from '#core/station';
import { text } from '#core/text';
import type { VelocityModel } from '#core/velocity-model';
import { locationSettingsOf } from '#methods/inversion/settings';
import type { CatalogueFile } from './catalogue';
import { isModelJson, readModelJson } from './models/model-json';
import { isOriginLines, ORIGIN_LINES_NAME, readOriginLines } from './origin-lines';
import { readEvents } from './tables/events';
import { readLayers } from './tables/layers';
import { readPicks } from './tables/picks';
import { readStations } from './tables/stations';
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

/** What a file holds if it is one of these; the table reader gets the rest. */
function otherThanTable(source: Source, options: ReadOptions): CatalogueFile | undefined {
  const kind = recogniseInversionFile(source.bytes);
  const found = kind ? readInversionFile(source, kind, options) : undefined;
  for (const warning of found?.warnings ?? []) options.warn?.(warning);
  return found;
}

export async function readAnyModel(
  source: Source,
  options: ReadOptions = {},
): Promise<VelocityModel> {
  return (
    otherThanTable(source, options)?.models?.[0] ?? { layers: await readLayers(source, options) }
  );
}

export async function readAnyStations(
  source: Source,
  options: ReadOptions = {},
): Promise<Station[]> {
  return otherThanTable(source, options)?.stations ?? readStations(source, options);
}

export async function readAnyPicks(
  source: Source,
  options: ReadOptions = {},
): Promise<SeismicEvent[]> {
  return otherThanTable(source, options)?.events ?? readPicks(source, options);
}

export async function readAnyEvents(
  source: Source,
  options: ReadOptions = {},
): Promise<SeismicEvent[]> {
  return otherThanTable(source, options)?.events ?? readEvents(source, options);
}
