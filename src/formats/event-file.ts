import type { SeismicEvent } from '#core/event';
import { readEvents } from './tables/events';
import type { ReadOptions } from './text/options';
import type { Source } from './text/source';

export function readEventFile(source: Source, options: ReadOptions): Promise<SeismicEvent[]> {
  return readEvents(source, options);
}
