import ChartSpline from '@lucide/svelte/icons/chart-spline';
import { text } from '#core/text';
import type { Workspace } from '#page/state/index';
import { sourceWords } from '#studies/source/figures/words';

export default {
  id: 'source',
  order: 7,
  title: sourceWords.source,
  icon: ChartSpline,
  step: {
    title: text('Fit the source spectra', 'Ajustar los espectros de fuente'),
    hint: text('Moment, radius and stress drop.', 'Momento, radio y caída de esfuerzos.'),
  },
  load: () => import('./Source.svelte'),
} satisfies Workspace;
