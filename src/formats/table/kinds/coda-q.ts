import { InputError, problem } from '#core/problem';
import { foldCode } from '#core/station';
import { text } from '#core/text';
import { formatIso, type TimeUs } from '#core/time';
import type { ReadOptions } from '../../text/options';
import { optional, required } from '../column';
import { numberCell, UNITS } from '../number-cells';
import { readTable, type TableSource } from '../table-reader';
import { writeTable } from '../table-writer';
import { dateCell, timeColumn } from '../time-cells';
import { choiceCell, nameCell } from '../word-cells';
import { EVENT_NAMES, eventIdCell, stationColumn, withoutGaps } from './common';

export const MAX_CODA_ROWS = 20_000;

/** The Q/f of one path in one window, measured elsewhere or earlier. */
export type CodaRow = Readonly<{
  /** The table's own name for it. */
  event?: string;
  station: string;
  timeUs: TimeUs;
  windowS: number;
  qOverF: number;
  qOverFError?: number;
  correlation?: number;
  quality?: 'A' | 'B' | 'C';
  method?: 'sato' | 'aki-chouet';
  group?: string;
}>;

const seconds = (min: number, max: number): ReturnType<typeof numberCell> =>
  numberCell({ min, max, units: UNITS.s });

export const codaTable = {
  title: text('Coda Q/f', 'Q/f de coda'),
  implied: ['coda', 'event', 'origin'],
  columns: {
    event: optional(eventIdCell, EVENT_NAMES),
    station: stationColumn,
    timeUs: { ...timeColumn(['origin time', 'hora de origen']), cell: dateCell },
    windowS: required(seconds(0.1, 600), ['window_s', 'window', 'window length', 'ventana']),
    qOverF: required(seconds(0.01, 1e9), ['q_over_f', 'q/f', 'qc/f', 'q sobre f']),
    qOverFError: optional(seconds(0, 1e18), ['q_over_f_error', 'q/f error', 'error q/f', 'error']),
    correlation: optional(numberCell({ min: -1, max: 1 }), [
      'correlation',
      'correlation coefficient',
      'correlación',
      'coeficiente de correlación',
      'corr',
      'r',
    ]),
    quality: optional(choiceCell({ A: 'a', B: 'b', C: 'c' }), ['quality', 'calidad']),
    method: optional(
      choiceCell({ sato: 'sato1977', 'aki-chouet': 'aki akiandchouet akiychouet' }),
      ['method', 'método'],
    ),
    group: optional(nameCell, ['group', 'grupo']),
  },
};

const problems = {
  tooMany: problem(
    'too-many-coda-rows',
    `There are more than ${MAX_CODA_ROWS} rows of Q/f. Split the table by station.`,
    `Hay más de ${MAX_CODA_ROWS} filas de Q/f. Divida la tabla por estaciones.`,
  ),
  repeated: (line: number) =>
    problem(
      'coda-row-repeated',
      `Line ${line} has the same event, station, date and window. Keep one row, or give two events different names.`,
      `La línea ${line} tiene el mismo evento, estación, fecha y ventana. Deje una fila, o dé nombres distintos a los dos eventos.`,
    ),
  ungraded: problem(
    'no-coda-quality',
    'A row with neither a quality nor a correlation is taken as of quality B. Add either column to grade it.',
    'Una fila sin calidad ni correlación se toma como de calidad B. Añada una de esas columnas para calificarla.',
  ),
};

export async function readCodaRows(
  source: TableSource,
  options: ReadOptions = {},
): Promise<CodaRow[]> {
  const { file, rows } = await readTable(source, codaTable, options);
  if (rows.length > MAX_CODA_ROWS) throw new InputError(problems.tooMany, { file });
  const ungraded = rows.find(({ quality, correlation }) => !quality && correlation === undefined);
  if (ungraded) options.warn?.({ ...problems.ungraded, place: { file, line: ungraded.line } });
  const lineOf = new Map<string, number>();
  return rows.flatMap(({ extra: _, line, ...row }) => {
    const key = JSON.stringify([
      row.event,
      foldCode(row.station),
      row.timeUs,
      row.windowS,
      row.method,
    ]);
    const earlier = lineOf.get(key);
    if (earlier === undefined) {
      lineOf.set(key, line);
      return withoutGaps(row);
    }
    if (!options.skipBadRows) throw new InputError(problems.repeated(earlier), { file, line });
    options.warn?.({ ...problems.repeated(earlier), place: { file, line } });
    return [];
  });
}

export function writeCodaRows(rows: readonly CodaRow[]): string {
  return writeTable<CodaRow>(
    rows,
    {
      event: ({ event }) => event,
      station: ({ station }) => station,
      time: ({ timeUs }) => formatIso(timeUs),
      method: ({ method }) => method,
      window_s: ({ windowS }) => windowS,
      q_over_f: ({ qOverF }) => qOverF,
      quality: ({ quality }) => quality,
    },
    { q_over_f_error: ({ qOverFError }) => qOverFError, group: ({ group }) => group },
  );
}
