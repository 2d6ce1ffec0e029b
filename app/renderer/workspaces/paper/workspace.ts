import ScrollText from '@lucide/svelte/icons/scroll-text';
import { words } from '#page/messages/paper';
import type { Workspace } from '#page/state/index';

export default {
  id: 'paper',
  order: 2,
  title: words.paper,
  icon: ScrollText,
  load: () => import('./Paper.svelte'),
} satisfies Workspace;
