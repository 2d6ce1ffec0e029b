import Layers from '@lucide/svelte/icons/layers';
import { words } from '#page/messages/invert';
import type { Workspace } from '#page/state/index';

export default {
  id: 'invert',
  order: 5,
  title: words.invert,
  icon: Layers,
  load: () => import('./Invert.svelte'),
} satisfies Workspace;
