import { InputError } from '#core/problem';
import { readBulletin } from './bulletin/read';
import { recogniseBulletin } from './bulletin/recognise';
import type { Catalogue, CatalogueFile } from './catalogue';
import { readInversionFile, recogniseInversionFile } from './inversion-files';
import { readInventoryStations, recogniseResponses } from './response/read';
import { decodeHead } from './text/decode';
import type { ReadOptions } from './text/options';
import type { Source } from './text/source';
import { unreadFormat } from './unread-formats';

const HEAD_BYTES = 65_536;

/** What another program's file holds; nothing if it may be a table. */
export function readOtherFile(source: Source, options: ReadOptions): Catalogue | undefined {
  const found = readOther(source, options);
  for (const warning of found?.warnings ?? []) options.warn?.(warning);
  return found;
}

/** The same, where a file of responses will do too. */
export function readOtherStations(source: Source, options: ReadOptions): Catalogue | undefined {
  return recogniseResponses(source.bytes)
    ? { stations: readInventoryStations(source, options.warn) }
    : readOtherFile(source, options);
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
