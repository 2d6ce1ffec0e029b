import { text, type Text } from '#core/text';

export const plotWords = {
  weightedRms: text('Weighted RMS', 'RMS ponderado'),
  iteration: text('Iteration', 'Iteración'),
  atStart: (name: string): Text => text(`${name} start`, `${name} inicial`),
  band: text('Two posterior errors', 'Dos errores a posteriori'),
  noRays: text('No rays', 'Sin rayos'),
};
