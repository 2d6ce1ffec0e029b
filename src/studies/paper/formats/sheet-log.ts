import { InputError } from '#core/problem';
import { text } from '#core/text';
import { optional, required } from '#formats/table/column';
import { stationColumn, withoutGaps } from '#formats/table/kinds/common';
import { readTable, type TableSource } from '#formats/table/table-reader';
import { dateCell } from '#formats/table/time-cells';
import { nameCell } from '#formats/table/word-cells';
import type { ReadOptions } from '#formats/text/options';
import { cells } from './cells';
import { problems } from './messages';
import type { SheetNotes } from './sheet-file';

const logTable = {
  title: text('Sheet log', 'Bitácora de hojas'),
  columns: {
    scan: required(nameCell, [
      'scan',
      'image',
      'escaneo',
      'imagen',
      'sheet',
      'hoja',
      'file',
      'archivo',
    ]),
    page: optional(cells.page, ['page', 'pagina']),
    station: stationColumn,
    component: optional(nameCell, ['component', 'componente']),
    fromUs: optional(dateCell, ['start', 'from', 'inicio', 'desde']),
    toUs: optional(dateCell, ['end', 'to', 'fin', 'hasta']),
    startErrorS: optional(cells.clockError, ['clock_start_s', 'clock start', 'reloj inicio']),
    endErrorS: optional(cells.clockError, ['clock_end_s', 'clock end', 'reloj fin']),
    gainDb: optional(cells.gain, ['gain_db', 'gain', 'ganancia']),
    lowCutHz: optional(cells.corner, ['low_cut_hz', 'low cut', 'high pass', 'pasa altos']),
    highCutHz: optional(cells.corner, ['high_cut_hz', 'high cut', 'low pass', 'pasa bajos']),
    naturalPeriodS: optional(cells.constant, ['period_s', 'period', 'periodo']),
    damping: optional(cells.constant, ['damping', 'amortiguamiento']),
    generatorVPerMS: optional(cells.constant, ['generator_v_m_s', 'generator', 'generador']),
    penMmPerV: optional(cells.constant, ['pen_mm_v', 'pen', 'pluma']),
    dpi: optional(cells.dpi, ['dpi', 'ppp']),
    paperSpeedMmPerMin: optional(cells.paperSpeed, [
      'speed_mm_min',
      'paper speed',
      'speed',
      'velocidad',
    ]),
    minutesPerLine: optional(cells.minutesPerLine, [
      'minutes_per_line',
      'minutes a line',
      'minutos por linea',
    ]),
    stylusLengthMm: optional(cells.stylusLength, [
      'stylus_mm',
      'stylus length',
      'stylus',
      'estilete',
    ]),
    pivot: optional(cells.pivot, ['pivot', 'pivote']),
    pivotOffsetMm: optional(cells.pivotOffset, ['pivot_offset_mm', 'pivot offset', 'descentrado']),
  },
};

/** No other table names images. */
export function isSheetLog(head: string): boolean {
  return (
    /\w\.(png|jpe?g|tiff?|pdf)\b/i.test(head) &&
    /\b(scan|image|escaneo|imagen|sheet|hoja|file|archivo)\b/i.test(head) &&
    !/^\s*[<{[]/.test(head)
  );
}

/** One row for each scan, which it names by its file, and its page if the file has several. */
export async function readSheetLog(
  source: TableSource,
  options: ReadOptions = {},
): Promise<{ scan: string; notes: SheetNotes }[]> {
  const { file, rows } = await readTable(source, logTable, options);
  const seen = new Set<string>();
  return rows.map(({ line, scan, startErrorS, endErrorS, extra: _, ...notes }) => {
    const place = { file, line };
    const key = `${scan.toLowerCase()}/${notes.page ?? 1}`;
    if (seen.has(key)) throw new InputError(problems.scanTwice, place);
    seen.add(key);
    if ((notes.toUs ?? Infinity) < (notes.fromUs ?? -Infinity))
      throw new InputError(problems.endsBeforeStart, place);
    const clockChecks = [
      [notes.fromUs, startErrorS],
      [notes.toUs, endErrorS],
    ].flatMap(([timeUs, errorS]) => {
      if (errorS === undefined) return [];
      if (timeUs === undefined) throw new InputError(problems.checkWithoutTime, place);
      return [{ timeUs, errorS }];
    });
    return {
      scan,
      notes: withoutGaps({
        ...notes,
        clockChecks: clockChecks.length > 0 ? clockChecks : undefined,
      }),
    };
  });
}
