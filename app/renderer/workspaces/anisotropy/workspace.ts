import Compass from '@lucide/svelte/icons/compass';
import { splitWords } from '#drawing/anisotropy/words';
import type { Workspace } from '#page/state/index';

export default {
  id: 'anisotropy',
  order: 8,
  title: splitWords.anisotropy,
  icon: Compass,
  load: () => import('./Anisotropy.svelte'),
} satisfies Workspace;
