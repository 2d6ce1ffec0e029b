import TrendingDown from '@lucide/svelte/icons/trending-down';
import { text } from '#core/text';
import type { Workspace } from '#page/state/index';
import { codaWords } from '#studies/coda/figures/words';

export default {
  id: 'coda',
  order: 6,
  title: codaWords.codaQ,
  icon: TrendingDown,
  step: {
    title: text('Measure coda Q', 'Medir la Q de coda'),
    hint: text('By band, on all the records.', 'Por bandas, en todos los registros.'),
  },
  load: () => import('./Coda.svelte'),
} satisfies Workspace;
