import type { SeismicEvent } from '#core/event';
import { readBulletin } from './bulletin/read';
import { EVENT_FILES, recogniseBulletin } from './bulletin/recognise';
import { readEvents } from './tables/events';
import { decodeHead } from './text/decode';
import type { ReadOptions } from './text/options';
import type { Source } from './text/source';

const HEAD_BYTES = 65_536;

/** The events of a table, or of a Nordic, QuakeML, HYPOINVERSE or hypoDD file. */
export async function readEventFile(source: Source, options: ReadOptions): Promise<SeismicEvent[]> {
  const kind = recogniseBulletin(decodeHead(source.bytes.subarray(0, HEAD_BYTES)) ?? '');
  if (!kind || !EVENT_FILES.some((one) => one === kind)) return readEvents(source, options);
  const { events = [], warnings } = readBulletin(source, kind, options);
  for (const found of warnings) options.warn?.(found);
  return events;
}
