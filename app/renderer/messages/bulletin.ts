import { text, type Text } from '#core/text';

export const words = {
  bulletin: text('Bulletin', 'Boletín'),
  period: text('Period', 'Periodo'),
  from: text('From', 'Desde'),
  to: text('To', 'Hasta'),
  first: text('The first event', 'El primer evento'),
  last: text('The last event', 'El último evento'),
  contents: text('Contents', 'Contenido'),
  confirmedOnly: text('Only confirmed events', 'Solo eventos confirmados'),
  withPhases: text('Phases of each event', 'Fases de cada evento'),
  hint: text(
    'Rejected events always stay out. The PDF adds a map. Both are written in the window’s language.',
    'Los eventos rechazados siempre quedan fuera. El PDF añade un mapa. Ambos se escriben en el idioma de la ventana.',
  ),
  saveText: text('Save as text', 'Guardar como texto'),
  savePdf: text('Save as PDF', 'Guardar como PDF'),
  writing: text('Writing the bulletin', 'Escribiendo el boletín'),
  none: text('No event to list', 'No hay eventos que listar'),
  noneHint: text(
    'Choose another period, or confirm some events in Locate.',
    'Elija otro periodo, o confirme algunos eventos en Localizar.',
  ),
  shown: (count: number, total: number): Text =>
    text(
      `This preview has the first ${count} events. The file will have all ${total}.`,
      `Esta vista previa tiene los primeros ${count} eventos. El archivo tendrá los ${total}.`,
    ),
};
