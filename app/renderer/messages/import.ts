import { text, verbatim, type Text } from '#core/text';

export const words = {
  title: text('Import', 'Importar'),
  reading: text('Reading the files…', 'Leyendo los archivos…'),
  importing: text('Importing…', 'Importando…'),
  import: (count: number) =>
    count > 1
      ? text(`Import ${count} files`, `Importar ${count} archivos`)
      : text('Import', 'Importar'),
  imported: (count: number) =>
    count === 1
      ? text('Imported 1 file.', 'Se importó 1 archivo.')
      : text(`Imported ${count} files.`, `Se importaron ${count} archivos.`),
  sample: text(
    'The first rows, as they were understood',
    'Las primeras filas, tal como se entendieron',
  ),
  refused: text('Cannot be imported', 'No se puede importar'),
  repeated: text('Already in the campaign', 'Ya está en la campaña'),
  dateOrder: text('Dates such as 03/04/82', 'Fechas como 03/04/82'),
  dateOrders: [
    { value: '', label: text('Tell from the file', 'Deducir del archivo') },
    { value: 'dmy', label: text('Day first', 'Primero el día') },
    { value: 'mdy', label: text('Month first', 'Primero el mes') },
    { value: 'ymd', label: text('Year first', 'Primero el año') },
  ] as const,
  firstYear: text('Two-digit years lie in', 'Los años de dos cifras son de'),
  centuries: [1900, 1950, 2000].map((value) => ({
    value,
    label: verbatim(`${value}–${value + 99}`),
  })),
  vpVs: text('Vp/Vs for layers with no Vs', 'Vp/Vs para las capas sin Vs'),
  utcOffsetH: text('Local time is UTC plus', 'La hora local es UTC más'),
  orUse: ({ en, es }: Text) => text(`Or use "${en}", below.`, `O use "${es}", más abajo.`),
  skipBadRows: text('Leave out rows that cannot be read', 'Omitir las filas que no se puedan leer'),
};
