import { InputError, problem } from '#core/problem';
import { text } from '#core/text';
import { optional, required, type CellType } from '#formats/table/column';
import { EVENT_NAMES, eventIdCell, stationColumn } from '#formats/table/kinds/common';
import { numberCell, UNITS } from '#formats/table/number-cells';
import { bestFit, readTable, type TableSource } from '#formats/table/table-reader';
import { textSheet } from '#formats/table/text-sheet';
import { nameCell } from '#formats/table/word-cells';
import type { ReadOptions } from '#formats/text/options';
import { DYNE_CM_PER_NM } from '../method/parameters';

/** A spectrum that was fitted elsewhere, such as in an earlier study. */
export type ListedSpectrum = Readonly<{
  station: string;
  component?: string;
  epicentralKm?: number;
  cornerHz: number;
  momentNm: number;
}>;

const MAX_ROWS = 100_000;

const problems = {
  noUnit: problem(
    'moment-without-unit',
    'The moment has no unit, and the two in use differ ten million times. Head its column "moment_nm" or "moment_dyne_cm".',
    'El momento no tiene unidad, y las dos usuales difieren diez millones de veces. Titule su columna "moment_nm" o "moment_dyne_cm".',
  ),
  tooMany: problem(
    'too-many-spectra',
    `There are more than ${MAX_ROWS} spectra. Split the table by date.`,
    `Hay más de ${MAX_ROWS} espectros. Divida la tabla por fechas.`,
  ),
};

const DYNE_CM = ['dynecm', 'dynescm', 'dyncm', 'dinacm', 'dinascm'];
const anyMoment = numberCell({
  min: 1,
  max: 1e24,
  units: { nm: 1, ...Object.fromEntries(DYNE_CM.map((unit) => [unit, 1 / DYNE_CM_PER_NM])) },
});
const momentCell: CellType<number> = {
  ...anyMoment,
  parser: (context) =>
    context.unit
      ? anyMoment.parser(context)
      : () => {
          throw new InputError(problems.noUnit);
        },
};

export const spectraTable = {
  title: text('Corners and moments of spectra', 'Esquinas y momentos de espectros'),
  columns: {
    event: required(eventIdCell, EVENT_NAMES),
    station: stationColumn,
    component: optional(nameCell, ['component', 'componente', 'comp', 'channel', 'canal']),
    epicentralKm: optional(numberCell({ min: 0, max: 20_000, units: UNITS.km }), [
      'epicentral_km',
      'epicentral distance',
      'distancia epicentral',
    ]),
    cornerHz: required(numberCell({ min: 1e-3, max: 1e4, units: { hz: 1 } }), [
      'corner_hz',
      'corner frequency',
      'corner',
      'fc',
      'frecuencia de esquina',
      'esquina',
    ]),
    momentNm: required(momentCell, [
      'seismic moment',
      'moment',
      'momento sismico',
      'momento',
      'm0',
      'mo',
    ]),
  },
};

/** A table that also has coordinates is one of events or stations. */
export function isSpectraTable(head: string): boolean {
  if (!/corner|esquina|fc/i.test(head)) return false;
  const { header } = bestFit(textSheet('', head), spectraTable) ?? {};
  return header?.missing.length === 0 && !header.cells.some((cell) => /^lat/i.test(cell));
}

export async function readSpectraTable(
  source: TableSource,
  options: ReadOptions = {},
): Promise<(ListedSpectrum & { event: string; line: number })[]> {
  const { file, rows } = await readTable(source, spectraTable, options);
  if (rows.length > MAX_ROWS) throw new InputError(problems.tooMany, { file });
  return rows.map(({ extra: _, ...row }) => row);
}
