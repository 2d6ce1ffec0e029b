import { text, type Text } from '#core/text';

export const damaging = {
  title: text('Damage', 'Daño'),
  none: text('No row is marked as damaged.', 'Ninguna fila está marcada como dañada.'),
  explanation: text(
    'These stretches, in seconds after S, stay out of the fits. Once you have put their points right, remove them.',
    'Estos tramos, en segundos tras la S, quedan fuera de los ajustes. Quítelos cuando haya corregido sus puntos.',
  ),
  add: text('Mark a stretch as damaged', 'Marcar un tramo como dañado'),
  remove: text('Take this stretch as sound', 'Dar este tramo por bueno'),
  stretch: (number: number): Text => text(`Damaged stretch ${number}`, `Tramo dañado ${number}`),
  kind: text('Kind of damage', 'Tipo de daño'),
  from: text('From', 'De'),
  to: text('To', 'A'),
  row: text('This row is damaged', 'Esta fila está dañada'),
  toggle: text(
    "Mark or unmark the point's row as damaged",
    'Marcar o desmarcar como dañada la fila del punto',
  ),
  leftOut: (count: number): Text => text(`${count} left out`, `${count} fuera`),
  leftOutRows: text('Damaged, left out', 'Dañadas, excluidas'),
};
