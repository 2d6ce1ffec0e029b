import type { SeismicEvent } from '#core/event';
import type { Station } from '#core/station';
import type { VelocityModel } from '#core/velocity-model';
import type { Catalogue } from './catalogue';
import { implausible } from './plausibility';
import { readEvents } from './table/kinds/events';
import { readLayers } from './table/kinds/layers';
import { readPicks } from './table/kinds/picks';
import { readStations } from './table/kinds/stations';
import type { ReadOptions } from './text/options';
import type { Source } from './text/source';

// Where a command asks for a table, another program's file that holds the same will do.

const PLAIN_TITLES = /^[a-z][\w ]*(,[\w ]+){2,}\r?$/i;
const PLAIN_HEAD_BYTES = 4096;
const PLAIN_LINES = 3;

/** A header and rows of as many commas. No other format begins so, and none need be loaded to ask. */
function isPlainTable({ bytes }: Source): boolean {
  const lines = String.fromCharCode(...bytes.subarray(0, PLAIN_HEAD_BYTES)).split(
    '\n',
    PLAIN_LINES,
  );
  const widths = new Set(lines.map((line) => line.split(',').length));
  return lines.length === PLAIN_LINES && widths.size === 1 && PLAIN_TITLES.test(lines[0]);
}

async function otherThanTable(
  source: Source,
  options: ReadOptions,
  reader: 'readOtherFile' | 'readOtherStations' = 'readOtherFile',
): Promise<Catalogue | undefined> {
  return isPlainTable(source)
    ? undefined
    : (await import('./other-files'))[reader](source, options);
}

function warnOfImplausible({ name }: Source, found: Catalogue, { warn }: ReadOptions): void {
  for (const doubt of implausible(found)) warn?.({ ...doubt, place: { file: name } });
}

export async function readAnyModel(
  source: Source,
  options: ReadOptions = {},
): Promise<VelocityModel> {
  const model = (await otherThanTable(source, options))?.models?.[0] ?? {
    layers: await readLayers(source, options),
  };
  warnOfImplausible(source, { models: [model] }, options);
  return model;
}

export async function readAnyStations(
  source: Source,
  options: ReadOptions = {},
): Promise<Station[]> {
  const stations =
    (await otherThanTable(source, options, 'readOtherStations'))?.stations ??
    (await readStations(source, options));
  warnOfImplausible(source, { stations }, options);
  return stations;
}

export async function readAnyPicks(
  source: Source,
  options: ReadOptions = {},
): Promise<SeismicEvent[]> {
  const events =
    (await otherThanTable(source, options))?.events ?? (await readPicks(source, options));
  warnOfImplausible(source, { events }, options);
  return events;
}

export async function readAnyEvents(
  source: Source,
  options: ReadOptions = {},
): Promise<SeismicEvent[]> {
  const events =
    (await otherThanTable(source, options))?.events ?? (await readEvents(source, options));
  warnOfImplausible(source, { events }, options);
  return events;
}
