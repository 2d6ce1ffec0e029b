import TrendingDown from '@lucide/svelte/icons/trending-down';
import type { Workspace } from '#page/state/index';
import { codaWords } from '#studies/coda/figures/words';

export default {
  id: 'coda',
  order: 6,
  title: codaWords.codaQ,
  icon: TrendingDown,
  load: () => import('./Coda.svelte'),
} satisfies Workspace;
