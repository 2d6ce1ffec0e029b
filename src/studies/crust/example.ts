import type { Example } from '#campaign/example';
import { importTexts } from '#campaign/import/texts';
import { text } from '#core/text';
import { crustCommands } from './commands';

export const tehuantepec: Example = {
  id: 'tehuantepec-1986',
  title: text('Crust of Tehuantepec, 1986', 'Corteza de Tehuantepec, 1986'),
  hint: text(
    'Moho and Qs from 22 published Sp readings, beside the printed results',
    'Moho y Qs de 22 lecturas publicadas de Sp, junto a los resultados impresos',
  ),
  credit:
    'Published figures from J. P. Ligorría and L. Ponce, paper on the crust of the Isthmus of Tehuantepec from converted waves (1986 campaign). ' +
    'These are the 22 legible of 27 Moho readings at CUA; from all 27 the paper finds 35 ± 2.8 km. ' +
    'The position of CUA is not printed, and is fitted to its distances. ' +
    'The imported results are those printed for all eight stations; as in the paper, VEN is left out of the means.',
  isMadeUp: false,
  page: 'example-tehuantepec.md',
  workspace: 'crust',
  async fill(context) {
    const [stations, events, readings, results] = await Promise.all([
      import('../../../resources/examples/tehuantepec-1986/stations.csv?raw'),
      import('../../../resources/examples/tehuantepec-1986/events.csv?raw'),
      import('../../../resources/examples/tehuantepec-1986/cua-readings.csv?raw'),
      import('../../../resources/examples/tehuantepec-1986/crust.csv?raw'),
    ]);
    await importTexts(context, {
      'stations.csv': stations.default,
      'events.csv': events.default,
      'cua-readings.csv': readings.default,
      'crust.csv': results.default,
    });
    await crustCommands['crust.editStation'].run({ station: 'VEN', isLeftOut: true }, context);
  },
};
