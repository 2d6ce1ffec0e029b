import Mountain from '@lucide/svelte/icons/mountain';
import type { Workspace } from '#page/state/index';
import { words } from './messages';

export default {
  id: 'crust',
  order: 9,
  title: words.title,
  icon: Mountain,
  load: () => import('./Crust.svelte'),
} satisfies Workspace;
