import ChartSpline from '@lucide/svelte/icons/chart-spline';
import { sourceWords } from '#drawing/source/words';
import type { Workspace } from '#page/state/index';

export default {
  id: 'source',
  order: 7,
  title: sourceWords.source,
  icon: ChartSpline,
  load: () => import('./Source.svelte'),
} satisfies Workspace;
