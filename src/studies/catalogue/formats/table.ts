import type { CatalogueColumn } from '#core/catalogue-column';
import { standingCells, type Standings } from '#core/standing';
import { formatIso } from '#core/time';
import type { CatalogueEvent } from '../method/catalogue-event';
import { columnReader } from '../method/columns';
import { selectEvents, type Zone } from '../method/filter';
import type { Section } from '../method/section';

export type CatalogueExport = Readonly<{
  title: string;
  events: CatalogueEvent[];
  columns: CatalogueColumn[];
  zones: Zone[];
  sections: Section[];
  standings?: Standings;
}>;

export type Cell = string | number | null;
export type EventTable = Readonly<{ columns: string[]; rows: Cell[][] }>;

/** One row an event, under the headers of an events table, so that it can be imported again. */
export function eventTable({ events, columns, zones, standings }: CatalogueExport): EventTable {
  const members = zones.map(({ filter }) => new Set(selectEvents(events, filter)));
  const zonesOf = (event: CatalogueEvent): string | null =>
    zones
      .filter((_, index) => members[index].has(event))
      .map(({ name }) => name)
      .join('; ') || null;
  const words: [string, (event: CatalogueEvent) => Cell][] = [
    ['quality', ({ quality }) => quality],
    ['type', ({ type }) => type],
    ['zone', zonesOf],
    ...Object.entries(standingCells(standings)),
  ];
  const getters = new Map<string, (event: CatalogueEvent) => Cell>([
    ['event', ({ id }) => id],
    ['origin_time', ({ timeUs }) => formatIso(timeUs)],
    ...columns.map(({ id }) => [id, columnReader(id)] as const),
    ...words.filter(([, get]) => events.some((event) => get(event) !== null)),
  ]);
  const readers = [...getters.values()];
  return {
    columns: [...getters.keys()],
    rows: events.map((event) => readers.map((read) => read(event))),
  };
}
