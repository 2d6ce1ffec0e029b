import { InputError, problem, type Problem } from '#core/problem';
import { foldCode } from '#core/station';
import { text } from '#core/text';
import { optional, withGaps, type Table } from '#formats/table/column';
import { stationColumn } from '#formats/table/kinds/common';
import { spTable } from '#formats/table/kinds/sp-readings';
import { stationsTable } from '#formats/table/kinds/stations';
import { numberCell, UNITS } from '#formats/table/number-cells';
import { bestFit, readTable, type TableSource } from '#formats/table/table-reader';
import { textSheet } from '#formats/table/text-sheet';
import type { ReadOptions } from '#formats/text/options';
import type { StationFigures } from '../method/station-means';

export const MAX_STATIONS = 5000;

const kmCell = numberCell({ min: 0, max: 150, units: UNITS.km });
const qCell = numberCell({ min: 1, max: 100_000 });
const depthNames = (name: string): string[] => [
  `${name}_km`,
  name,
  `${name} depth`,
  `profundidad ${name}`,
  `profundidad del ${name}`,
];
const errorNames = (name: string): string[] => [
  `${name}_error_km`,
  `${name} error`,
  `error ${name}`,
  `error del ${name}`,
];

/** Its columns are those that `sootline moho` and the export write. */
export const resultsTable = {
  title: text('Crust by station', 'Corteza por estación'),
  columns: {
    station: stationColumn,
    mohoErrorKm: optional(kmCell, errorNames('moho')),
    conradErrorKm: optional(kmCell, errorNames('conrad')),
    mohoKm: withGaps(optional(kmCell, depthNames('moho'))),
    conradKm: optional(kmCell, depthNames('conrad')),
    qsEqual: optional(qCell, ['qs_equal', 'Qs (Qp = Qs)']),
    qsDouble: optional(qCell, ['qs_double', 'Qs (Qp = 2 Qs)']),
  },
  readsOther: (title: string): boolean =>
    /_(readings|rms_s|low|high|low_km|high_km|held_\w+)$|^(remarks|in_means)$/.test(title),
};

const problems = {
  tooMany: problem(
    'too-many-stations',
    `There are more than ${MAX_STATIONS} rows. The table takes one row for each station.`,
    `Hay más de ${MAX_STATIONS} filas. La tabla lleva una fila por estación.`,
  ),
  repeated: (station: string, line: number): Problem =>
    problem(
      'repeated-station',
      `Line ${line} already gives the results of ${station}. Keep one row for each station.`,
      `La línea ${line} ya da los resultados de ${station}. Deje una fila por estación.`,
    ),
};

/** A list of stations or of readings that also gives the Moho is taken for that list. */
export function isResultsTable(head: string): boolean {
  if (!/moho/i.test(head) || /^\s*[<{[]/.test(head)) return false;
  const sheet = textSheet('', head);
  const fits = (table: Table): boolean => bestFit(sheet, table)?.header.missing.length === 0;
  return fits(resultsTable) && !fits(stationsTable) && !fits(spTable);
}

export async function readResultsTable(
  source: TableSource,
  options: ReadOptions = {},
): Promise<StationFigures[]> {
  const { file, rows } = await readTable(source, resultsTable, options);
  if (rows.length > MAX_STATIONS) throw new InputError(problems.tooMany, { file });
  const lineOf = new Map<string, number>();
  return rows.map(({ station, line, ...row }) => {
    const earlier = lineOf.get(foldCode(station));
    if (earlier) throw new InputError(problems.repeated(station, earlier), { file, line });
    lineOf.set(foldCode(station), line);
    return {
      station,
      mohoKm: row.mohoKm ?? null,
      mohoErrorKm: row.mohoErrorKm ?? null,
      conradKm: row.conradKm ?? null,
      conradErrorKm: row.conradErrorKm ?? null,
      qsEqual: row.qsEqual ?? null,
      qsDouble: row.qsDouble ?? null,
    };
  });
}
