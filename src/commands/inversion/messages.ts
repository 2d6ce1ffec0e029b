import { text, type Text } from '#core/text';

export const actions = {
  invert: text('Invert', 'Invertir'),
  rename: text('Rename a run', 'Renombrar una corrida'),
  remove: text('Delete a run', 'Eliminar una corrida'),
  adopt: (name: string): Text =>
    text(`Adopt ${name} and relocate`, `Adoptar ${name} y relocalizar`),
};

export const stages = {
  locating: text('Locating in the starting model', 'Localizando en el modelo inicial'),
  iteration: (number: number, rmsS: number): Text =>
    text(
      `Iteration ${number}, from an RMS of ${rmsS.toFixed(3)} s`,
      `Iteración ${number}, desde un RMS de ${rmsS.toFixed(3)} s`,
    ),
};
