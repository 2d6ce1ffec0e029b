import { InputError } from '#core/problem';
import type { Station } from '#core/station';
import { terms } from '#core/terms';
import { latitudeColumn, longitudeColumn } from '../angle-cells';
import { optional, required } from '../column';
import { numberCell } from '../number-cells';
import { readTable, type TableSource } from '../table-reader';
import { writeTable } from '../table-writer';
import { dateCell } from '../time-cells';
import { nameCell } from '../word-cells';
import type { ReadOptions } from '../../text/options';
import { delayCell, elevationCell, stationWeightCell } from './cells';
import { isoOrNull, STATION_NAMES, withoutGaps } from './common';
import { problems } from './messages';

export const stationsTable = {
  title: terms.stations,
  implied: ['station'],
  columns: {
    code: required(nameCell, [...STATION_NAMES, 'name', 'nombre', 'id']),
    latitude: latitudeColumn,
    longitude: longitudeColumn,
    elevationM: optional(elevationCell, [
      'elevation_m',
      'elevation',
      'elevación',
      'elev',
      'altitude',
      'altitud',
      'altura',
      'alt',
      'height',
      'cota',
      'ele',
      'elevation above sea level',
      'z m',
      'stel',
    ]),
    pDelayS: optional(delayCell, ['p_delay_s', 'p delay', 'delay p', 'retardo p']),
    sDelayS: optional(delayCell, ['s_delay_s', 's delay', 'retardo s']),
    weight: optional(stationWeightCell, ['weight', 'peso']),
    magnitudeCorrection: optional(numberCell(), [
      'magnitude_correction',
      'corrección magnitud',
      'corrección de magnitud',
    ]),
    fromUs: optional(dateCell, ['from', 'start', 'start time', 'start date', 'desde', 'inicio']),
    toUs: optional(dateCell, ['to', 'end', 'end time', 'end date', 'hasta', 'fin']),
  },
};

export async function readStations(
  source: TableSource,
  options: ReadOptions = {},
): Promise<Station[]> {
  const { file, rows } = await readTable(source, stationsTable, options);
  const byEpoch = new Map<string, { line: number; station: Station }>();
  for (const { line, ...row } of rows) {
    const station = withoutGaps({ ...row, elevationM: row.elevationM ?? null });
    const key = `${station.code}@${station.fromUs}`;
    const first = byEpoch.get(key);
    if (!first) byEpoch.set(key, { line, station });
    else if (!isSameSite(first.station, station)) {
      throw new InputError(problems.stationTwice(station.code, first.line), { file, line });
    }
  }
  if (rows.every(({ elevationM }) => elevationM === undefined)) {
    options.warn?.({ ...problems.noElevations, place: { file } });
  }
  return [...byEpoch.values()].map(({ station }) => station);
}

/** A list of channels repeats each station, and that is no conflict. */
function isSameSite(one: Station, other: Station): boolean {
  const siteOf = (station: Station): string =>
    JSON.stringify(station, [
      'latitude',
      'longitude',
      'elevationM',
      'pDelayS',
      'sDelayS',
      'weight',
    ]);
  return siteOf(one) === siteOf(other);
}

export function writeStations(stations: readonly Station[]): string {
  return writeTable(
    stations,
    {
      station: ({ code }) => code,
      latitude: ({ latitude }) => latitude,
      longitude: ({ longitude }) => longitude,
      elevation_m: ({ elevationM }) => elevationM,
    },
    {
      p_delay_s: ({ pDelayS }) => pDelayS,
      s_delay_s: ({ sDelayS }) => sDelayS,
      weight: ({ weight }) => weight,
      magnitude_correction: ({ magnitudeCorrection }) => magnitudeCorrection,
      from: ({ fromUs }) => isoOrNull(fromUs),
      to: ({ toUs }) => isoOrNull(toUs),
    },
    ({ extra }) => extra,
  );
}
