import { terms } from '#core/terms';
import { text, type Text } from '#core/text';

export const words = {
  rename: text('Rename', 'Renombrar'),
  tooLong: (most: number): Text =>
    text(`Use at most ${most} characters.`, `Use como máximo ${most} caracteres.`),
  event: terms.event,
  renameEvent: text('Rename the event…', 'Renombrar el evento…'),
  eventTitle: (id: string): Text => text(`Rename event ${id}`, `Renombrar el evento ${id}`),
  newId: text('New id', 'Nuevo identificador'),
  eventHint: text(
    'Its readings, origins, records and results go with it, and none goes stale.',
    'Sus lecturas, orígenes, registros y resultados lo acompañan, sin desactualizarse.',
  ),
  station: terms.station,
  renameStation: text('Rename a station…', 'Renombrar una estación…'),
  stationTitle: text('Rename a station', 'Renombrar una estación'),
  newCode: text('New code', 'Nuevo código'),
  stationHint: text(
    'All its rows, readings, corrections, sheets, records and results take the new code, and none goes stale.',
    'Todas sus filas, lecturas, correcciones, hojas, registros y resultados toman el nuevo código, sin desactualizarse.',
  ),
};
