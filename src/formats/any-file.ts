import type { SeismicEvent } from '#core/event';
import { InputError } from '#core/problem';
import type { Station } from '#core/station';
import type { VelocityModel } from '#core/velocity-model';
import { readBulletin } from './bulletin/read';
import { recogniseBulletin } from './bulletin/recognise';
import type { Catalogue, CatalogueFile } from './catalogue';
import { readInversionFile, recogniseInversionFile } from './inversion-files';
import { implausible } from './plausibility';
import { readInventoryStations, recogniseResponses } from './response/read';
import { readEvents } from './table/kinds/events';
import { readLayers } from './table/kinds/layers';
import { readPicks } from './table/kinds/picks';
import { readStations } from './table/kinds/stations';
import { decodeHead } from './text/decode';
import type { ReadOptions } from './text/options';
import type { Source } from './text/source';
import { unreadFormat } from './unread-formats';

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
  if (bulletin) return readBulletin(source, bulletin, options);
  const refusal = unreadFormat(source.bytes);
  if (refusal) throw new InputError(refusal, { file: source.name });
  return undefined;
}

function warnOfImplausible({ name }: Source, found: Catalogue, { warn }: ReadOptions): void {
  for (const doubt of implausible(found)) warn?.({ ...doubt, place: { file: name } });
}

export async function readAnyModel(
  source: Source,
  options: ReadOptions = {},
): Promise<VelocityModel> {
  const model = otherThanTable(source, options)?.models?.[0] ?? {
    layers: await readLayers(source, options),
  };
  warnOfImplausible(source, { models: [model] }, options);
  return model;
}

export async function readAnyStations(
  source: Source,
  options: ReadOptions = {},
): Promise<Station[]> {
  const stations = recogniseResponses(source.bytes)
    ? readInventoryStations(source, options.warn)
    : (otherThanTable(source, options)?.stations ?? (await readStations(source, options)));
  warnOfImplausible(source, { stations }, options);
  return stations;
}

export async function readAnyPicks(
  source: Source,
  options: ReadOptions = {},
): Promise<SeismicEvent[]> {
  const events = otherThanTable(source, options)?.events ?? (await readPicks(source, options));
  warnOfImplausible(source, { events }, options);
  return events;
}

export async function readAnyEvents(
  source: Source,
  options: ReadOptions = {},
): Promise<SeismicEvent[]> {
  const events = otherThanTable(source, options)?.events ?? (await readEvents(source, options));
  warnOfImplausible(source, { events }, options);
  return events;
}
