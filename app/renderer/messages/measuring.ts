import type { Band } from '#campaign/event-records/method/band';
import { terms } from '#core/terms';
import { text, verbatim, type Text } from '#core/text';
import { measureWords } from '#figures/measure-words';

/** What the Coda Q, Source and Anisotropy workspaces share. */
export const measuring = {
  ...measureWords,
  view: text('View', 'Vista'),
  record: text('Record', 'Registro'),
  records: terms.records,
  channel: text('Channel', 'Canal'),
  settings: text('Settings', 'Ajustes'),
  leftOut: text('Left out', 'Excluidos'),
  reason: text('Reason', 'Motivo'),
  part: text('Band and window', 'Banda y ventana'),
  nothingLeftOut: text('Nothing was left out', 'No se omitió nada'),
  measure: text('Measure new and stale events', 'Medir los eventos nuevos y desactualizados'),
  measureCount: (count: number): Text =>
    count === 1
      ? text('Measure 1 event', 'Medir 1 evento')
      : text(`Measure ${count} events`, `Medir ${count} eventos`),
  measureEnvelopes: (count: number): Text =>
    count === 1
      ? text('Measure 1 envelope', 'Medir 1 envolvente')
      : text(`Measure ${count} envelopes`, `Medir ${count} envolventes`),
  measureAttenuation: text('Measure the stale Q(f)', 'Medir la Q(f) desactualizada'),
  allMeasured: text('All events are measured', 'Todo está medido'),
  measuring: text('Measuring', 'Midiendo'),
  notMeasured: text('Not measured', 'Sin medir'),
  noResult: text('No result', 'Sin resultado'),
  nextRecord: text('Next record', 'Registro siguiente'),
  previousRecord: text('Previous record', 'Registro anterior'),
  noRecords: text('No located event has a record', 'Ningún evento localizado tiene registros'),
  noRecordsHint: text(
    'Import waveforms with their stations and picks, and locate the events.',
    'Importe formas de onda con sus estaciones y lecturas, y localice los eventos.',
  ),
  importFiles: text('Import files', 'Importar archivos'),
  noResults: text('Nothing is measured yet', 'Aún no hay nada medido'),
  noResultsHint: text(
    'Measure the events with the button under the list.',
    'Mida los eventos con el botón bajo la lista.',
  ),
  bandMoved: ({ lowHz, highHz }: Band): Text =>
    text(
      `The corners would have crossed, so the band is now ${lowHz} to ${highHz} Hz.`,
      `Las esquinas se habrían cruzado, así que la banda va ahora de ${lowHz} a ${highHz} Hz.`,
    ),
  staleCount: (count: number): Text =>
    text(
      `Stale results shown here: ${count}. Measure again to bring them up to date.`,
      `Resultados desactualizados aquí: ${count}. Vuelva a medir para actualizarlos.`,
    ),
  automatic: text('auto', 'auto'),
  lowCorner: text('Band from', 'Banda desde'),
  highCorner: text('Band to', 'Banda hasta'),
  groupBy: text('Group by', 'Agrupar por'),
  group: text('Group', 'Grupo'),
  groups: text('Groups', 'Grupos'),
  zone: text('Zone', 'Zona'),
  allZones: text('All events', 'Todos los eventos'),
  year: text('Year', 'Año'),
  month: text('Month', 'Mes'),
  beforeAndAfter: text('Before and after a date', 'Antes y después de una fecha'),
  drawZones: text('Draw zones in Catalogue', 'Dibujar zonas en Catálogo'),
  tests: text("Student's t between groups", 't de Student entre grupos'),
  against: text('Against', 'Frente a'),
  t: verbatim('t'),
  p: verbatim('p'),
  freedom: text('Freedom', 'Libertad'),
  differ: text('At 95%', 'Al 95 %'),
  different: text('Different', 'Distintos'),
  alike: text('Not different', 'No distintos'),
  needsTwoGroups: text(
    'A test needs two groups of two values or more.',
    'Una prueba necesita dos grupos de dos valores o más.',
  ),
};
