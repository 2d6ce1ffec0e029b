import ChartScatter from '@lucide/svelte/icons/chart-scatter';
import { words } from '#page/messages/catalogue/workspace';
import type { Workspace } from '#page/state/index';

export default {
  id: 'catalogue',
  order: 10,
  title: words.title,
  icon: ChartScatter,
  load: () => import('./Catalogue.svelte'),
} satisfies Workspace;
