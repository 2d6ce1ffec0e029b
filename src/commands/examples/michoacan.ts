import { text } from '#core/text';
import { importTexts, type Example } from './example';

export const michoacan: Example = {
  id: 'michoacan-1985',
  title: text('Michoacán aftershocks, 1985', 'Réplicas de Michoacán, 1985'),
  hint: text(
    '64 published events with source parameters, in two zones',
    '64 eventos publicados con parámetros de fuente, en dos zonas',
  ),
  credit:
    'Published figures from J. Nava Jiménez (1989), thesis on source parameters of the 1985 aftershocks, UABC.',
  isMadeUp: false,
  workspace: 'catalogue',
  async fill(context) {
    const [events, layers] = await Promise.all([
      import('../../../resources/examples/michoacan-1985/events.csv?raw'),
      import('../../../resources/examples/michoacan-1985/layers.csv?raw'),
    ]);
    await importTexts(context, {
      'events.csv': events.default,
      'Michoacán 1985.csv': layers.default,
    });
  },
};
