import Layers from '@lucide/svelte/icons/layers';
import type { Workspace } from '#page/state/index';
import { words } from './messages/invert';

export default {
  id: 'invert',
  order: 5,
  title: words.invert,
  icon: Layers,
  load: () => import('./Invert.svelte'),
} satisfies Workspace;
