import ChartScatter from '@lucide/svelte/icons/chart-scatter';
import { text } from '#core/text';
import type { Workspace } from '#page/state/index';
import { words } from './messages/workspace';

export default {
  id: 'catalogue',
  order: 10,
  title: words.title,
  icon: ChartScatter,
  step: {
    title: text('Divide the catalogue into zones', 'Dividir el catálogo en zonas'),
    hint: text('Sections, dips and b-values.', 'Secciones, buzamientos y valores b.'),
  },
  load: () => import('./Catalogue.svelte'),
} satisfies Workspace;
