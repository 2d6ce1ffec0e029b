import ChartScatter from '@lucide/svelte/icons/chart-scatter';
import type { Workspace } from '#page/state/index';
import { words } from './messages/workspace';

export default {
  id: 'catalogue',
  order: 10,
  title: words.title,
  icon: ChartScatter,
  load: () => import('./Catalogue.svelte'),
} satisfies Workspace;
