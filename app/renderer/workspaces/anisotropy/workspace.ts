import Compass from '@lucide/svelte/icons/compass';
import type { Workspace } from '#page/state/index';
import { splitWords } from '#studies/anisotropy/figures/words';

export default {
  id: 'anisotropy',
  order: 8,
  title: splitWords.anisotropy,
  icon: Compass,
  load: () => import('./Anisotropy.svelte'),
} satisfies Workspace;
