import ChartSpline from '@lucide/svelte/icons/chart-spline';
import type { Workspace } from '#page/state/index';
import { sourceWords } from '#studies/source/figures/words';

export default {
  id: 'source',
  order: 7,
  title: sourceWords.source,
  icon: ChartSpline,
  load: () => import('./Source.svelte'),
} satisfies Workspace;
