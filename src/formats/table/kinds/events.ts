import type { SeismicEvent } from '#core/event';
import { bareOrigin, type Holds, type Origin } from '#core/origin';
import { attempt, InputError, type Place } from '#core/problem';
import { standingCells, type Standings } from '#core/standing';
import { terms } from '#core/terms';
import { latitudeCell, latitudeColumn, longitudeCell, longitudeColumn } from '../angle-cells';
import { optional, required, withGaps, type Row } from '../column';
import { problems as rowProblems } from '../messages';
import { numberCell, UNITS } from '../number-cells';
import { readTable, type TableSource } from '../table-reader';
import { writeTable } from '../table-writer';
import { timeCell, timeColumn } from '../time-cells';
import type { ReadOptions } from '../../text/options';
import { EVENT_NAMES, eventIdCell, isoOrNull, withoutGaps } from './common';
import {
  gatherMagnitudes,
  isOtherMagnitude,
  magnitudeColumns,
  magnitudesReader,
} from './magnitudes';
import { problems } from './messages';
import { originQualityColumns, originQualityGetters, originQualityOf } from './origin-quality';

const depthCell = numberCell({ min: -10, max: 800, units: UNITS.km });

export const eventsTable = {
  title: terms.events,
  implied: ['event', 'origin', 'epicentre', 'hypocentre', 'focal'],
  readsOther: isOtherMagnitude,
  fitRow: gatherMagnitudes,
  columns: {
    event: optional(eventIdCell, EVENT_NAMES),
    timeUs: withGaps(timeColumn(['origin_time', 'hora de origen', 'origin', 'origen', 'ot'])),
    latitude: withGaps(latitudeColumn),
    longitude: withGaps(longitudeColumn),
    depthKm: withGaps(
      required(depthCell, ['depth_km', 'depth', 'profundidad', 'prof', 'dep', 'z km', 'h km']),
    ),
    ...magnitudeColumns,
    ...originQualityColumns,
    heldDepthKm: optional(depthCell, ['held_depth_km']),
    heldLatitude: optional(latitudeCell, ['held_latitude']),
    heldLongitude: optional(longitudeCell, ['held_longitude']),
    heldTimeUs: optional(timeCell, ['held_time']),
  },
};
type EventRow = Row<typeof eventsTable.columns>;

/** Events with no readings. A table with no `event` column has them numbered from 1. */
export async function readEvents(
  source: TableSource,
  options: ReadOptions = {},
): Promise<SeismicEvent[]> {
  const { file, rows: all } = await readTable(source, eventsTable, options);
  const [rows, empty] = [all.filter(holdsEvent), all.filter((row) => !holdsEvent(row))];
  if (rows.length === 0) throw new InputError(rowProblems.noRows, { file });
  if (empty.length > 0)
    options.warn?.({ ...problems.emptyEvents(empty.length), place: { file, line: empty[0].line } });
  const magnitudesOf = magnitudesReader(rows.map(({ extra }) => extra));
  const isNumbered = rows.some(({ event }) => event !== undefined);
  const lineOf = new Map<string, number>();
  const eventOf = (row: EventRow, index: number): SeismicEvent => {
    const place = { file, line: row.line };
    const id = isNumbered ? row.event : String(index + 1);
    if (id === undefined) throw new InputError(problems.noEventId, place);
    if (lineOf.has(id)) throw new InputError(problems.eventTwice(id, lineOf.get(id)!), place);
    lineOf.set(id, row.line);
    const [magnitudes, holds] = [unlessEmpty(magnitudesOf(row)), holdsOf(row)];
    return withoutGaps({
      id,
      readings: [],
      origin: originOf(row, place),
      holds,
      magnitudes,
      extra: row.extra,
    });
  };
  if (!options.skipBadRows) return rows.map(eventOf);
  return rows.flatMap((row, index) => {
    const { value, problem } = attempt(() => eventOf(row, index));
    if (problem) options.warn?.(rowProblems.skipped(problem));
    return value ?? [];
  });
}

function holdsEvent({ event, timeUs, latitude, longitude, depthKm }: EventRow): boolean {
  return (event ?? timeUs ?? latitude ?? longitude ?? depthKm) !== undefined;
}

/** An event that is not located yet has all four cells empty. */
function originOf(row: EventRow, place: Place): Origin | undefined {
  const { timeUs, latitude, longitude, depthKm } = row;
  if (
    timeUs !== undefined &&
    latitude !== undefined &&
    longitude !== undefined &&
    depthKm !== undefined
  ) {
    return { ...bareOrigin({ timeUs, latitude, longitude, depthKm }), ...originQualityOf(row) };
  }
  const cells = Object.entries({ origin_time: timeUs, latitude, longitude, depth_km: depthKm });
  const empty = cells.filter(([, value]) => value === undefined).map(([name]) => name);
  if (empty.length === cells.length) return undefined;
  throw new InputError(problems.partialOrigin(empty), place);
}

function holdsOf(row: EventRow): Holds | undefined {
  const { heldLatitude: latitude, heldLongitude: longitude } = row;
  const epicentre =
    latitude === undefined || longitude === undefined ? undefined : { latitude, longitude };
  return unlessEmpty({ depthKm: row.heldDepthKm, epicentre, timeUs: row.heldTimeUs });
}

function unlessEmpty<Value extends object>(value: Value): Value | undefined {
  const kept = withoutGaps(value);
  return Object.keys(kept).length > 0 ? kept : undefined;
}

/** The events of a picks table, each with what an events table says of it; then the unpicked. */
export function joinEvents(
  events: readonly SeismicEvent[],
  picked: readonly SeismicEvent[],
): SeismicEvent[] {
  const joined = new Map(picked.map((event) => [event.id, event]));
  for (const event of events) {
    const other = joined.get(event.id);
    joined.set(event.id, { ...other, ...event, readings: other?.readings ?? event.readings });
  }
  return [...joined.values()];
}

export function writeEvents(events: readonly SeismicEvent[], standings?: Standings): string {
  return writeTable<SeismicEvent>(
    events,
    {
      event: ({ id }) => id,
      origin_time: ({ origin }) => isoOrNull(origin?.timeUs),
      latitude: ({ origin }) => origin?.latitude,
      longitude: ({ origin }) => origin?.longitude,
      depth_km: ({ origin }) => origin?.depthKm,
    },
    {
      magnitude: ({ magnitudes }) => magnitudes?.M,
      mc: ({ magnitudes }) => magnitudes?.Mc,
      ml: ({ magnitudes }) => magnitudes?.ML,
      mw: ({ magnitudes }) => magnitudes?.Mw,
      ...originQualityGetters,
      held_depth_km: ({ holds }) => holds?.depthKm,
      held_latitude: ({ holds }) => holds?.epicentre?.latitude,
      held_longitude: ({ holds }) => holds?.epicentre?.longitude,
      held_time: ({ holds }) => isoOrNull(holds?.timeUs),
    },
    ({ extra }) => extra,
    standingCells(standings),
  );
}
