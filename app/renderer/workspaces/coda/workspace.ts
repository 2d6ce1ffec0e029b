import TrendingDown from '@lucide/svelte/icons/trending-down';
import { codaWords } from '#drawing/coda/words';
import type { Workspace } from '#page/state/index';

export default {
  id: 'coda',
  order: 6,
  title: codaWords.codaQ,
  icon: TrendingDown,
  load: () => import('./Coda.svelte'),
} satisfies Workspace;
