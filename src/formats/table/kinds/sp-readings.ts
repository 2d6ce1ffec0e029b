import { groupBy } from '#core/lists';
import { InputError, problem } from '#core/problem';
import type { Interface, SpReading } from '#core/sp-reading';
import { foldCode } from '#core/station';
import { text } from '#core/text';
import type { ReadOptions } from '../../text/options';
import { optional, required } from '../column';
import { numberCell, UNITS } from '../number-cells';
import { readTable, type TableSource } from '../table-reader';
import { writeTable } from '../table-writer';
import { choiceCell } from '../word-cells';
import { EVENT_NAMES, eventIdCell, stationColumn, withoutGaps } from './common';

/** Some seconds of scanning. A campaign has some tens of readings a station. */
export const MAX_SP_READINGS = 50_000;

export const spTable = {
  title: text('Sp readings', 'Lecturas de Sp'),
  implied: ['event', 'epicentre', 'focal', 'time', 'delay', 'amplitude'],
  columns: {
    event: optional(eventIdCell, EVENT_NAMES),
    station: stationColumn,
    interface: optional(choiceCell<Interface>({ moho: 'm smp mohorovicic', conrad: 'c scp' }), [
      'interface',
      'interfaz',
      'interfase',
      'discontinuity',
      'discontinuidad',
    ]),
    distanceKm: required(numberCell({ min: 0, max: 2000, units: UNITS.km }), [
      'distance_km',
      'distance',
      'distancia',
      'epicentral distance',
      'distancia epicentral',
      'dist',
      'Δ km',
    ]),
    depthKm: required(numberCell({ min: -10, max: 800, units: UNITS.km }), [
      'depth_km',
      'depth',
      'profundidad',
      'prof',
      'h km',
      'z km',
    ]),
    sMinusSpS: required(numberCell({ min: 0, max: 100, units: UNITS.s }), [
      's_minus_sp_s',
      's minus sp',
      's menos sp',
      's-sp',
      'ts-tsp',
    ]),
    amplitudeRatio: optional(numberCell({ min: 0, max: 100 }), [
      'amplitude_ratio',
      'ratio',
      'sp/s',
      'sp/s ratio',
      'asp/as',
      'cociente',
      'cociente de amplitudes',
      'razón de amplitudes',
    ]),
    backAzimuthDeg: optional(numberCell({ min: 0, max: 360, units: UNITS.deg }), [
      'back_azimuth_deg',
      'back azimuth',
      'baz',
      'retroazimut',
      'acimut inverso',
      'azimut inverso',
    ]),
    /** From the epicentre to the station, as bulletins print it. */
    azimuthDeg: optional(numberCell({ min: 0, max: 360, units: UNITS.deg }), [
      'azimuth_deg',
      'azimuth',
      'azimut',
      'acimut',
      'az',
    ]),
    elevationM: optional(numberCell({ min: -12_000, max: 9000, units: UNITS.m }), [
      'elevation_m',
      'elevation',
      'elevación',
    ]),
  },
};

const problems = {
  tooMany: problem(
    'too-many-sp-readings',
    `There are more than ${MAX_SP_READINGS} readings. Split the table by station.`,
    `Hay más de ${MAX_SP_READINGS} lecturas. Divida la tabla por estaciones.`,
  ),
  allMoho: problem(
    'no-interface-column',
    'No row names its interface, so all are taken as Moho. Add a column "interface" with moho or conrad.',
    'Ninguna fila indica su interfaz, así que todas se toman como Moho. Añada una columna "interface" con moho o conrad.',
  ),
  noInterface: problem(
    'empty-cell',
    'The interface is empty. Write moho or conrad.',
    'La interfaz está vacía. Escriba moho o conrad.',
  ),
  zeroRatio: problem(
    'zero-ratio',
    'An amplitude ratio of 0 is taken as not measured. Leave such cells empty.',
    'Un cociente de amplitudes de 0 se toma como no medido. Deje vacías esas celdas.',
  ),
  repeated: (line: number) =>
    problem(
      'sp-repeated',
      `Line ${line} has the same event, station and interface. Both readings count; remove one if it is a copy.`,
      `La línea ${line} tiene el mismo evento, estación e interfaz. Cuentan las dos lecturas; quite una si es una copia.`,
    ),
};

/** A row with no event is named after its place among the rows. */
export async function readSpReadings(
  source: TableSource,
  options: ReadOptions = {},
): Promise<(SpReading & { line: number })[]> {
  const { file, rows } = await readTable(source, spTable, options);
  if (rows.length > MAX_SP_READINGS) throw new InputError(problems.tooMany, { file });
  const namesInterfaces = rows.some((row) => row.interface);
  if (!namesInterfaces) options.warn?.({ ...problems.allMoho, place: { file } });
  const spellings = usualSpellings(rows.map(({ station }) => station));
  const lineOf = new Map<string, number>();
  return rows.flatMap(({ extra, azimuthDeg, ...row }, index) => {
    const place = { file, line: row.line };
    if (namesInterfaces && !row.interface) {
      if (!options.skipBadRows) throw new InputError(problems.noInterface, place);
      options.warn?.({ ...problems.noInterface, place });
      return [];
    }
    if (row.amplitudeRatio === 0) options.warn?.({ ...problems.zeroRatio, place });
    const reading = withoutGaps({
      ...row,
      station: spellings.get(foldCode(row.station))!,
      event: row.event ?? `#${index + 1}`,
      interface: row.interface ?? 'moho',
      amplitudeRatio: row.amplitudeRatio || null,
      // Within 200 km and 60° of the equator, the meridians' convergence would add under 3.2°.
      backAzimuthDeg:
        row.backAzimuthDeg ?? (azimuthDeg === undefined ? undefined : (azimuthDeg + 180) % 360),
    });
    const key = JSON.stringify([reading.event, reading.station, reading.interface]);
    if (lineOf.has(key)) options.warn?.({ ...problems.repeated(lineOf.get(key)!), place });
    lineOf.set(key, row.line);
    return reading;
  });
}

/** By folded code, its commonest spelling, so that a stray "cua" counts for CUA. */
function usualSpellings(codes: readonly string[]): Map<string, string> {
  const rarestFirst = [...groupBy(codes, (code) => code).values()].sort(
    (one, other) => one.length - other.length,
  );
  return new Map(rarestFirst.map(([code]) => [foldCode(code), code]));
}

export function writeSpReadings(readings: readonly SpReading[]): string {
  return writeTable<SpReading>(
    readings,
    {
      event: ({ event }) => event,
      station: ({ station }) => station,
      interface: (reading) => reading.interface,
      distance_km: ({ distanceKm }) => distanceKm,
      depth_km: ({ depthKm }) => depthKm,
      s_minus_sp_s: ({ sMinusSpS }) => sMinusSpS,
      amplitude_ratio: ({ amplitudeRatio }) => amplitudeRatio,
    },
    {
      back_azimuth_deg: ({ backAzimuthDeg }) => backAzimuthDeg,
      elevation_m: ({ elevationM }) => elevationM,
    },
  );
}
