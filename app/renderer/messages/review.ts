import type { EventStatus } from '#core/event';
import { terms } from '#core/terms';
import { text, type Text } from '#core/text';

export const statuses: Record<EventStatus, Text> = {
  automatic: text('Automatic', 'Automático'),
  confirmed: text('Confirmed', 'Confirmado'),
  rejected: text('Rejected', 'Rechazado'),
};

export const statusHints: Record<EventStatus, Text> = {
  automatic: text('Nobody has confirmed it yet', 'Nadie lo ha confirmado aún'),
  confirmed: text('A person has confirmed it', 'Una persona lo ha confirmado'),
  rejected: text('It is left out of every study', 'Queda fuera de todos los estudios'),
};

export const words = {
  review: text('Review', 'Revisión'),
  status: text('Status', 'Estado'),
  confirm: text('Confirm', 'Confirmar'),
  confirmAndGo: text(
    'Confirm, and go to the next to review',
    'Confirmar y pasar al siguiente por revisar',
  ),
  reject: text('Reject', 'Rechazar'),
  rejectAndGo: text(
    'Reject, and go to the next to review',
    'Rechazar y pasar al siguiente por revisar',
  ),
  reopen: text('Mark as automatic again', 'Volver a marcar como automático'),
  more: text('More review actions', 'Más acciones de revisión'),
  next: text('Next event', 'Evento siguiente'),
  previous: text('Previous event', 'Evento anterior'),
  alsoNext: text('Also select the next event', 'Seleccionar también el evento siguiente'),
  alsoPrevious: text('Also select the previous event', 'Seleccionar también el evento anterior'),
  selectAll: text('Select all listed events', 'Seleccionar todos los eventos de la lista'),
  merge: text('Merge the selected events', 'Unir los eventos seleccionados'),
  split: text('Split this event…', 'Dividir este evento…'),
  selected: (count: number): Text => text(`${count} selected`, `${count} seleccionados`),
  toReview: (count: number, total: number): Text =>
    text(`${count} of ${total} to review`, `${count} de ${total} por revisar`),
  allReviewed: text(
    'Every listed event is reviewed.',
    'Todos los eventos de la lista están revisados.',
  ),
  merged: (id: string, droppedCount: number): Text =>
    text(
      `Merged into event ${id}.${droppedCount > 0 ? ` Repeated readings dropped: ${droppedCount}.` : ''}`,
      `Unidos en el evento ${id}.${droppedCount > 0 ? ` Lecturas repetidas descartadas: ${droppedCount}.` : ''}`,
    ),

  splitTitle: (id: string): Text => text(`Split event ${id}`, `Dividir el evento ${id}`),
  splitHint: text(
    'Tick the readings of the other earthquake. Those that the origin does not use are ticked already.',
    'Marque las lecturas del otro sismo. Las que el origen no usa ya están marcadas.',
  ),
  readings: text('Readings', 'Lecturas'),
  move: text('Move', 'Mover'),
  moveReading: (station: string, phase: string): Text =>
    text(`Move ${station} ${phase}`, `Mover ${station} ${phase}`),
  moveCount: (count: number): Text =>
    text(`Move ${count} to a new event`, `Mover ${count} a un evento nuevo`),
  station: terms.station,
  phase: text('Phase', 'Fase'),
  time: text('Time', 'Hora'),
  residual: text('Residual', 'Residuo'),
  wasSplit: (id: string): Text => text(`The new event is ${id}.`, `El evento nuevo es el ${id}.`),
  show: text('Show', 'Mostrar'),

  worst: text(
    'Go to the onset of the worst residual, then the next',
    'Ir a la llegada del peor residuo, y luego al siguiente',
  ),
  onset: text("Go to the selected reading's onset", 'Ir a la llegada de la lectura seleccionada'),
  noRecord: (station: string): Text =>
    text(
      `${station} has no record or dated sheet of this event.`,
      `${station} no tiene registro ni hoja fechada de este evento.`,
    ),

  prepareStrips: text(
    "Straighten every event's strips now",
    'Enderezar ahora las tiras de todos los eventos',
  ),
  straightening: text('Straightening the strips', 'Enderezando las tiras'),
  openSheet: text('Open this sheet in Paper', 'Abrir esta hoja en Papel'),
  secondTip: text(
    'Now point at the opposite tip of the swing, and pick again.',
    'Ahora señale el extremo opuesto de la oscilación y marque otra vez.',
  ),
  codas: text('Outlined codas', 'Codas delineadas'),
  editCoda: (station: string): Text =>
    text(`Edit the coda of ${station} on its sheet`, `Editar la coda de ${station} en su hoja`),
  removeCoda: (station: string): Text =>
    text(`Delete the outline of ${station}`, `Eliminar la envolvente de ${station}`),
  noFit: text('no fit', 'sin ajuste'),
};
