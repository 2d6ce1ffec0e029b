import Mountain from '@lucide/svelte/icons/mountain';
import { words } from '#page/messages/crust';
import type { Workspace } from '#page/state/index';

export default {
  id: 'crust',
  order: 9,
  title: words.title,
  icon: Mountain,
  load: () => import('./Crust.svelte'),
} satisfies Workspace;
