import type { Example } from '#campaign/example';
import { importTexts } from '#campaign/import/texts';
import { text } from '#core/text';

export const tehuantepec: Example = {
  id: 'tehuantepec-1986',
  title: text('Crust of Tehuantepec, 1986', 'Corteza de Tehuantepec, 1986'),
  hint: text(
    '22 published Sp readings give the Moho under one station',
    '22 lecturas publicadas de Sp dan el Moho bajo una estación',
  ),
  credit:
    'Published figures from J. P. Ligorría and L. Ponce, paper on the crust of the Isthmus of Tehuantepec from converted waves (1986 campaign). ' +
    'These are the 22 legible of 27 Moho readings at CUA; from all 27 the paper finds 35 ± 2.8 km. ' +
    'The position of CUA is not printed, and is fitted to its distances.',
  isMadeUp: false,
  workspace: 'crust',
  async fill(context) {
    const [stations, events, readings] = await Promise.all([
      import('../../../resources/examples/tehuantepec-1986/stations.csv?raw'),
      import('../../../resources/examples/tehuantepec-1986/events.csv?raw'),
      import('../../../resources/examples/tehuantepec-1986/cua-readings.csv?raw'),
    ]);
    await importTexts(context, {
      'stations.csv': stations.default,
      'events.csv': events.default,
      'cua-readings.csv': readings.default,
    });
  },
};
