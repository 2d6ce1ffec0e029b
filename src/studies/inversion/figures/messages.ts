import { text, type Text } from '#core/text';

export const plotWords = {
  method: (count: number): Text =>
    text(
      `Damped least squares, ${count} events`,
      `Mínimos cuadrados amortiguados, ${count} eventos`,
    ),
  from: (model: string): Text => text(`from “${model}”`, `desde «${model}»`),
  weightedRms: text('Weighted RMS', 'RMS ponderado'),
  iteration: text('Iteration', 'Iteración'),
  atStart: (name: string): Text => text(`${name} start`, `${name} inicial`),
  band: text('Two posterior errors', 'Dos errores a posteriori'),
  noRays: text('No rays', 'Sin rayos'),
};
