import ChartPie from '@lucide/svelte/icons/chart-pie';
import type { Workspace } from '#page/state/index';
import { mechanismWords } from '#studies/mechanisms/figures/words';

export default {
  id: 'mechanisms',
  order: 8.5,
  title: mechanismWords.mechanisms,
  icon: ChartPie,
  load: () => import('./Mechanisms.svelte'),
} satisfies Workspace;
