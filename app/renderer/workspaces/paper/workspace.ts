import ScrollText from '@lucide/svelte/icons/scroll-text';
import type { Workspace } from '#page/state/index';
import { words } from './messages/paper';

export default {
  id: 'paper',
  order: 2,
  title: words.paper,
  icon: ScrollText,
  load: () => import('./Paper.svelte'),
} satisfies Workspace;
