import type { SeismicEvent } from '#core/event';
import type { Station } from '#core/station';
import type { VelocityModel } from '#core/velocity-model';
import { readBulletin } from './bulletin/read';
import { recogniseBulletin } from './bulletin/recognise';
import type { CatalogueFile } from './catalogue';
import { readInversionFile, recogniseInversionFile } from './inversion-files';
import { readEvents } from './table/kinds/events';
import { readLayers } from './table/kinds/layers';
import { readPicks } from './table/kinds/picks';
import { readStations } from './table/kinds/stations';
import { decodeHead } from './text/decode';
import type { ReadOptions } from './text/options';
import type { Source } from './text/source';

// Where a command asks for a table, another program's file that holds the same will do.

const HEAD_BYTES = 65_536;

function otherThanTable(source: Source, options: ReadOptions): CatalogueFile | undefined {
  const found = readOther(source, options);
  for (const warning of found?.warnings ?? []) options.warn?.(warning);
  return found;
}

function readOther(source: Source, options: ReadOptions): CatalogueFile | undefined {
  const kind = recogniseInversionFile(source.bytes);
  if (kind) return readInversionFile(source, kind, options);
  const bulletin = recogniseBulletin(decodeHead(source.bytes.subarray(0, HEAD_BYTES)) ?? '');
  return bulletin ? readBulletin(source, bulletin, options) : undefined;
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
