import type { Example } from '#campaign/example';
import { PRESET_MODELS } from '#campaign/travel-time/method/presets';
import { text } from '#core/text';

export const guerreroVelocities: Example = {
  id: 'guerrero-velocities',
  title: text('Velocities in Guerrero', 'Velocidades en Guerrero'),
  hint: text(
    'Published megablocks, recovered from made-up picks',
    'Megabloques publicados, recuperados de lecturas inventadas',
  ),
  credit: `The layers are those published for Guerrero, Mexico: ${PRESET_MODELS.guerrero.credit}. The velocities of the model "Published megablocks" are those published for the same coast. Its shapes, and every station, earthquake and pick, are made up, with noise of 0.05 s on P and 0.10 s on S.`,
  isMadeUp: true,
  workspace: 'invert',
  page: 'example-guerrero-velocities.md',
  fill: async (context) => (await import('./example-campaigns')).fillGuerrero(context),
};

export const subduction: Example = {
  id: 'made-up-subduction',
  title: text('A subducting slab, made up', 'Una placa en subducción, inventada'),
  hint: text(
    '4,500 events at 9 stations, to invert for blocks, strips and megablocks',
    '4500 eventos en 9 estaciones, para invertir bloques, franjas y megabloques',
  ),
  credit:
    'Made up: every station, earthquake and pick is generated, with noise of 0.05 s on P and 0.10 s on S. The model "True megablocks" is the answer; its velocities are those published for Guerrero, Mexico.',
  isMadeUp: true,
  workspace: 'invert',
  fill: async (context) => (await import('./example-campaigns')).fillSubduction(context),
};
