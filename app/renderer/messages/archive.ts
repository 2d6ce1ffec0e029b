import type { HoldingState, Medium } from '#core/holding';
import { terms } from '#core/terms';
import { text, type Text } from '#core/text';

export const states: Record<HoldingState, Text> = {
  undated: text('Not dated', 'Sin fechar'),
  waiting: text('Waiting', 'En espera'),
  dated: text('Dated, unread', 'Con fecha, sin leer'),
  read: text('Read', 'Leído'),
};

export const media: Record<Medium, Text> = {
  paper: text('paper', 'papel'),
  cassette: text('cassette', 'casete'),
  digital: text('digital', 'digital'),
};

export const words = {
  archive: text('Archive', 'Archivo'),
  chart: text('Stations by days', 'Estaciones por días'),
  holdings: text('Sheets, cassettes and records', 'Hojas, casetes y registros'),
  empty: text('The archive is empty', 'El archivo está vacío'),
  emptyHint: text(
    'Drop scans with their log, or waveform files. Each then shows here, by station and day.',
    'Suelte escaneos con su bitácora, o formas de onda. Cada uno aparecerá aquí, por estación y día.',
  ),
  nothingTimed: text(
    'Nothing here has a time yet. Drop the log, or date a sheet.',
    'Nada de esto tiene hora todavía. Suelte la bitácora, o feche una hoja.',
  ),
  noMatch: text('Nothing matches.', 'Nada coincide.'),
  untimed: (count: number): Text =>
    text(`${count} with no time, only in the list`, `${count} sin hora, solo en la lista`),
  search: text('Search', 'Buscar'),
  sortAndFilter: text('Sort and filter', 'Ordenar y filtrar'),
  showAll: text('Show all', 'Mostrar todo'),
  shown: (count: number, total: number): Text =>
    text(`${count} of ${total}`, `${count} de ${total}`),
  name: terms.name,
  station: terms.station,
  everyStation: text('Every station', 'Toda estación'),
  noStation: text('No station', 'Sin estación'),
  state: text('State', 'Estado'),
  everyState: text('Every state', 'Todo estado'),
  medium: text('Medium', 'Soporte'),
  from: text('From', 'Desde'),
  to: text('To', 'Hasta'),
  date: text('Date', 'Fecha'),
  order: text('Sort by', 'Ordenar por'),
  asAdded: text('As added', 'Según se añadieron'),
  gap: text('Gap', 'Hueco'),
  gaps: text('Gaps', 'Huecos'),
  covered: text('Covered', 'Cubierto'),
  day: text('Day (UTC)', 'Día (UTC)'),
  open: text('Open', 'Abrir'),
};
