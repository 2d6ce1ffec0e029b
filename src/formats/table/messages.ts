import { problem, type Problem } from '#core/problem';
import { joinTexts, text, type Text } from '#core/text';
import { MAX_TITLE_ROWS } from './sheet';

const MAX_QUOTED_LENGTH = 60;

/** Users' text as a message shows it: short, and on one line. */
export function quoted(written: string): string {
  const cut =
    written.length > MAX_QUOTED_LENGTH ? `${written.slice(0, MAX_QUOTED_LENGTH)}…` : written;
  return `"${cut.replace(/\p{Cc}/gu, '·')}"`;
}

const MOST_LISTED = 8;

export function shortList(names: readonly string[]): string {
  const more = names.length - MOST_LISTED;
  return names.slice(0, MOST_LISTED).join(', ') + (more > 0 ? ` (+${more})` : '');
}

/** A title within a sentence: "Sp" keeps its capital. */
export function inSentence(title: string): string {
  return title.replace(/\p{L}{3,}/gu, (word) => word.toLowerCase());
}

export const problems = {
  inColumn: (title: string, found: Problem): Problem => ({
    ...found,
    text: joinTexts([text(`Under ${quoted(title)},`, `En ${quoted(title)},`), found.text]),
  }),
  skipped: (found: Problem): Problem => ({
    ...found,
    code: 'row-skipped',
    text: joinTexts([text('Left out.', 'Se omitió.'), found.text]),
  }),
  notNumber: (written: string) =>
    problem(
      'not-number',
      `${quoted(written)} is not a number. Write digits, such as 12.5.`,
      `${quoted(written)} no es un número. Escriba cifras, como 12.5.`,
    ),
  outOfRange: (written: string, { min = -Infinity, max = Infinity }) =>
    problem(
      'out-of-range',
      `${quoted(written)} is outside the range from ${min} to ${max}. Check the value and its unit.`,
      `${quoted(written)} está fuera del intervalo de ${min} a ${max}. Revise el valor y su unidad.`,
    ),
  ambiguousNumber: (written: string) =>
    problem(
      'ambiguous-number',
      `${quoted(written)} may have a decimal comma or a thousands comma. Write ${written.replace(',', '.')} or ${written.replace(',', '')}.`,
      `${quoted(written)} puede llevar coma decimal o de millares. Escriba ${written.replace(',', '.')} o ${written.replace(',', '')}.`,
    ),
  notName: (written: string) =>
    problem(
      'not-name',
      `${quoted(written)} holds a line break or a hidden character. Type the name again.`,
      `${quoted(written)} contiene un salto de línea o un carácter oculto. Escriba el nombre de nuevo.`,
    ),
  notChoice: (written: string, choices: string[]) =>
    problem(
      'not-choice',
      `${quoted(written)} is not understood. Write one of: ${choices.join(', ')}.`,
      `${quoted(written)} no se entiende. Escriba uno de: ${choices.join(', ')}.`,
    ),
  latitude: (written: string) =>
    problem(
      'not-latitude',
      `${quoted(written)} is not a latitude. Write degrees up to 90, as -17.35 or 17 21.0 S.`,
      `${quoted(written)} no es una latitud. Escriba grados hasta 90, como -17.35 o 17 21.0 S.`,
    ),
  longitude: (written: string) =>
    problem(
      'not-longitude',
      `${quoted(written)} is not a longitude. Write degrees, as -93.25 or 93 15.0 W.`,
      `${quoted(written)} no es una longitud. Escriba grados, como -93.25 o 93 15.0 O.`,
    ),
  notTime: (written: string) =>
    problem(
      'not-time',
      `${quoted(written)} is not a date with a time. Write it as 1982-03-28 23:15:04.25, in UTC or with an offset such as -06:00.`,
      `${quoted(written)} no es una fecha con hora. Escríbala como 1982-03-28 23:15:04.25, en UTC o con un desfase como -06:00.`,
    ),
  ambiguousDate: (written: string) =>
    problem(
      'ambiguous-date',
      `${quoted(written)} may have the day or the month first, and the other dates do not settle it. Write them as year-month-day.`,
      `${quoted(written)} puede empezar por el día o por el mes, y las demás fechas no lo aclaran. Escríbalas como año-mes-día.`,
    ),
  shortYear: (written: string, date: string, firstYear: number) =>
    problem(
      'short-year',
      `${quoted(written)} was read as ${date}: two-digit years are taken to lie from ${firstYear} to ${firstYear + 99}.`,
      `${quoted(written)} se leyó como ${date}: los años de dos cifras se toman entre ${firstYear} y ${firstYear + 99}.`,
    ),
  noSeconds: (written: string) =>
    problem(
      'no-seconds',
      `${quoted(written)} has no seconds. If a spreadsheet dropped them, import the .xlsx file itself.`,
      `${quoted(written)} no tiene segundos. Si una hoja de cálculo los quitó, importe el propio archivo .xlsx.`,
    ),
  noHeader: (title: Text, needed: string[]) =>
    problem(
      'no-header',
      `No header was found. A table of ${inSentence(title.en)} needs, among its first ${MAX_TITLE_ROWS} lines, one that names its columns: ${needed.join(', ')}.`,
      `No se encontró el encabezado. Una tabla de ${inSentence(title.es)} necesita, entre sus primeras ${MAX_TITLE_ROWS} líneas, una que nombre sus columnas: ${needed.join(', ')}.`,
    ),
  missingColumns: (title: Text, missing: string[], found: string[]) =>
    problem(
      'missing-column',
      `A table of ${inSentence(title.en)} needs a column for ${missing.join(', ')}, and the header has ${quoted(found.join(', '))}. Add or rename it.`,
      `Una tabla de ${inSentence(title.es)} necesita una columna para ${missing.join(', ')}, y el encabezado tiene ${quoted(found.join(', '))}. Añádala o cámbiele el nombre.`,
    ),
  doubledColumn: (title: string) =>
    problem(
      'doubled-column',
      `Two columns are named ${quoted(title)}. Remove or rename one.`,
      `Hay dos columnas llamadas ${quoted(title)}. Quite una o cámbiele el nombre.`,
    ),
  unknownUnit: (title: string, unit: string, name: string) =>
    problem(
      'unknown-unit',
      `The unit ${quoted(unit)} of ${quoted(title)} is not understood, or is given in two ways. Convert the values if need be, and name the column ${name}.`,
      `No se entiende la unidad ${quoted(unit)} de ${quoted(title)}, o se da de dos maneras. Convierta los valores si hace falta y llame a la columna ${name}.`,
    ),
  emptyCell: (title: string) =>
    problem(
      'empty-cell',
      `The cell under ${quoted(title)} is empty. Fill it in, or remove the row.`,
      `La celda de ${quoted(title)} está vacía. Rellénela o quite la fila.`,
    ),
  tooManyCells: (count: number, width: number) =>
    problem(
      'too-many-cells',
      `The row has ${count} cells and the header ${width}. Put quotes round a value that holds the separator, such as a decimal comma.`,
      `La fila tiene ${count} celdas y el encabezado ${width}. Ponga entre comillas los valores que contengan el separador, como una coma decimal.`,
    ),
  misaligned: problem(
    'misaligned',
    'The values do not line up with the header, so it is not clear which is which. Put a dash in each empty cell, or separate them with commas.',
    'Los valores no se alinean con el encabezado y no queda claro cuál es cuál. Ponga un guion en cada celda vacía, o sepárelas con comas.',
  ),
  openQuote: problem(
    'open-quote',
    'A quote opens here and does not close. Close it, or check whether the file was cut short.',
    'Aquí se abren unas comillas que no se cierran. Ciérrelas, o compruebe si el archivo está cortado.',
  ),
  truncated: problem(
    'truncated',
    'The file ends in the middle of this row, so it seems truncated. Copy it again, or complete the row.',
    'El archivo termina a mitad de esta fila, así que parece truncado. Cópielo de nuevo o complete la fila.',
  ),
  maybeTruncated: (written: string) =>
    problem(
      'maybe-truncated',
      `The file ends at ${quoted(written)}, which is shorter than the values above it. Check that it was not truncated.`,
      `El archivo termina en ${quoted(written)}, más corto que los valores de arriba. Compruebe que no esté truncado.`,
    ),
  totalRow: problem('total-row', 'A row of totals was left out.', 'Se omitió una fila de totales.'),
  noteRow: problem(
    'note-row',
    'This line reads as a note below the table, and was left out.',
    'Esta línea parece una nota al pie de la tabla, y se omitió.',
  ),
  serialTime: (written: string, time: string) =>
    problem(
      'serial-time',
      `${quoted(written)} was read as a spreadsheet's count of days, which gives ${time}. Check that, or format the column as a date with seconds.`,
      `${quoted(written)} se leyó como la cuenta de días de una hoja de cálculo, lo que da ${time}. Compruébelo, o dé a la columna formato de fecha con segundos.`,
    ),
  tooWide: (limit: number) =>
    problem(
      'too-many-columns',
      `The row has more than ${limit} columns, which is the limit. Remove those that are not needed.`,
      `La fila tiene más de ${limit} columnas, que es el límite. Quite las que no hagan falta.`,
    ),
  tooLong: (limit: number) =>
    problem(
      'too-many-lines',
      `The table has more than ${limit} lines, which is the limit. Split it into smaller files.`,
      `La tabla tiene más de ${limit} líneas, que es el límite. Divídala en archivos menores.`,
    ),
  longLine: (limit: number) =>
    problem(
      'line-too-long',
      `The line has more than ${limit} characters, which is the limit for a table. Check that this is the right file.`,
      `La línea tiene más de ${limit} caracteres, que es el límite para una tabla. Compruebe que sea el archivo correcto.`,
    ),
  longCell: (limit: number) =>
    problem(
      'cell-too-long',
      `the cell has more than ${limit} characters. Check for a missing separator or quote.`,
      `la celda tiene más de ${limit} caracteres. Busque un separador o unas comillas que falten.`,
    ),
  oldWorkbook: problem(
    'old-workbook',
    'This is an .xls workbook of before 2007, or one with a password. Save it as .xlsx with no password, or as CSV.',
    'Es un libro .xls anterior a 2007, o uno con contraseña. Guárdelo como .xlsx sin contraseña, o como CSV.',
  ),
  noRows: problem(
    'no-rows',
    'There is no row to read below the header. Check that the whole table was saved.',
    'No hay ninguna fila que leer bajo el encabezado. Compruebe que se guardó toda la tabla.',
  ),
  notWorkbook: problem(
    'not-workbook',
    'This archive is not an .xlsx workbook, or it is damaged. Unpack it, or save the sheet again as .xlsx or CSV.',
    'Este archivo comprimido no es un libro .xlsx, o está dañado. Descomprímalo, o guarde la hoja de nuevo como .xlsx o CSV.',
  ),
  tooManyInSheet: (limit: number) =>
    problem(
      'too-many-in-sheet',
      `The sheet's rows span more than ${limit} cells, which is the limit. Remove what stands far to the right of the table, or split it.`,
      `Las filas de la hoja abarcan más de ${limit} celdas, que es el límite. Quite lo que haya muy a la derecha de la tabla, o divídala.`,
    ),
  localTime: problem(
    'local-time',
    'the times are local time, and nothing says how far that is from UTC. Add the offset to the header, as in "Time (UTC-6)".',
    'las horas son locales, y nada indica cuánto difieren de UTC. Añada el desfase al encabezado, como en "Hora (UTC-6)".',
  ),
  localTimeRead(title: string, offsetH: number) {
    const zone = `UTC${offsetH < 0 ? '' : '+'}${offsetH}`;
    return problem(
      'local-time-read',
      `${quoted(title)} was read as ${zone} on every date. If summer time began or ended among them, split the table there.`,
      `${quoted(title)} se leyó como ${zone} en todas las fechas. Si entre ellas empezó o terminó el horario de verano, divida ahí la tabla.`,
    );
  },
  localTimeNoted: (title: string) =>
    problem(
      'local-time-noted',
      `This line speaks of local time, but ${quoted(title)} names no zone and was read as UTC. If it is local, add the offset to its header, as in "Time (UTC-6)".`,
      `Esta línea habla de hora local, pero ${quoted(title)} no indica zona y se leyó como UTC. Si es local, añada el desfase a su encabezado, como en "Hora (UTC-6)".`,
    ),
  sharedDate: (title: string) =>
    problem(
      'shared-date',
      `There is a local time and one in UTC, and ${quoted(title)} was read as the date in UTC. If it is the local date, some events are a day out: remove the column in UTC.`,
      `Hay una hora local y otra en UTC, y ${quoted(title)} se leyó como la fecha en UTC. Si es la fecha local, algunos eventos se desplazan un día: quite la columna en UTC.`,
    ),
  bareClock: (written: string, clock: string) =>
    problem(
      'bare-clock',
      `The times were read as HHMMSS without their first zeros, so ${quoted(written)} is ${clock}.`,
      `Las horas se leyeron como HHMMSS sin sus primeros ceros, así que ${quoted(written)} es ${clock}.`,
    ),
  unusedColumns(titles: string[], lacking: string[]) {
    const [listed, names] = [shortList(titles.map(quoted)), lacking.join(', ')];
    return problem(
      'unused-columns',
      `Columns of numbers that were not recognised, and so not used: ${listed}.${names && ` If one is a column that Sootline reads (${names}…), give it that name.`}`,
      `Columnas de números que no se reconocieron, y por eso no se usaron: ${listed}.${names && ` Si alguna es de las que Sootline lee (${names}…), póngale ese nombre.`}`,
    );
  },
  aboveHeader: (count: number, headerLine: number) =>
    problem(
      'above-header',
      `Lines of numbers above the header on line ${headerLine} were left out (${count}, the first here). If they are data, move them below it, or into a file of their own.`,
      `Se omitieron líneas de números sobre el encabezado de la línea ${headerLine} (${count}, la primera aquí). Si son datos, póngalas debajo, o en un archivo aparte.`,
    ),
  serialDate: (written: string) =>
    problem(
      'not-time',
      `${quoted(written)} may be a spreadsheet's count of days, or a year and its day. Format the column as a date, or write it as 1982-03-28.`,
      `${quoted(written)} puede ser la cuenta de días de una hoja de cálculo, o un año y su día. Dé a la columna formato de fecha, o escríbala como 1982-03-28.`,
    ),
};
