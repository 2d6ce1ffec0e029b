import Crosshair from '@lucide/svelte/icons/crosshair';
import { words } from '#page/messages/locate/workspace';
import type { Workspace } from '#page/state/index';

export default {
  id: 'locate',
  order: 4,
  title: words.locate,
  icon: Crosshair,
  load: () => import('./Locate.svelte'),
} satisfies Workspace;
