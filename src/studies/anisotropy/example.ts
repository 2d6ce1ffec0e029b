import type { Example } from '#campaign/example';
import { text } from '#core/text';

export const guerreroAnisotropy: Example = {
  id: 'guerrero-anisotropy',
  title: text('Anisotropy in Guerrero', 'Anisotropía en Guerrero'),
  hint: text(
    'Made-up split S waves with the published delays of 1987 to 1992',
    'Ondas S inventadas, con los retardos publicados de 1987 a 1992',
  ),
  credit:
    'Made up: the station, and every earthquake, pick, record and reading by eye, is generated. ' +
    'Published are the layers, the rules of selection, and each year’s count, mean and deviation of the delays, which the good records are made to have. ' +
    'They are from A. Vázquez Contreras (1994), thesis on anisotropy in the Guerrero gap, UNAM; the layers are Pardo’s revision of the model of Suárez and others (1992).',
  isMadeUp: true,
  page: 'example-guerrero-anisotropy.md',
  workspace: 'anisotropy',
  fill: async (context) => (await import('./example-campaign')).fillGuerrero(context),
};
