import { InputError, type Problem } from '#core/problem';
import type { Station } from '#core/station';
import { terms } from '#core/terms';
import { latitudeColumn, longitudeColumn } from '../angle-cells';
import { optional, required } from '../column';
import { numberCell } from '../number-cells';
import { readTable, type TableSource } from '../table-reader';
import { writeTable } from '../table-writer';
import { dateCell, endCell } from '../time-cells';
import { nameCell } from '../word-cells';
import type { ReadOptions } from '../../text/options';
import { delayCell, elevationCell, stationWeightCell } from './cells';
import { isoOrNull, STATION_NAMES, withoutGaps } from './common';
import { problems } from './messages';
import { isSameSite, joinChannels, warnOfSharedCodes, type StationRow } from './station-epochs';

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
    toUs: optional(endCell, ['to', 'end', 'end time', 'end date', 'hasta', 'fin']),
  },
};

export async function readStations(
  source: TableSource,
  options: ReadOptions = {},
): Promise<Station[]> {
  const { file, rows } = await readTable(source, stationsTable, options);
  const warn = (found: Problem, line: number): void =>
    options.warn?.({ ...found, place: { file, line } });
  const listed = rows.map(({ line, elevationM = null, toUs, ...row }) => ({
    line,
    station: withoutGaps({ ...row, elevationM, toUs: toUs === Infinity ? undefined : toUs }),
  }));
  warnOfSharedCodes(listed, warn);
  const byEpoch = new Map<string, StationRow>();
  for (const { line, station } of joinChannels(listed, warn)) {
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
