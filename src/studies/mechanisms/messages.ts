import { problem, type Problem } from '#core/problem';
import { text, type Text } from '#core/text';

export const actions = {
  solve: text('Find focal mechanisms', 'Buscar mecanismos focales'),
  setPolarity: (code: string): Text =>
    text(`Change the first motion at ${code}`, `Cambiar el primer movimiento en ${code}`),
  measureRatios: text('Measure S/P ratios', 'Medir los cocientes S/P'),
  dropRatios: text('Drop the S/P ratios', 'Descartar los cocientes S/P'),
  saveComposite: text('Save a composite mechanism', 'Guardar un mecanismo compuesto'),
  removeComposite: text('Delete a composite mechanism', 'Eliminar un mecanismo compuesto'),
};

export const refusals = {
  noPick: (eventId: string, code: string): Problem =>
    problem(
      'no-such-reading',
      `Event ${eventId} has no P at ${code}. Pick it first.`,
      `El evento ${eventId} no tiene P en ${code}. Márquela primero.`,
    ),
  nameTaken: (name: string): Problem =>
    problem(
      'name-taken',
      `There is already a composite named ${name}. Choose another name.`,
      `Ya hay un mecanismo compuesto llamado ${name}. Elija otro nombre.`,
    ),
  nothingToExport: problem(
    'nothing-to-export',
    'There is no current mechanism to export. Solve the events first.',
    'No hay ningún mecanismo al día que exportar. Resuelva primero los eventos.',
  ),
  staleLeftOut: (count: number): Problem =>
    problem(
      'stale-mechanisms',
      `Stale focal mechanisms are left out: ${count}. Solve their events again, and export once more.`,
      `Se omiten los mecanismos focales desactualizados: ${count}. Resuelva de nuevo sus eventos y vuelva a exportar.`,
    ),
};
